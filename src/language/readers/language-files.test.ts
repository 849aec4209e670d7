import { expect, test } from 'vitest';
import { DEFAULT_RUN_OPTIONS } from '../../engine/options/run-options';
import { applyEdits, open, PATH } from '../fixtures/editing';

const FILES = {
  'base.py': 'import robot.api\nclass Base(robot.api.Language):\n  test_cases_header = "Orders"',
  'cafe.py': [
    'from base import Base',
    'WORD = "Labels"',
    'class Cafe(Base):',
    '  """Café talk"""',
    '  tags_setting = WORD',
    '  setup_setting = compute()',
    '  given_prefixes = ("Now that", "Now")',
    '  false_strings = ["Decaf"]',
    'class Other:',
    '  keywords_header = "Recipes"',
  ].join('\n'),
};
const SUITE = '*** Orders ***\nTea\n    [Labels]    hot\n    Now that Log    a\n    Now that Zzz\n';
const MISSING = ["No keyword with name 'Now that Zzz' found."];

async function openIn(text: string, options = {}) {
  const { service } = await open(text, FILES, { workingDirectory: '/project', ...options });
  await service.prepare();
  return { service, problems: () => service.diagnostics(PATH).map(({ message }) => message.split('\n')[0]) };
}

test.each([
  ['', { languages: ['cafe.py', 'fi'] }],
  ['', { languages: ['cafe'], searchPath: ['/project'] }],
  ['Language: cafe.py\n', {}],
  ['Language: cafe\n', { searchPath: ['/project'] }],
  ['Language: Café talk\n', { languages: ['cafe.py'] }],
  ['Language: ca-FE\n', { languages: ['cafe.py'] }],
])('reads the words of a language file: %j %j', async (line, options) => {
  const { service, problems } = await openIn(line + SUITE, options);
  expect(problems()).toEqual(MISSING);
  expect(service.diagnostics(PATH)[0].fixes.at(-1).title).toBe("Create keyword 'Zzz'");
});

test('a module outside the search path is not found, as in a run', async () => {
  const { problems } = await openIn('Language: cafe\n');
  expect(problems()).toEqual([expect.stringContaining("Language 'cafe' not found")]);
});

test('only subclasses of Language count, and an edit to any of their files is seen', async () => {
  const { service, problems } = await openIn(`Language: cafe.py\n${SUITE}*** Recipes ***\n`);
  expect(problems()).toEqual([...MISSING, expect.stringContaining("Unrecognized section header '*** Recipes ***'")]);
  service.setFile('/project/base.py', `${FILES['base.py']}\n  keywords_header = "Recipes"`);
  expect(problems()).toEqual(MISSING);
});

test('formatting and the suite overview know the words too', async () => {
  const untidy = `Language: cafe.py\n\n${SUITE.replaceAll('    ', '  ')}`;
  const { service } = await openIn(untidy);
  expect(applyEdits(untidy, service.format(PATH))).toBe(`Language: cafe.py\n\n${SUITE}`);
  expect(service.suiteOverview({ paths: [PATH], options: DEFAULT_RUN_OPTIONS })).toMatchObject([
    { tests: [{ name: 'Tea', tags: ['hot'] }] },
  ]);
});
