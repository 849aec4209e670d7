import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { DataError, parse } from '.';

const STEPS = readFileSync(new URL('fixtures/steps.robot', import.meta.url), 'utf8');

function outline(statements, indent = '') {
  return statements.flatMap(({ type, name, args, assign, body }) => [
    `${indent}${type} ${JSON.stringify([assign.join(' '), name, args.join(' ')])}`,
    ...outline(body, `${indent}  `),
  ]);
}

test('gives every kind of statement in one shape, in file order', () => {
  const { sections, tokens, problems } = parse(STEPS);
  expect(sections.map(({ kind, line }) => `${kind} ${line}`)).toEqual([
    'settings 1',
    'variables 5',
    'tests 8',
    'keywords 30',
  ]);
  expect(outline(sections.flatMap(({ body }) => body))).toEqual([
    'SETTING ["","Metadata","Version 2"]',
    'LIBRARY ["","String","AS Text"]',
    'VARIABLE ["","@{DRINKS}","tea"]',
    'TEST ["","Every Step",""]',
    '  SETTING ["","Documentation","One of each."]',
    '  FOR ["${n} ${item}","","IN ENUMERATE @{DRINKS} start=1"]',
    '    CONTINUE ["","",""]',
    '  WHILE ["","","True limit=2 on_limit=pass"]',
    '    BREAK ["","",""]',
    '  IF/ELSE ROOT ["${cup}","",""]',
    '    IF ["","","False"]',
    '      KEYWORD ["","Fail",""]',
    '    ELSE ["","",""]',
    '      KEYWORD ["","Pour tea",""]',
    '  TRY/EXCEPT ROOT ["","",""]',
    '    TRY ["","",""]',
    '      KEYWORD ["","Fail","Spilt"]',
    '    EXCEPT ["${error}","","Sp* type=glob"]',
    '      VAR ["","${note}","a b scope=TEST separator=-"]',
    '    FINALLY ["","",""]',
    '      GROUP ["","Clean up",""]',
    '        KEYWORD ["","Log","<b>Done</b> HTML"]',
    '  SETTING ["","Tags","drinks"]',
    '  SETTING ["","Timeout","1 hour"]',
    'USER KEYWORD ["","Pour ${drink}",""]',
    '  RETURN ["","","${drink}"]',
  ]);
  expect(tokens.map(({ text }) => text).join('')).toBe(STEPS);
  expect(problems).toEqual([]);
});

test('reads any language, and tells where each cell and problem is', () => {
  const text = '*** Testit ***\nYksi\n    [Malli]    Log\n    1\n    BREAK\n*** Wrong ***';
  const { sections, problems } = parse(text, { languages: ['fi'] });
  const [template, row] = sections[0].body[0].body;
  expect(template).toMatchObject({ type: 'SETTING', name: 'Template', args: ['Log'] });
  expect(row).toEqual({
    type: 'TEMPLATE ARGUMENTS',
    name: '',
    args: ['1'],
    assign: [],
    line: 4,
    cells: [{ type: 'argument', text: '1', line: 4, column: 4, offset: text.indexOf('1') }],
    errors: [],
    body: [],
  });
  expect(problems).toEqual([{ severity: 'error', message: expect.stringContaining('Wrong'), line: 6, column: 0 }]);
});

test("keeps a block's errors once, on its root", () => {
  const [block] = parse('*** Test Cases ***\nT\n    IF    True\n    END').sections[0].body[0].body;
  expect([block.errors, block.body[0].errors]).toEqual([['IF branch cannot be empty.'], []]);
});

test('refuses what is not text, an unknown kind and an unknown language', () => {
  expect(() => parse(Buffer.from(''))).toThrow('as a string');
  expect(() => parse('', { kind: 'library' })).toThrow("Unknown kind 'library'");
  expect(() => parse('', { languages: ['Elvish'] })).toThrow(DataError);
});
