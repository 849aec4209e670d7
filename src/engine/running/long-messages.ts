import { sliceText, textLength } from '../../values/code-points';

const LINE_WIDTH = 78;
const CUT_NOTICE = '    [ Message content over the limit has been removed. ]';

/** Keeps the start and the end of a failure message that would fill more than `maxLines` lines of the console. */
export function cutLongMessage(message: string, maxLines: number): string {
  if (message.length < maxLines) return message;
  const lines = message.replace(/\n$/, '').split('\n');
  if (lines.reduce((total, line) => total + heightOf(line), 0) <= maxLines) return message;
  const half = Math.floor(maxLines / 2);
  // A character takes at most two UTF-16 units.
  const start = fill(lines, half, (line, room) => `${sliceText(line.slice(0, 2 * room), 0, room)}...`);
  const end = fill(lines.toReversed(), half, (line, room) => `...${sliceText(line.slice(-2 * room), -room)}`);
  return [...start, CUT_NOTICE, ...end.reverse()].join('\n');
}

function heightOf(line: string): number {
  return line.length <= LINE_WIDTH ? 1 : Math.ceil(textLength(line) / LINE_WIDTH);
}

function fill(lines: string[], height: number, shorten: (line: string, room: number) => string): string[] {
  const kept: string[] = [];
  let left = height;
  for (const line of lines) {
    if (heightOf(line) >= left) {
      const room = left * LINE_WIDTH - '...'.length;
      return [...kept, textLength(line) > room ? shorten(line, room) : line];
    }
    kept.push(line);
    left -= heightOf(line);
  }
  return kept;
}
