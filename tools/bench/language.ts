/** Measures the language service on a 5,000-line file, each time after an edit: `npx tsx tools/bench/language.ts` */
import { createLanguageService } from '../../src/language/service';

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
const service = await createLanguageService();
let edits = 0;

/** `ask` is given the end of the last line, which is `typed`, and returns how many answers there were. */
function measure(label: string, typed: string, ask: (end: { line: number; column: number }) => number): void {
  let answers = 0;
  const wall: number[] = [];
  const processor: number[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const text = [...lines, `    Log    edit ${edits++}`, typed].join('\n');
    const [start, usage] = [performance.now(), process.cpuUsage()];
    service.setFile(PATH, text);
    answers = ask({ line: lines.length + 2, column: typed.length + 1 });
    const { user, system } = process.cpuUsage(usage);
    wall.push(performance.now() - start);
    processor.push((user + system) / 1000);
  }
  console.log(`${label} (${answers} answers)\n  wall clock: ${summarize(wall)}\n  processor:  ${summarize(processor)}`);
}

function summarize(times: readonly number[]): string {
  const at = (share: number): string => (times.toSorted((a, b) => a - b)[Math.floor(ROUNDS * share)] ?? 0).toFixed(1);
  return `median ${at(0.5)} ms, 90th percentile ${at(0.9)} ms, first ${times[0]?.toFixed(0)} ms`;
}

console.log(`${lines.length + 2} lines`);
measure('Diagnostics', '    No Operation', () => service.diagnostics(PATH).length);
measure('Keyword completion', '    Should', (end) => service.completions(PATH, end).length);
measure('Variable completion', '    Log    ${', (end) => service.completions(PATH, end).length);
measure('Semantic tokens', '    No Operation', () => service.semanticTokens(PATH).length);
