import type { Status } from '../events';
import { summarize } from '../statistics/totals';
import type { Print } from './console-text';
import { countVerdicts, type ProgressView } from './progress';
import { fitToWidth } from './width';

const STATUS_WIDTH = '| PASS |'.length;

function heading(name: string, doc: string, width: number): string {
  const lines = doc.split(/\r\n?|\n/);
  const blank = lines.findIndex((line) => line.trim() === '');
  const summary = (blank < 0 ? lines : lines.slice(0, blank)).join(' ');
  return fitToWidth(summary ? `${name} :: ${summary}` : name, width);
}

/** A line for each test and suite. With `markers`, a test's line shows a mark for each step while it runs. */
export function verboseView(
  { width, markers }: { width: number; markers: boolean },
  print: Print,
  problem: NonNullable<ProgressView['problem']>,
): ProgressView {
  const suiteRule = `${'='.repeat(width)}\n`;
  const testRule = `${'-'.repeat(width)}\n`;
  let testLine: string | undefined;
  let markerCount = 0;

  const lineStart = (name: string, doc: string): string => `${heading(name, doc, width - STATUS_WIDTH - 1)} `;

  function redrawTestLine(meanwhile?: () => void): void {
    const marking = markers && testLine !== undefined;
    if (marking) print(`\r${' '.repeat(width)}\r`);
    meanwhile?.();
    if (marking) print(testLine ?? '');
    markerCount = 0;
  }

  function printVerdict(status: Status, message: string, rule: string): void {
    print('| ');
    print(status, status === 'NOT RUN' ? undefined : status);
    print(message ? ` |\n${message.trim()}\n${rule}` : ` |\n${rule}`);
  }

  return {
    suiteStarted({ node, fullName, isRoot }) {
      print(`${isRoot ? suiteRule : ''}${heading(fullName, node.doc, width)}\n${suiteRule}`);
    },
    suiteEnded({ node, fullName, end, tests }) {
      print(lineStart(fullName, node.doc));
      const summary = summarize(countVerdicts(tests), node.rpa);
      printVerdict(end.status, end.message ? `${end.message}\n\n${summary}` : summary, suiteRule);
    },
    testStarted({ name, doc }) {
      testLine = lineStart(name, doc);
      markerCount = 0;
      print(testLine);
    },
    testEnded({ verdict }) {
      redrawTestLine();
      testLine = undefined;
      printVerdict(verdict.status, verdict.message, testRule);
    },
    stepEnded({ status }) {
      if (!markers) return;
      if (markerCount === STATUS_WIDTH) redrawTestLine();
      markerCount++;
      if (status === 'FAIL') print('F', 'FAIL');
      else print('.', 'PASS');
    },
    problem: (level, message) => redrawTestLine(() => problem(level, message)),
  };
}
