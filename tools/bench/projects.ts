/** A project at the limit of files: opening its zip, typing in it, coming back to it. And refusing a zip bomb. */
import type { Page } from '@playwright/test';
import { zipSync } from 'fflate';
import { editorText } from '../../e2e/support/playground';
import { pick } from '../../e2e/support/projects';
import { MAX_PROJECT_FILES } from '../../src/project/project-limits';
import { inBrowser, settleAt, timeUntil } from './browser';
import type { Figure } from './figures';
import { suiteText } from './workloads';

const LARGE_PROJECT_ROW = '[aria-label="Files"] [aria-label="folder-0"]';
const TYPED = '# forty characters typed in one comment ';

export function measure(): AsyncGenerator<Figure> {
  return inBrowser(async function* ({ newPage }) {
    const page = await newPage();
    await settleAt(page, './');
    const bomb = zipSync({ 'a.robot': new Uint8Array(200_000_000) }, { level: 1 });
    const refusal = await timeOpening(page, bomb, '[role="alert"][data-tone="error"]');
    yield { label: 'Refusing a zip of 200 MB unpacked', value: refusal, unit: 'ms' };
    yield { label: 'A key in the first project, CPU time of the page', value: await timeTyping(page), unit: 'ms' };

    const suite = new TextEncoder().encode(suiteText('hello'));
    const paths = Array.from({ length: MAX_PROJECT_FILES }, (_, index) => `folder-${index % 40}/${index}.robot`);
    const zip = zipSync(Object.fromEntries(paths.map((path) => [path, suite])));
    yield {
      label: 'Opening a zip of 2,000 suites',
      value: await timeOpening(page, zip, LARGE_PROJECT_ROW),
      unit: 'ms',
    };
    await settleAt(page, './');
    yield { label: 'A key in that project, CPU time of the page', value: await timeTyping(page), unit: 'ms' };

    await page.reload({ waitUntil: 'commit' });
    await page.locator(LARGE_PROJECT_ROW).waitFor();
    yield { label: 'From a reload to its tree', value: await page.evaluate<number>('performance.now()'), unit: 'ms' };
  });
}

function timeOpening(page: Page, zip: Uint8Array, selector: string): Promise<number> {
  const file = { name: 'project.zip', mimeType: 'application/zip', buffer: Buffer.from(zip) };
  return timeUntil(page, 'change', selector, () => pick(page, 'Open files or a zip', file));
}

/** Milliseconds of the main thread for each key, saving included. */
async function timeTyping(page: Page): Promise<number> {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  const seconds = async (): Promise<number> =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'ThreadTime')?.value ?? 0;
  await editorText(page).click();
  await page.keyboard.press('ControlOrMeta+End');
  const before = await seconds();
  await page.keyboard.type(TYPED, { delay: 100 });
  return (((await seconds()) - before) * 1000) / TYPED.length;
}
