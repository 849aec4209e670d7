import type { EventListener, ResultNode, Timestamp } from '../../results/events';
import { formatElapsed, formatTimestamp } from '../../results/timestamps';
import { listInBrackets } from '../../text/wording';

const RULE_WIDTH = 78;

interface OpenNode {
  readonly type: ResultNode['type'];
  readonly name: string;
  readonly start: Timestamp;
}

function nameOf(node: ResultNode, parent: OpenNode | undefined): string {
  if (node.type === 'SUITE') return parent ? `${parent.name}.${node.name}` : node.name;
  if (node.type === 'ITERATION') return node.assign.map(([name, value]) => `${name} = ${value}`).join(', ');
  if (node.type === 'FOR') return [...node.assign, node.flavor, ...node.values].join('    ');
  if ('name' in node) return 'owner' in node && node.owner ? `${node.owner}.${node.name}` : node.name;
  if ('patterns' in node) return node.patterns.join('    ');
  if ('values' in node) return node.values.join('    ');
  return ('condition' in node && node.condition) || '';
}

/** The text of `--debugfile`: a line as each thing starts and ends, and one for each message. */
export function traceInto(write: (text: string) => void): EventListener {
  const open: OpenNode[] = [];
  let afterRule = false;

  function rule(character: string | undefined): void {
    if (character === undefined || afterRule) return;
    write(`${character.repeat(RULE_WIDTH)}\n`);
    afterRule = true;
  }

  function line(time: Timestamp, level: string, text: string): void {
    write(`${formatTimestamp(time).replace('T', ' ')} - ${level} - ${text.trimEnd()}\n`);
    afterRule = false;
  }

  function boundary({ type, name }: OpenNode, edge: 'START' | 'END', time: Timestamp, detail: string): void {
    const frame = type === 'SUITE' ? '=' : type === 'TEST' ? '-' : undefined;
    const parentType = open.at(-1)?.type;
    rule(frame ?? (edge === 'START' && (parentType === 'SUITE' || parentType === 'TEST') ? '~' : undefined));
    line(time, 'INFO', `+${'-'.repeat(open.length)} ${edge} ${type}: ${name} ${detail}`);
    rule(frame);
  }

  return (event) => {
    if (event.kind === 'message') line(event.time ?? 0, event.level, event.text);
    else if (event.kind === 'start') {
      const { node } = event;
      const started = { type: node.type, name: nameOf(node, open.at(-1)), start: event.time ?? 0 };
      boundary(started, 'START', started.start, 'args' in node ? listInBrackets(node.args) : '');
      open.push(started);
    } else if (event.kind === 'end') {
      const ended = open.pop();
      if (ended) boundary(ended, 'END', ended.start + event.elapsed, `(${formatElapsed(event.elapsed)} s)`);
    }
  };
}
