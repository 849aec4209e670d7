import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { findLanguage } from './languages';
import { parse } from './parse';

const problemsOf = (text, kind) =>
  parse(text, { kind }).problems.map(({ severity, token, message }) => `${severity} ${token.line}: ${message}`);
const bodyOf = (text) => parse(text).sections[0].body;
const cells = (...texts) => texts.map((text) => ({ text }));

describe('sections', () => {
  it('are known however they are starred and cased', () => {
    const { sections, problems } = parse(
      'text\n*settings\n*** VARIABLES ***  x\n* Test Cases *\n*Tasks\n*Keywords\n*Comments\nx',
    );
    expect(sections.map(({ kind }) => kind)).toEqual([
      'settings',
      'variables',
      'tests',
      'tasks',
      'keywords',
      'comments',
    ]);
    expect(problems).toEqual([]);
  });

  it.each([
    [
      'suite',
      '*** keyword ***',
      "warning 1: Singular section headers like '*** keyword ***' are deprecated. Use plural format like '*** Keywords ***' instead.",
    ],
    [
      'suite',
      '* Bad *',
      "error 1: Unrecognized section header '* Bad *'. Valid sections: 'Settings', 'Variables', 'Test Cases', 'Tasks', 'Keywords' and 'Comments'.",
    ],
    [
      'resource',
      '***',
      "fatal 1: Unrecognized section header '***'. Valid sections: 'Settings', 'Variables', 'Keywords' and 'Comments'.",
    ],
    ['resource', '*test cases', "fatal 1: Resource file with 'Test Cases' section is invalid."],
    ['init', '*Tasks', "error 1: 'Tasks' section is not allowed in suite initialization file."],
  ])('in a %s file: %s', (kind, text, problem) => expect(problemsOf(text, kind)).toEqual([problem]));
});

describe('languages', () => {
  const finnish = '*** Asetukset ***\nTestin Alustus  Log';

  it('come from the file or from the caller', () => {
    const own = parse(`language: Finnish\n${finnish}`);
    const given = parse(finnish, { languages: [findLanguage('fi')] });
    expect([own, given].map(({ sections }) => sections[0].body[0].name)).toEqual(['Test Setup', 'Test Setup']);
    expect([own, given].map(({ languages }) => languages.length)).toEqual([1, 0]);
    expect(parse(`# Language: fi\n${finnish}`).sections[0].kind).toBe('invalid');
  });

  it('that are unknown are reported for each cell', () => {
    const problem =
      "error 1: Invalid language configuration: Language 'x y' not found nor importable as a language module.";
    expect(problemsOf('Language: x  y')).toEqual([problem, problem]);
  });
});

describe('settings', () => {
  it('have typed fields', () => {
    expect(bodyOf('*Settings\nlibrary  A  b  AS  C\nResource\nMetadata  K  v  w\nForce Tags  x')).toMatchObject([
      { kind: 'import', type: 'LIBRARY', name: { text: 'A' }, args: cells('b'), alias: { text: 'C' }, line: 2 },
      { kind: 'import', type: 'RESOURCE', name: undefined },
      { kind: 'metadata', name: { text: 'K' }, text: 'v  w' },
      { kind: 'setting', name: 'Test Tags', values: cells('x') },
    ]);
  });

  it.each([
    ['suite', 'Tesk Setup', "2: Non-existing setting 'Tesk Setup'. Did you mean:\n    Test Setup\n    Task Setup"],
    ['suite', 'Oops', "2: Non-existing setting 'Oops'."],
    ['suite', 'Test Tags\nTask Tags', "3: Setting 'Task Tags' is allowed only once. Only the first value is used."],
    ['suite', 'Resource  a  b', "2: Setting 'Resource' accepts only one value, got 2."],
    ['suite', 'Tags', "2: Setting 'Tags' is not allowed in suite file."],
    ['init', 'Task Template', "2: Setting 'Task Template' is not allowed in suite initialization file."],
    ['resource', 'Name  x', "2: Setting 'Name' is not allowed in resource file."],
  ])('in a %s file: %j', (kind, text, problem) =>
    expect(problemsOf(`*Settings\n${text}`, kind)).toEqual([`error ${problem}`]),
  );

  it.each([
    ['  a    b', 'a    b'],
    ['  a\n...  b\n...\n...  c', 'a\nb\n\nc'],
    ['\n...  a\n...      b\n...  c', 'a\n    b\nc'],
    ['  a \\\n...  b\\n\n...  c\\\\\n...  d', 'a b\\nc\\\\\nd'],
  ])('join the documentation %j', (rows, text) => expect(bodyOf(`*Settings\nDocumentation${rows}`)[0].text).toBe(text));
});

it('reads variables', () => {
  expect(bodyOf('*Variables\n${a} =  x  separator=-\n@{b}  separator=-\nc\n&{d}  k=v  &{e}  f')).toMatchObject([
    { name: { text: '${a} =' }, values: cells('x'), separator: '-', errors: [] },
    { values: cells('separator=-'), separator: undefined, errors: [] },
    { errors: ["Invalid variable name 'c'."] },
    {
      errors: [
        "Invalid dictionary variable item 'f'. Items must use 'name=value' syntax or be dictionary variables themselves.",
      ],
    },
  ]);
});

describe('tests and keywords', () => {
  it('have a span, settings and steps', () => {
    expect(bodyOf('*Test Cases\nA  One\n  [ tags ]  x\n  [Return]\n  Two\n  ...  y\n\nB\n  [Tags]')).toMatchObject([
      {
        name: { text: 'A' },
        line: 2,
        endLine: 6,
        errors: [],
        settings: [{ name: 'Tags', values: cells('x') }],
        body: [
          { name: { text: 'One' } },
          { errors: ["Setting 'Return' is not allowed with tests or tasks."] },
          { args: cells('y') },
        ],
      },
      { errors: ['Test cannot be empty.'] },
    ]);
  });

  it.each([
    ['*Tasks\n  Log', ['Task name cannot be empty.']],
    ['*Keywords\nK', ['User keyword cannot be empty.']],
    ['*Keywords\nK\n  [Return]  1', []],
  ])('check %j', (text, errors) => expect(bodyOf(text)[0].errors).toEqual(errors));

  it('follow a template wherever it is set', () => {
    const kinds = (text) => bodyOf(text).map(({ body }) => body[0].kind);
    expect(kinds('*Tasks\nA\n  x\n  [Template]  Log\nB\n  x')).toEqual(['template-arguments', 'call']);
    expect(
      kinds('*Tasks\nA\n  x\nB\n  [Template]  none\n  x\nC\n  [Template]\n  x\n*Settings\nTask Template  Log'),
    ).toEqual(['template-arguments', 'call', 'call']);
  });
});

it('never throws, loses nothing and places every token', () => {
  const words = [
    '*Test Cases',
    '*Keywords',
    '*Settings',
    '*Variables',
    'FOR',
    'IN',
    'IF',
    'ELSE',
    'ELSE IF',
    'TRY',
    'EXCEPT',
    'AS',
    'FINALLY',
    'WHILE',
    'GROUP',
    'END',
    'VAR',
    'RETURN',
    '[Template]',
    'Documentation',
    'Library',
    '${x}',
    '&{',
    '...',
    '#',
    '\\',
    '|',
    '😀',
    '',
  ];
  const gaps = ['  ', '  ', '\n  ', '\n  ', '\n', '\r', '\r\n', '\t', ' ', ' | ', '\n| ', '\u00a0', '\f', ''];
  const pieces = fc.array(fc.tuple(fc.constantFrom(...words), fc.constantFrom(...gaps)), {
    maxLength: 60,
    size: 'max',
  });
  const check = (start, parts) => {
    const text = start + parts.flat().join('');
    const { tokens } = parse(text);
    const lines = text.split(/(?<=\n|\r(?!\n))/);
    expect(tokens.map((token) => token.text).join('')).toBe(text);
    const misplaced = tokens.filter(
      (token) =>
        !text.startsWith(token.text, token.offset) || !lines[token.line - 1].startsWith(token.text, token.column),
    );
    expect(misplaced).toEqual([]);
  };
  fc.assert(fc.property(fc.constantFrom('', '*Tasks\nT\n  '), pieces, check), { seed: 7, numRuns: 500 });
});
