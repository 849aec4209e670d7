import { expect, test } from '@playwright/test';
import { button, openProject, run, summary } from './support/playground';

test('options come from a pasted command, the fields and the environment', async ({ page }) => {
  await openProject(page, {
    'options.robot': `*** Test Cases ***
Chosen
    [Tags]    smoke
    Should Be Equal    \${GREETING} %{WHO}    Good day Robot
Skipped
    [Tags]    smoke    flaky
    Fail
Left Out
    Fail
`,
  });
  await button(page, 'Options').click();
  const command = page.getByRole('textbox', { name: 'Command line' });
  await command.fill('robot --nonsense');
  await expect(page.getByText('option --nonsense not recognized')).toBeVisible();
  await expect(button(page, 'Apply')).toBeDisabled();

  await command.fill('python -m robot -i smoke -v "GREETING:Good day" options.robot');
  await expect(page.getByRole('textbox', { name: 'Include tags' })).toHaveValue('smoke');
  await page.getByRole('textbox', { name: 'Skip tags' }).fill('flaky');
  await expect(command).toHaveValue(/--skip flaky .*options\.robot$/);
  await page.getByRole('textbox', { name: 'Environment variables' }).fill('WHO=Robot');
  await button(page, 'Apply').click();

  await run(page);
  await expect(summary(page)).toContainText('2 tests, 1 passed, 0 failed, 1 skipped');
});
