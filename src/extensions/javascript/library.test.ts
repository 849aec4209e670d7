import { describe, expect, test } from 'vitest';
import { runSuite } from '../../testing/run-suite';
import { runScript } from './fixtures/run-script';

describe('a module', () => {
  test('gives its functions as keywords, with converted arguments', async () => {
    const { log } = await runScript(
      `/** Tells what it got. */
      export function showAll(count: number, big: bigint, on = false, note?: string, ...days: Date[]) {
        console.log([count, big, on, note, ...days].map((value) => value?.constructor.name ?? 'undefined').join(), on);
      }
      export const send = (to: string, { copies = 1, ...more } = {}) => console.log(to, copies + 1, more);`,
      'Show All    1.5    2\nShow All    1    big=2    on=maybe\nShow All    1    2    no    ${None}    2026-01-01\nSend    a    copies=2    x=y\nShow All    many    2',
    );
    expect(log).toEqual([
      'Show All [PASS]',
      '  INFO: Number,BigInt,Boolean,undefined False',
      'Show All [PASS]',
      '  INFO: Number,BigInt,Boolean,undefined True',
      'Show All [PASS]',
      '  INFO: Number,BigInt,Boolean,undefined,Date False',
      'Send [PASS]',
      "  INFO: a 3 {'x': 'y'}",
      'Show All [FAIL]',
      "  FAIL: ValueError: Argument 'count' got value 'many' that cannot be converted to float.",
    ]);
  });

  test('imports others, in a circle too, and JSON', async () => {
    const { log } = await runScript(
      "import type { Size } from './types'; import data from './data.json'; export * from './lib/more.js'; export const _rate = () => data.rate; export function pick(size: Size) { console.log(size); }",
      'Tax    ${100}\nPick    m',
      {
        'types.ts': "export type Size = 'S' | 'M';",
        'data.json': '{"rate": 24}',
        'lib/more.ts':
          "import { _rate } from '../shop'; export function tax(sum: number) { console.log(sum + _rate()); }",
      },
    );
    expect(log).toEqual(['Tax [PASS]', '  INFO: 124', 'Pick [PASS]', '  INFO: M']);
  });

  test('may be CommonJS, and make its functions at run time', async () => {
    const { tests } = await runSuite('*** Settings ***\nLibrary    a.js\n*** Test Cases ***\nT\n    Say Hi    1    2', {
      userCode: true,
      files: { 'a.js': "for (const name of ['sayHi']) module.exports[name] = (...all) => console.log(all);" },
    });
    expect(tests[0].log).toEqual(['Say Hi [PASS]', "  INFO: ['1', '2']"]);
  });

  test('starts afresh in each run', async () => {
    const run = () => runScript('let count = 0; export function next() { console.log(++count); }', 'Next');
    expect([(await run()).log[1], (await run()).log[1]]).toEqual(['  INFO: 1', '  INFO: 1']);
  });

  test('declares keywords', async () => {
    const { log, message } = await runScript(
      `import { keyword, log } from 'robopad';
      export const buy = keyword({ name: 'Buy \${count} cups', args: ['count: int', 'wait: timedelta = 1s', '**extras: float'], run: (args) => log(JSON.stringify(args)) });
      export const made = ['Tea', 'Milk', 'milk'].map((name) => keyword({ name, run: () => log(name, 'HTML') }));`,
      'Buy 2 cups    sugar=0.5\nTea\nMilk',
    );
    expect(log.slice(0, 4)).toEqual([
      'Buy 2 cups [PASS]',
      '  INFO: {"count":2,"wait":1000,"extras":{"sugar":0.5}}',
      'Tea [PASS]',
      '  INFO html: Tea',
    ]);
    expect(message).toBe('Keyword with same name defined multiple times.');
  });

  test('reports what cannot be a keyword, and keeps the rest', async () => {
    const { errors, status } = await runScript(
      '/** @keyword Pay ${sum} to ${name} */\nexport function pay(sum) {}\nexport function addUp() {}\nexport function add_up() {}\nexport function rest() {}',
      'Rest',
    );
    expect(status).toBe('PASS');
    expect(errors.map((error) => error.replace("ERROR: Error in library 'shop': Adding keyword ", '')).sort()).toEqual([
      "'Add Up' failed: Keyword with same name defined multiple times.",
      "'Pay ${sum} to ${name}' failed: Keyword must accept at least as many positional arguments as it has embedded arguments.",
    ]);
  });
});

describe('a class', () => {
  const counter = (scope) => `import { keyword } from 'robopad';
    export default class Counter {
      ${scope ? `static scope = '${scope}';` : ''}
      constructor(private count: number) {}
      next() { console.log(++this.count); }
      private reset() {}
      get broken() { throw new Error(); }
      peek = keyword({ name: 'Peek', run: () => console.log(this.count) });
    }`;
  const suite = '*** Settings ***\nLibrary    counter.ts    10\n*** Test Cases ***\nA\n    Next\nB\n    Next\n    Peek';

  test.each([
    [undefined, [11, 11, 11, 11, 11, 11]],
    ['SUITE', [11, 12, 12, 11, 12, 12]],
    ['GLOBAL', [11, 12, 12, 13, 14, 14]],
  ])('with the scope %s counts %j', async (scope, counts) => {
    const files = { 'counter.ts': counter(scope), 'two.robot': suite };
    const { events, errors } = await runSuite(suite, { userCode: true, files, paths: ['suite.robot', 'two.robot'] });
    expect(errors).toEqual([]);
    expect(events.filter(({ kind }) => kind === 'message').map(({ text }) => Number(text))).toEqual(counts);
  });

  test('has an instance for each alias, and hides private methods', async () => {
    const { tests } = await runSuite(
      '*** Settings ***\nLibrary    counter.ts    1    AS    A\nLibrary    counter.ts    1    AS    B\n*** Test Cases ***\nT\n    A.Next\n    ${b} =    Get Library Instance    B\n    Should Be Equal    ${b.count}    ${1}\n    Reset',
      { userCode: true, files: { 'counter.ts': counter('GLOBAL') } },
    );
    expect(tests[0].message).toBe("No keyword with name 'Reset' found.");
  });
});

describe('errors show the file and line', () => {
  const trace = (...frames) =>
    ['Traceback (most recent call last):', ...frames.map((frame) => `  File "/project/${frame}`)].join('\n');
  const failed = "Importing library '/project/shop.ts' failed:";

  test('in a keyword', async () => {
    const { log } = await runScript(
      "import { check } from './my (own) checks';\ninterface Gone {\n}\nexport async function buy() {\n  await null;\n  check();\n}",
      'Buy',
      { 'my (own) checks.js': "\nexport function check() { throw new RangeError('Too many.'); }" },
    );
    expect(log).toEqual([
      'Buy [FAIL]',
      `  INFO: ${trace('shop.ts", line 6, in buy', 'my (own) checks.js", line 2, in check')}`,
      '  FAIL: RangeError: Too many.',
    ]);
  });

  test.each([
    ['\nexport function (', `${failed} SyntaxError: Unexpected token\n${trace('shop.ts", line 2')}`],
    [
      "\n\nimport './broken';",
      `${failed} SyntaxError: Unexpected token\n${trace('shop.ts", line 3', 'broken.js", line 1')}`,
    ],
    [
      '\nawait 1;',
      `${failed} SyntaxError: 'await' can be used only inside an async function.\n${trace('shop.ts", line 2')}`,
    ],
    [
      'export namespace Cart {}',
      `${failed} SyntaxError: Namespaces are not supported. Use a module.\n${trace('shop.ts", line 1')}`,
    ],
    [
      'export const a = 1, // one\n  b = (a), c = nothing;',
      `${failed} ReferenceError: nothing is not defined\n${trace('shop.ts", line 2')}`,
    ],
    ["import './nothing';", `${failed} Cannot find module './nothing'.\n${trace('shop.ts", line 1')}`],
    [
      "import 'node:fs';",
      `${failed} Cannot find module 'node:fs'. Only 'robopad' and the project's own files, as in './cart', can be imported.\n${trace('shop.ts", line 1')}`,
    ],
    [
      "import { keyword } from 'robopad';\nkeyword({ name: 'A', args: ['a=1', 'b'], run() {} });",
      `${failed} Invalid argument specification: Non-default argument after default arguments.\n${trace('shop.ts", line 2')}`,
    ],
    [
      "export default class Shop {\n constructor() { throw new Error('Closed.'); } }",
      `Initializing library 'shop' with no arguments failed: Closed.\n${trace('shop.ts", line 2, in Shop')}`,
    ],
    ['throw Object.create(null);', `${failed} A value that has no text was thrown.`],
  ])('in importing %j', async (code, message) => {
    const { errors } = await runScript(code, 'No Operation', { 'broken.js': 'let a = ;' });
    expect(errors).toEqual([`ERROR: Error in file '/project/suite.robot' on line 2: ${message}`]);
  });
});

test('a library without keywords is warned of, and what an import prints reaches the console', async () => {
  const { errors, events } = await runScript("console.log('Loaded', 1); function forgotten() {}", 'No Operation');
  expect(errors).toEqual(["WARN: Imported library 'shop' contains no keywords."]);
  expect(events.filter(({ kind }) => kind === 'console').map(({ text }) => text)).toEqual(['Loaded 1\n']);
});

test.each([
  ['export const HOST = "a", _own = 1, PORTS = { web: 80 };', '', 'a:80'],
  ['export default { HOST: "b", PORTS: { web: 1 } };', '', 'b:1'],
  ['export default async (HOST: string) => ({ HOST, PORTS: { web: 2 } });', '    c', 'c:2'],
  ['export default class { PORTS = { web: 3 }; get HOST() { return "d"; } }', '', 'd:3'],
  [
    'export const HOST = "e";',
    '    x',
    "with arguments ['x'] failed: Only a variable file whose default export is a function takes arguments.",
  ],
  ['export default () => 1;', '', 'failed: Expected the default export to return an object or a Map, got integer.'],
])('the variable file %j', async (code, args, expected) => {
  const text = `*** Settings ***\nVariables    env.ts${args}\n*** Test Cases ***\nT\n    Variable Should Not Exist    \${own}\n    Fail    \${HOST}:\${PORTS.web}`;
  const { tests, errors } = await runSuite(text, { userCode: true, files: { 'env.ts': code } });
  expect(errors[0]?.replace(/.*env\.ts' /, '') ?? tests[0].message).toBe(expected);
});
