import fc from 'fast-check';
import { expect, it } from 'vitest';
import { applyEdits, inTest, open, PATH, section } from './fixtures/editing';
import { SCRAMBLED_FILES } from './fixtures/scrambled-files';

it('outlines and folds', async () => {
  const { service } = await open(
    section('Variables', '${A} =    1', '') +
      inTest('IF    $A', '    Log    a', '    ...    WARN', 'ELSE', '    Log    b', 'END'),
  );
  expect(service.outline(PATH).map(({ name, children }) => [name, ...children.map((child) => child.name)])).toEqual([
    ['Variables', '${A}'],
    ['Test Cases', 'Example'],
  ]);
  expect(service.folds(PATH).map(({ startLine, endLine }) => `${startLine}-${endLine}`)).toEqual([
    '1-2',
    '4-11',
    '5-11',
    '6-8',
    '7-8',
    '9-10',
  ]);
});

it.each([
  [
    'Given BuiltIn.Log    a    level=WARN',
    'bdd-prefix:Given |namespace:BuiltIn.|keyword:Log|argument:a|parameter:level=|argument:WARN',
  ],
  [
    "IF    $a or 1>'${b}'",
    "control:IF|variable:$a|condition: |python-keyword:or|condition: |number:1|operator:>|string:'|variable:${b}|string:'",
  ],
  ['Run Keyword    Eat 3 pies', 'keyword:Run Keyword|keyword:Eat |embedded-argument:3|keyword: pies'],
])('colours %s', async (step, expected) => {
  const { service } = await open(inTest(step) + section('Keywords', 'Eat ${n} pies', '    No Operation'));
  const tokens = service.semanticTokens(PATH).filter(({ line }) => line === 3);
  expect(
    tokens.map(({ type, column, length }) => `${type}:${step.slice(column - 5, column - 5 + length)}`).join('|'),
  ).toBe(expected);
});

it('creates a keyword from a call', async () => {
  const { service, text, at } = await open(inTest('When Zebra ¦Crosses    ${TEST NAME}    2    side=left'));
  const { edits } = service
    .codeActions(PATH, { start: at, end: at })
    .find(({ title }) => title === "Create keyword 'Zebra Crosses'");
  expect(applyEdits(text, edits)).toBe(
    `${text}\n${section('Keywords', 'Zebra Crosses', '    [Arguments]    ${TEST NAME}    ${arg2}    ${side}', '    Fail    Not implemented yet.')}`,
  );
});

const lines = (first, last) => ({ start: { line: first, column: 1 }, end: { line: last + 1, column: 1 } });

it('extracts a keyword that takes what the steps read and returns what is used later', async () => {
  const { service, text } = await open(
    inTest('VAR    ${a}    1', 'VAR    ${b}    ${a}', 'IF    $b', '    VAR    ${c}    ${b}', 'END', 'Log    ${c}'),
  );
  const [{ edits, renameAt }] = service.codeActions(PATH, lines(4, 7));
  const keyword = [
    'New Keyword',
    '    [Arguments]    ${a}',
    '    VAR    ${b}    ${a}',
    '    IF    $b',
    '        VAR    ${c}    ${b}',
    '    END',
    '    RETURN    ${c}',
  ];
  expect(applyEdits(text, edits)).toBe(
    `${inTest('VAR    ${a}    1', '${c} =    New Keyword    ${a}', 'Log    ${c}')}\n${section('Keywords', ...keyword)}`,
  );
  expect(renameAt).toEqual({ line: 8, column: 1 });
});

it('does not extract half a block, or a BREAK from its loop', async () => {
  const { service } = await open(inTest('WHILE    True', '    Log    a', '    BREAK', 'END'));
  expect(
    [lines(3, 4), lines(4, 5), lines(4, 4), lines(3, 6)].map((range) => service.codeActions(PATH, range).length),
  ).toEqual([0, 0, 1, 1]);
});

it('gives cloneable answers anywhere in any text', async () => {
  const { service } = await open('');
  const property = fc.property(
    SCRAMBLED_FILES,
    fc.integer({ min: 1, max: 12 }),
    fc.integer({ min: 1, max: 30 }),
    (text, line, column) => {
      service.setFile(PATH, text);
      const at = { line, column };
      const answers = [
        ...['diagnostics', 'outline', 'folds', 'semanticTokens', 'inlayHints', 'format'].map((method) =>
          service[method](PATH),
        ),
        ...['hover', 'signature', 'definitions', 'references', 'prepareRename'].map((method) =>
          service[method](PATH, at),
        ),
        service.completions(PATH, at).slice(0, 5),
        service.rename(PATH, at, 'other'),
        service.codeActions(PATH, lines(line, line + 1)),
      ];
      expect(structuredClone(answers)).toEqual(answers);
    },
  );
  fc.assert(property, { seed: 5, numRuns: 200 });
}, 30_000);
