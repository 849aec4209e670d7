/** The language service on a 5,000-line file, each time after an edit. */
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';
import type * as Service from '../../src/language/service';
import { type Figure, median, percentile } from './figures';
import { SCRATCH } from './workloads';

const PATH = '/project/large.robot';
const ROUNDS = 40;

function testCase(number: number): string[] {
  return [
    `Order number ${number} is packed`,
    `    [Tags]    packing    batch-${number % 7}`,
    `    \${items} =    Create List    apple    pear    item ${number}`,
    `    Append To List    \${items}    \${SHOP}`,
    '    FOR    ${item}    IN    @{items}',
    `        IF    len($item) > ${number} and $item != 'pear'`,
    `            Pack Box ${number}    \${item}    count=${number}`,
    '        END',
    '    END',
    `    Given the shelf holds ${number} boxes`,
    // A few mistakes, as finding suggestions for them is part of the work.
    `    ${number % 50 === 0 ? 'Shuold Be Equal' : 'Should Be Equal'}    \${items}[0]    apple`,
    '',
  ];
}

function keyword(number: number): string[] {
  return [
    `Pack Box ${number}`,
    `    [Documentation]    Packs box *${number}*.`,
    '    [Arguments]    ${item}    ${count: int}=1',
    `    \${total} =    Evaluate    $count * ${number}`,
    '    Log    Packed ${total} of ${item}    level=DEBUG',
    '    Run Keyword And Continue On Failure    Should Not Be Empty    ${item}',
    '    RETURN    ${total}',
    '',
  ];
}

const numbers = Array.from({ length: 250 }, (_, index) => index);
const head = [
  '*** Settings ***',
  'Library    Collections',
  '*** Variables ***',
  '${SHOP}    corner',
  '*** Test Cases ***',
];
const tail = ['the shelf holds ${count} boxes', '    Log    ${count}'];
const lines = [...head, ...numbers.flatMap(testCase), '*** Keywords ***', ...numbers.flatMap(keyword), ...tail];

type Question = (end: { line: number; column: number }) => readonly unknown[];

/** Bundled as it is for the page, because it imports files that Node cannot. */
async function bundleService(): Promise<typeof Service> {
  const outDir = join(SCRATCH, 'language');
  const output = { entryFileNames: 'service.mjs', chunkFileNames: '[hash].mjs' };
  await build({
    configFile: false,
    publicDir: false,
    logLevel: 'error',
    ssr: { noExternal: true },
    build: { ssr: 'src/language/service.ts', outDir, rolldownOptions: { output } },
  });
  return import(pathToFileURL(join(outDir, 'service.mjs')).href);
}

export async function* measure(): AsyncGenerator<Figure> {
  const service = await (await bundleService()).createLanguageService();
  let edits = 0;

  /** `ask` is given the end of the last line, which is `typed`. */
  function* time(label: string, typed: string, ask: Question, atMost?: number): Generator<Figure> {
    const times = Array.from({ length: ROUNDS }, () => {
      const text = [...lines, `    Log    edit ${edits++}`, typed].join('\n');
      const start = performance.now();
      service.setFile(PATH, text);
      const answers = ask({ line: lines.length + 2, column: typed.length + 1 });
      if (answers.length === 0) throw new Error(`There was no answer for ${label}.`);
      return performance.now() - start;
    });
    yield { label: `${label}, median`, value: median(times), unit: 'ms', atMost };
    yield { label: `${label}, 90th percentile`, value: percentile(times, 0.9), unit: 'ms' };
  }

  yield* time('diagnostics', '    No Operation', () => service.diagnostics(PATH), 100);
  yield* time('keyword completion', '    Should', (end) => service.completions(PATH, end), 30);
  yield* time('variable completion', '    Log    ${', (end) => service.completions(PATH, end), 30);
  yield* time('semantic colours', '    No Operation', () => service.semanticTokens(PATH));
}
