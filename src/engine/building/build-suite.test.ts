import { describe, expect, it } from 'vitest';
import { readResultBytes } from '../../results/reading/read-result';
import { MemoryFileSystem } from '../memory-files';
import type { Problem, Suite } from '../model';
import { parseRobotCommand } from '../options/robot-command';
import { buildResource } from './build-resource';
import { buildSuite } from './build-suite';
import { type BuildExtensions, withoutCode } from './extensions';

type Files = Record<string, string | Uint8Array>;

function diskWith(files: Files) {
  const absolute = Object.entries(files).map(([name, content]) => [`/p/${name}`, content]);
  return { files: new MemoryFileSystem(Object.fromEntries(absolute)), workingDirectory: '/p' };
}

function build(line: string, files: Files, extensions?: BuildExtensions) {
  const { options, operands } = parseRobotCommand(line);
  const problems: string[] = [];
  const report = ({ level, text }: Problem) => problems.push(`${level} ${text.replace(/Error in file '.*?' on /, '')}`);
  const code = extensions ?? { ...withoutCode(options), readResult: readResultBytes };
  return { suite: buildSuite(operands, options, diskWith(files), report, code), problems };
}

const fullNames = ({ name, tests, suites }: Suite): string[] =>
  [...tests.map((test) => test.name), ...suites.flatMap(fullNames)].map((rest) => `${name}.${rest}`);

const lines = (...rows: string[]) => rows.join('\n');
const tests = (...names: string[]) => lines('*** Test Cases ***', ...names.map((name) => `${name}    No Operation`));
const TASK = '*** Tasks ***\nJob    No Operation';

describe('a suite file', () => {
  it('hands its own settings and those of initialization files down to its tests', () => {
    const { suite } = build('dir', {
      'dir/__init__.robot': lines(
        '*** Settings ***',
        'Name    Custom',
        'Test Tags    outer',
        'Test Setup    Open    ${CURDIR}/x',
        'Test Teardown    Close',
        'Test Timeout    1s',
      ),
      'dir/sub/a.robot': lines(
        '*** Settings ***',
        'Test Tags    req-1    req-2',
        'Default Tags    default',
        'Test Teardown    NONE',
        '*** Test Cases ***',
        'Inherits    No Operation',
        'Overrides',
        '    [Tags]    -req-*    req-3',
        '    [Setup]',
        '    [Timeout]    none',
        '    No Operation',
      ),
    });
    expect(fullNames(suite)).toEqual(['Custom.Sub.A.Inherits', 'Custom.Sub.A.Overrides']);
    expect(suite.suites[0]?.suites[0]?.tests).toMatchObject([
      {
        tags: ['default', 'outer', 'req-1', 'req-2'],
        setup: { name: 'Open', args: ['/p/dir/x'], source: '/p/dir/__init__.robot', line: 4 },
        teardown: undefined,
        timeout: '1s',
      },
      { tags: ['outer', 'req-3'], setup: undefined, timeout: undefined },
    ]);
  });

  it('applies templates, filling embedded arguments when the counts agree', () => {
    const text = lines(
      '*** Test Cases ***',
      'T',
      '    [Template]    ${a} plus ${b}!',
      '    FOR    ${x}    IN    1',
      '        ${x}    $&',
      '    END',
      '    lone',
      '    WHILE    True',
      '        unsupported',
      '    END',
    );
    expect(build('a.robot', { 'a.robot': text }).suite.tests[0]?.body).toMatchObject([
      { type: 'FOR', body: [{ name: '${x} plus $&!', args: [], line: 5 }] },
      { name: '${a} plus ${b}!', args: ['lone'] },
      { type: 'WHILE', body: [{ name: '', args: ['unsupported'] }] },
    ]);
  });

  it('makes an inline IF assign on every path', () => {
    const text = '*** Test Cases ***\nT\n    ${x} =    IF    $a    Get';
    expect(build('a.robot', { 'a.robot': text }).suite.tests[0]?.body[0]).toMatchObject({
      branches: [
        { type: 'IF', condition: '$a', body: [{ name: 'Get', assign: ['${x} ='] }] },
        { type: 'ELSE', body: [{ name: 'BuiltIn.Set Variable', args: ['${NONE}'], assign: ['${x} ='] }] },
      ],
    });
  });

  it('keeps the cells after an ELSE for the log', () => {
    const text = '*** Test Cases ***\nT\n    IF    1\n        A\n    ELSE    x    y\n        B\n    END';
    expect(build('a.robot', { 'a.robot': text }).suite.tests[0]?.body[0]).toMatchObject({
      branches: [{ condition: '1' }, { type: 'ELSE', condition: 'x, y' }],
    });
  });

  it('keeps faults in variables as errors of their statements', () => {
    const text = lines(
      '*** Variables ***',
      '${a: bad}    1',
      '*** Test Cases ***',
      'T',
      '    VAR    @{b: bad} =',
      '    FOR    ${c: bad}    IN',
      '        No Operation',
      '    END',
      '    @{d}    @{e}    IF    True    Get',
    );
    const { resource, tests: built } = build('a.robot', { 'a.robot': text }).suite;
    expect([...resource.variables, ...(built[0]?.body ?? [])].map(({ error }) => error)).toEqual([
      "Invalid variable '${a: bad}': Unrecognized type 'bad'.",
      "Invalid variable '@{b: bad}': Unrecognized type 'bad'.",
      "Multiple errors:\n- Invalid FOR loop variable '${c: bad}': Unrecognized type 'bad'.\n- FOR loop has no values.",
      'Assignment can contain only one list variable.',
    ]);
  });

  it('reports settings first and then keywords, and keeps invalid keywords with their error', () => {
    const text = lines(
      '*** Keywords ***',
      'Twice',
      '    [Return]    1',
      'Bad',
      '    [Arguments]    oops',
      'TWI_CE    No Operation',
      '*** Settings ***',
      'Zzzzz',
      tests('T'),
    );
    const { suite, problems } = build('a.robot', { 'a.robot': text });
    expect(problems).toEqual([
      "ERROR line 8: Non-existing setting 'Zzzzz'.",
      "WARN line 3: The '[Return]' setting is deprecated. Use the 'RETURN' statement instead.",
      "ERROR line 5: Creating keyword 'Bad' failed: Invalid argument specification: Invalid argument syntax 'oops'.",
      "ERROR line 6: Creating keyword 'TWI_CE' failed: Keyword with same name defined multiple times.",
    ]);
    expect(suite.resource.keywords).toMatchObject([
      { name: 'Twice', error: 'Keyword with same name defined multiple times.', body: [{ type: 'RETURN' }] },
      { name: 'Bad', error: "Invalid argument specification: Invalid argument syntax 'oops'." },
    ]);
  });

  it('leaves its language on for the files after it', () => {
    const finnish = '*** Testit ***\nT    No Operation';
    const files = { 'a.robot': `Language: fi\n${finnish}`, 'b.robot': finnish };
    expect(fullNames(build('.', files).suite)).toEqual(['P.A.T', 'P.B.T']);
    expect(fullNames(build('--language Finnish b.robot', files).suite)).toEqual(['B.T']);
  });
});

describe('formats', () => {
  it('keeps the line numbers of a document', () => {
    const files = {
      'a.robot.md': lines('# Title', '```robotframework', tests('Md'), '```'),
      'b.robot.rst': lines('.. code:: robotframework', '', '  *** Test Cases ***', '', '  Rst    No Operation'),
      'README.md': lines('```robotframework', tests('Ignored'), '```'),
    };
    expect(build('.', files).suite.suites).toMatchObject([
      { name: 'A', tests: [{ name: 'Md', line: 4 }] },
      { name: 'B', tests: [{ name: 'Rst', line: 5 }] },
    ]);
  });

  it('reads JSON', () => {
    const call = { name: 'Log', args: ['a', 1, null], named_args: { html: true } };
    const body = [{ type: 'IF/ELSE ROOT', body: [{ type: 'IF', condition: 'c', body: [call] }] }];
    const resource = { keywords: [{ name: 'K', args: ['${a}=1'], body: [{ type: 'RETURN', values: ['x'] }] }] };
    const json = JSON.stringify({ name: 'J', rpa: true, tests: [{ name: 'T', lineno: 3, body }], resource });
    expect(build('a.rbt', { 'a.rbt': json }).suite).toMatchObject({
      name: 'J',
      rpa: true,
      tests: [{ line: 3, body: [{ branches: [{ body: [{ args: ['a', '${1}', '${None}', 'html=${true}'] }] }] }] }],
      resource: { keywords: [{ args: { parameters: [{ name: 'a', default: '1' }] }, body: [{ values: ['x'] }] }] },
    });
  });

  it('reads UTF-16 with a warning', () => {
    const { suite, problems } = build('a.robot', { 'a.robot': Buffer.from(`\uFEFF${tests('Ä')}`, 'utf16le') });
    expect(fullNames(suite)).toEqual(['A.Ä']);
    expect(problems).toEqual([expect.stringContaining("WARN File '/p/a.robot' is saved as UTF-16.")]);
  });

  it("takes users' parsers and modifiers, which come before selection", () => {
    const { suite: parsed } = build('a.robot', { 'a.robot': tests('One', 'Two') });
    const extensions: BuildExtensions = {
      languages: [],
      parsers: [
        { extensions: ['.x.y'], parse: (_path, _kind, defaults) => ({ suite: { ...parsed, name: '' }, defaults }) },
      ],
      modifiers: [(suite) => ({ ...suite, name: 'Changed' })],
    };
    expect(fullNames(build('-t changed.*.two .', { 'own.x.y': '' }, extensions).suite)).toEqual(['Changed.Own.Two']);
  });
});

describe('options', () => {
  const PROJECT = {
    'all/one.robot': lines(tests('A', 'B'), '    [Tags]    slow'),
    'all/sub/two.robot': tests('A', 'C[1]'),
    'all/empty.robot': '',
    'jobs.robot': TASK,
    'doc.txt': ' From a ${file}\r\n',
    'passed.json': JSON.stringify({ suite: { name: 'All', tests: [{ name: 'A', status: 'PASS' }] } }),
    'failed.json': JSON.stringify({
      suite: { name: 'Two', tests: ['A', 'C[1]'].map((name, index) => ({ name, status: index ? 'FAIL' : 'PASS' })) },
    }),
  };

  it.each([
    ['all', 'All.One.A All.One.B All.Sub.Two.A All.Sub.Two.C[1]'],
    ['-t a -s sub all', 'All.Sub.Two.A'],
    ['-N Top -t top.*.b all', 'Top.One.B'],
    ['-s all.one -e slow all', 'All.One.A'],
    ['-i slow all/one.robot jobs.robot', 'One.One.B'],
    ['--norpa -t b -t job all/one.robot jobs.robot', 'One & Jobs.One.B One & Jobs.Jobs.Job'],
    ['-R failed.json all/sub/two.robot', 'Two.C[1]'],
    ['-S failed.json all', 'All.Sub.Two.A All.Sub.Two.C[1]'],
    ['-R passed.json --runemptysuite all', ''],
  ])('%s', (line, expected) => expect(fullNames(build(line, PROJECT).suite).join(' ')).toBe(expected));

  it('describe the top-level suite in literal text', () => {
    expect(build('-D doc.txt -M b:C:\\x -M a -G new -G -slow all/one.robot', PROJECT).suite).toMatchObject({
      doc: 'From a \\${file}',
      metadata: [
        ['a', ''],
        ['b', 'C:\\\\x'],
      ],
      tests: [{ tags: ['new'] }, { tags: ['new'] }],
    });
  });

  it('shuffle as random.Random(seed).shuffle does', () => {
    const { suite } = build('--randomize tests:42 a.robot', { 'a.robot': tests(...'0123456789') });
    expect(suite.tests.map(({ name }) => name).join('')).toBe('7328569401');
    expect(suite.metadata).toEqual([['Randomized', 'Tests (seed 42)']]);
  });

  it.each([
    ['all/empty.robot', "Suite 'Empty' contains no tests or tasks."],
    ['all all/empty.robot', "Suite 'Empty' contains no tests or tasks."],
    ['-t x jobs.robot', "Suite 'Jobs' contains no tasks matching name 'x'."],
    [
      '-i aANDb -e c -e d -s e all',
      "Suite 'All' contains no tests matching tag 'a AND b' and not matching tags 'c' or 'd' in suite 'e'.",
    ],
    ['.', "Conflicting execution modes: Suite 'P.All' has tests but suite 'P.Jobs' has tasks."],
    ['-R passed.json all', "Collecting failed tests from 'passed.json' failed: All tests passed."],
    ['--language xx all', "Invalid value for option '--language': No language with name 'xx' found."],
  ])('refuse %s', (line, message) => expect(() => build(line, PROJECT)).toThrow(message));
});

it.each([
  ['a.robot', `${tests('T')}\n${TASK}`, 'One file cannot have both tests and tasks.'],
  ['a.robot', Buffer.from('ä!', 'latin1'), "UnicodeDecodeError: 'utf-8' codec can't decode byte 0xe4 in position 0"],
  ['a.rbt', '{\n"name": }', 'Invalid JSON data: JSONDecodeError: Expecting value: line 2 column 9 (char 10)'],
  ['a.rbt', '['.repeat(501) + ']'.repeat(501), 'Invalid JSON data: It is nested over 500 levels deep.'],
  ['a.rbt', '[]', 'Invalid JSON data: Expected suite to be a dictionary, got list.'],
  ['a.rbt', '{"tests": [{"nmae": "T"}]}', "Invalid JSON data: Unknown attribute 'tests.0.nmae' in suite."],
  ['a.rbt', '{"name": 1}', "Invalid JSON data: Expected 'name' of suite to be string, got 1."],
])('names the fault in %s', (name, content, message) => {
  expect(() => build(name, { [name]: content })).toThrow(`Parsing '/p/${name}' failed: ${message}`);
});

describe('a resource file', () => {
  function resource(name: string, text: string) {
    const problems: string[] = [];
    const built = buildResource(`/p/${name}`, [], diskWith({ [name]: text }), (problem) => problems.push(problem.text));
    return { ...built, problems };
  }

  it('has documentation, imports, variables and keywords', () => {
    const text = lines(
      '*** Settings ***',
      'Documentation    About',
      'Library    Lib    arg    AS    Alias',
      'Keyword Tags    a    b',
      '*** Variables ***',
      '${X} =    1    2    separator=-',
      '*** Keywords ***',
      'K',
      '    [Tags]    -a',
    );
    expect(resource('r.resource', text)).toMatchObject({
      doc: 'About',
      imports: [{ type: 'LIBRARY', name: 'Lib', args: ['arg'], alias: 'Alias', line: 3 }],
      variables: [{ name: '${X}', values: ['1', '2'], separator: '-' }],
      keywords: [{ name: 'K', tags: ['b'] }],
      problems: [],
    });
  });

  it('is reported when empty', () => {
    expect(resource('r.rsrc', '{}').problems).toEqual(["Imported resource file '/p/r.rsrc' is empty."]);
  });

  it.each([
    [
      'r.robot',
      tests('T'),
      "Error in file '/p/r.robot' on line 1: Resource file with 'Test Cases' section is invalid.",
    ],
    ['__init__.robot', '', "Initialization file '/p/__init__.robot' cannot be imported as a resource file."],
    ['r.py', '', "Invalid resource file extension '.py'. Supported extensions are '.json', '.resource', "],
    ['r.json', '<', "Parsing JSON resource file '/p/r.json' failed: Invalid JSON data: "],
  ])('cannot be %s', (name, text, message) => expect(() => resource(name, text)).toThrow(message));
});
