import { describe, expect, test } from 'vitest';
import { standardLibraries } from '../../libraries/catalog';
import { runSuite } from '../../testing/run-suite';
import { fixture } from '../fixtures/libraries';
import { signatureText } from '../signatures';
import { withSpecFiles } from './catalog';
import { isNamedAfter } from './find-specs';
import { readSpec } from './read-spec';

const KETTLE = fixture('Kettle-4.0.xml');
const json = (facts) => JSON.stringify({ name: 'A', type: 'LIBRARY', docFormat: 'HTML', keywords: [], ...facts });

test('the types of old specs are read from their texts', () => {
  const [boil] = readSpec('Kettle.xml', KETTLE).keywords;
  expect([signatureText(boil), boil.args[0].type.typedoc]).toEqual([
    'level: Level, litres: int | None = None',
    'Level',
  ]);
  const args = [{ name: 'a', kind: 'NAMED_ONLY', types: ['List[str]', 'odd['], defaultValue: '' }];
  expect(signatureText(readSpec('a.json', json({ keywords: [{ name: 'K', args }] })).keywords[0])).toBe(
    '*, a: List[str] | odd[ = ',
  );
});

test('a spec may have a byte-order mark, or be UTF-16', () => {
  const text = `\ufeff${json({ name: 'Ä' })}`;
  expect(
    [text, Buffer.from(text), Buffer.from(text, 'utf16le')].map((content) => readSpec('a.json', content).name),
  ).toEqual(['Ä', 'Ä', 'Ä']);
});

const deep = Array.from({ length: 40 }).reduce((type) => ({ name: 'list', nested: [type] }), { name: 'int' });

test.each(
  [
    ['a.xml', '<robot/>', "Invalid spec file 'a.xml'."],
    ['a.xml', '<keywordspec/>', "Invalid spec file version 'None'. Supported versions are 3, 4, 5, and 6."],
    ['a.xml', KETTLE.slice(0, 300), "Reading spec file 'a.xml' failed: "],
    ['a.json', '{"name": ', "Reading spec file 'a.json' failed: "],
    ['a.json', Buffer.from(json({ name: 'Ä' }), 'latin1'), 'The file must be saved as UTF-8.'],
    ['a.json', json({ keywords: undefined }), "Invalid spec file 'a.json': 'keywords' is missing."],
    ['a.json', json({ keywords: [{ tags: [1] }] }), "received 1 at 'keywords.0.tags.0'."],
    ['a.json', json({ keywords: [{ returnType: deep }] }), 'Types can be nested at most 30 levels deep'],
    ['a.json', new Uint8Array(50_000_001), "Spec file 'a.json' is over the limit of 50 MB."],
  ].map(([path, content, message]) => ({ path, content, message })),
)('$message', ({ path, content, message }) => {
  expect(() => readSpec(path, content)).toThrow(message);
});

test('a spec is named after its library', () => {
  const names = [
    'Kettle.json',
    'a/kettle.LIBSPEC',
    'Kettle-v1.2.xml',
    'Kettle (1).json',
    'Kettle2.json',
    'KettleLid.json',
    'Kettle.py',
  ];
  expect(names.filter((name) => isNamedAfter(name, 'Kettle'))).toEqual(names.slice(0, 4));
});

describe('a library that has only a spec', () => {
  async function run(steps, { dryRun = true, files = { 'specs/Kettle-4.0.xml': KETTLE } } = {}) {
    const tests = steps.map((step, index) => `T${index}\n    ${step}`).join('\n');
    const setup = { files, options: { dryRun }, libraries: withSpecFiles(standardLibraries) };
    const result = await runSuite(`*** Settings ***\nLibrary    Kettle\n*** Test Cases ***\n${tests}`, setup);
    return { messages: result.tests.map(({ message }) => message), errors: result.errors };
  }

  test('has its calls checked by a dry run', async () => {
    const steps = [
      'Boil    full power    litres=None',
      'Wait 3 seconds    True',
      'Boil',
      'Boil    warm',
      'Boil    LOW    x',
      'Fry',
    ];
    expect(await run(steps)).toEqual({
      errors: [],
      messages: [
        '',
        '',
        "Keyword 'Kettle.Boil' expected 1 to 2 arguments, got 0.",
        "ValueError: Argument 'level' got value 'warm' that cannot be converted to Level: Level does not have member 'warm'. Available: 'FULL_POWER' and 'LOW'",
        "ValueError: Argument 'litres' got value 'x' that cannot be converted to integer or None.",
        "No keyword with name 'Fry' found.",
      ],
    });
  });

  test('says in a real run why it cannot be run', async () => {
    const reason =
      "Library 'Kettle' is known only from its spec file 'Kettle-4.0.xml', which holds no code. " +
      'Check this suite with a dry run, or run it with Robot Framework itself.';
    expect(await run(['Boil    LOW', 'Log    1'], { dryRun: false })).toEqual({
      errors: [`WARN: ${reason}`],
      messages: [`Keyword 'Boil' cannot be run. ${reason}`, ''],
    });
  });

  test.each([
    [{ 'Kettle.json': '{"litres": 2}' }, "No module named 'Kettle'"],
    [
      { 'Kettle.libspec': '<robot/>' },
      "Importing library 'Kettle' failed: Invalid spec file '/project/Kettle.libspec'.",
    ],
  ])('is not imported from %j', async (files, error) => {
    expect((await run(['Log    1'], { files })).errors).toEqual([expect.stringContaining(error)]);
  });
});
