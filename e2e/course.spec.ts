import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '@playwright/test';
import { command } from './support/editor';
import { button, editorText, openProject, run, summary, typeAtEnd } from './support/playground';

const lesson = (page) => page.getByRole('region', { name: 'Lesson', exact: true });
const status = (page) => page.getByRole('status', { name: 'Lesson status' });
const goals = (page) => page.getByRole('list', { name: 'Goals' });
const title = (page) => lesson(page).getByRole('heading', { level: 2 });

async function append(page, text) {
  await editorText(page).click();
  await page.keyboard.press('ControlOrMeta+End');
  await page.evaluate((pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', pasted);
    document.activeElement.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  }, text);
}

async function passWithSolution(page) {
  await button(page, 'Show the solution').click();
  await button(page, 'Use the solution').click();
  await run(page);
  await expect(status(page)).toHaveText('Passed');
}

async function writeCourse(page) {
  await page.goto('./');
  await button(page, 'Examples').click();
  await button(page, 'Write a course').click();
  await expect(editorText(page)).toContainText('My course');
}

test('a lesson goes from its starter to passed, and is kept beside my own project', async ({ page, context }) => {
  await page.goto('./');
  await typeAtEnd(page, '# my own note');
  await button(page, 'Examples').click();
  await button(page, 'Start the course').click();
  await button(page, 'Start').click();
  await expect(title(page)).toHaveText('Your first test');

  await button(page, 'Check my work').click();
  await expect(status(page)).toHaveText('0 of 3 done');
  await expect(goals(page)).toContainText("No test named 'The Cafe Is Open' was run.");
  await button(page, 'Show a hint').click();
  await expect(lesson(page)).toContainText('Leave an empty line');
  await button(page, 'Another hint').press('Enter');
  await expect(page.getByRole('complementary', { name: 'Hint 2' })).toBeFocused();

  await append(page, '\nThe Cafe Is Open\n    Log    Checking the sign\n');
  await run(page);
  await expect(status(page)).toHaveText('2 of 3 done');
  await expect(goals(page)).toContainText("did not run 'Should Contain'");
  expect((await new AxeBuilder({ page }).include('[aria-label="Lesson"]').analyze()).violations).toEqual([]);

  const otherTab = await context.newPage();
  await otherTab.goto('./?course=basics&lesson=variables');
  await expect(otherTab.getByRole('img', { name: '0 of 19 lessons passed' })).toBeVisible();
  await append(page, '    Should Contain    Open every day    Open\n');
  await run(page);
  await expect(lesson(page)).toContainText('Lesson passed');
  await expect(otherTab.getByRole('img', { name: '1 of 19 lessons passed' })).toBeVisible();
  await passWithSolution(otherTab);

  await page.reload();
  await expect(status(page)).toHaveText('Passed');
  await expect(page.getByRole('img', { name: '2 of 19 lessons passed' })).toBeVisible();
  await expect(editorText(page)).toContainText('The Cafe Is Open');
  await button(page, 'Continue').click();
  await expect(title(page)).toHaveText('Variables');
  await expect(title(page)).toBeFocused();
  await button(page, 'Previous lesson').click();
  await expect(editorText(page)).toContainText('The Cafe Is Open');

  await command(page, 'Reset the lesson');
  await expect(editorText(page)).not.toContainText('The Cafe Is Open');
  await button(page, 'Undo').click();
  await expect(editorText(page)).toContainText('The Cafe Is Open');
  await command(page, 'Leave the course');
  await expect(editorText(page)).toContainText('# my own note');
});

test("a dry run does not pass a lesson, and a variant's run leaves the log alone", async ({ page }) => {
  await page.goto('./?course=basics&lesson=reading-a-log');
  await button(page, 'Options').click();
  await page.getByRole('textbox', { name: 'Command line' }).fill('--dryrun');
  await button(page, 'Apply').click();
  await run(page);
  await expect(summary(page)).toContainText('3 passed');
  await expect(goals(page)).toContainText("Test 'An Oat Latte In My Own Cup' failed: 7.0 != 5.0");
  await passWithSolution(page);
  await expect(summary(page)).toContainText('3 tests');
});

test("a newer Robopad's progress is kept, and the lesson says so", async ({ page }) => {
  const key = 'robopad.progress.lesson:basics/variables';
  await page.addInitScript((name) => {
    if (window === top) localStorage.setItem(name, '{"version":2}');
  }, key);
  await page.goto('./?course=basics&lesson=variables');
  await passWithSolution(page);
  await expect(lesson(page)).toContainText('saved by a newer Robopad');
  expect(await page.evaluate((name) => localStorage.getItem(name), key)).toBe('{"version":2}');
});

test('a lesson works when storage is blocked, and says so', async ({ page }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException('Blocked', 'SecurityError');
    };
    for (const name of ['localStorage', 'sessionStorage', 'indexedDB']) Object.defineProperty(window, name, { get });
  });
  await page.goto('./?course=basics&lesson=variables');
  await passWithSolution(page);
  await expect(lesson(page)).toContainText('does not save your progress');
  await button(page, 'Continue').click();
  await expect(page.getByRole('img', { name: '1 of 19 lessons passed' })).toBeVisible();
});

test('a reload at the moment that a lesson is opened or left stays there', async ({ page }) => {
  async function reloadAsProjectOpens(open) {
    await page.evaluate(() => {
      const before = document.title;
      const observer = new MutationObserver(() => {
        if (document.title === before) return;
        observer.disconnect();
        // As on a slow disk, whatever is not stored by now never will be.
        IDBObjectStore.prototype.put = IDBObjectStore.prototype.get = () => {
          throw new DOMException('The page is closing.', 'AbortError');
        };
        location.reload();
      });
      observer.observe(document.head, { subtree: true, childList: true, characterData: true });
    });
    await Promise.all([page.waitForEvent('load'), open()]);
  }

  await page.goto('./?course=basics&lesson=first-test');
  await append(page, '# edited');
  await reloadAsProjectOpens(() => button(page, 'Next lesson').click());
  await expect(title(page)).toHaveText('Variables');
  await reloadAsProjectOpens(() => command(page, 'Leave the course'));
  await expect(editorText(page)).toContainText('A Quick Espresso');
});

test("a teacher's course is verified, previewed and handed out by link", async ({ page, browser }) => {
  await writeCourse(page);
  await append(page, '\n<img src=x onerror="document.title=1"> Bring a cup.\n');
  await button(page, 'Verify').click();
  await expect(page.getByRole('dialog')).toContainText(
    'Every solution passes its checks, and every starter fails them.',
  );
  await button(page, 'Close').click();
  await button(page, 'Preview').click();
  await expect(title(page)).toHaveText('My course');
  await button(page, 'Back to writing').click();
  await button(page, 'Hand out').click();
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();

  const learner = await (await browser.newContext()).newPage();
  await learner.goto(link);
  await expect(lesson(learner)).toContainText('<img src=x onerror="document.title=1"> Bring a cup.');
  await expect(lesson(learner).locator('img')).toHaveCount(0);
  await button(learner, 'Start').click();
  await passWithSolution(learner);
  await button(learner, 'Continue').click();
  await expect(title(learner)).toHaveText('Catch a bug');
  await learner.reload();
  await expect(title(learner)).toHaveText('Catch a bug');
  await expect(learner.getByRole('img', { name: '1 of 2 lessons passed' })).toBeVisible();
  await learner.context().close();
});

test('a course opens from a zip at a URL, and a missing one says so', async ({ page, context, baseURL }) => {
  await writeCourse(page);
  await button(page, 'Hand out').click();
  await page.getByRole('tab', { name: 'From a URL' }).click();
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Download the zip').click()]);
  const body = readFileSync(await download.path());
  await context.route('**/course.zip', (route) => route.fulfill({ body }));
  await context.route('**/gone.zip', (route) => route.fulfill({ status: 404 }));
  await page.getByRole('textbox', { name: "The zip's address" }).fill(new URL('course.zip', baseURL).href);
  await page.goto(await page.getByRole('textbox', { name: 'Link' }).inputValue());
  await expect(page.getByRole('list', { name: 'Lessons' })).toContainText('Catch a bug');
  await page.goto('./?course=gone.zip');
  await expect(page.getByRole('alert').first()).toContainText('There is no file at');
  await button(page, 'Dismiss').click();
  await expect(page).toHaveURL(baseURL);
});

test("a teacher's mistake leads to its line", async ({ page }) => {
  await openProject(page, {
    'course.md': '---\nversion: 1\n---\n# Tea',
    'one/lesson.md': '# One\n## Task\nBrew.',
    'one/checks.yaml': '- goal: It passes\n  stauts: PASS',
    'one/starter/a.robot': '',
    'one/solution/a.robot': '',
  });
  await button(page, 'Take the course').click();
  await page.getByRole('button', { name: /Did you mean 'status'\?.*checks\.yaml:2/ }).click();
  await expect(editorText(page)).toContainText('stauts');
});

test('the gallery finds an example by its code, and keeps edits to it', async ({ page }) => {
  await page.goto('./');
  await button(page, 'Examples').click();
  const search = page.getByRole('searchbox', { name: 'Search the examples' });
  await expect(search).toBeFocused();
  expect((await new AxeBuilder({ page }).include('[role="dialog"]').analyze()).violations).toEqual([]);
  await search.fill('zzz');
  await expect(page.getByRole('dialog')).toContainText('No example matches');
  await search.fill('sort list');
  await page.keyboard.press('Enter');
  await expect(editorText(page)).toContainText('Remove Duplicates');
  await run(page);
  await expect(summary(page)).toContainText('2 tests, 2 passed');

  await typeAtEnd(page, '# tried');
  await button(page, 'Examples').click();
  await page.getByRole('button', { name: /^GROUP/ }).click();
  await expect(editorText(page)).toContainText('Take the order');
  await page.goto('./?gallery=collections');
  await expect(editorText(page)).toContainText('# tried');
  await button(page, 'Start over').click();
  await expect(editorText(page)).not.toContainText('# tried');
});

test('presenter mode enlarges the editor, the log and the lesson, and outlasts a reload', async ({ page }) => {
  await page.goto('./?course=basics&lesson=variables');
  await run(page);
  const parts = [editorText(page), page.getByRole('tree', { name: 'Log' }).getByText('Project').first(), goals(page)];
  const sizes = () => Promise.all(parts.map((part) => part.evaluate((each) => getComputedStyle(each).fontSize)));
  await expect.poll(sizes).toEqual(['13px', '13px', '14px']);
  await command(page, 'Presenter mode');
  await expect.poll(sizes).toEqual(['19.5px', '19.5px', '21px']);
  await page.reload();
  await run(page);
  await expect.poll(sizes).toEqual(['19.5px', '19.5px', '21px']);
  await button(page, 'Leave presenter mode').click();
  await expect.poll(sizes).toEqual(['13px', '13px', '14px']);
});
