const LINE_WIDTH = 78;
const CUT_NOTICE = '    [ Message content over the limit has been removed. ]';

/** Keeps the start and the end of a failure message that would fill more than `maxLines` lines of the console. */
export function cutLongMessage(message: string, maxLines: number): string {
  if (message.length < maxLines) return message;
  const lines = message.replace(/\n$/, '').split('\n');
  if (lines.reduce((total, line) => total + heightOf(line), 0) <= maxLines) return message;
  const half = Math.floor(maxLines / 2);
  const start = fill(lines, half, (characters, room) => `${characters.slice(0, room).join('')}...`);
  const end = fill(lines.toReversed(), half, (characters, room) => `...${characters.slice(-room).join('')}`);
  return [...start, CUT_NOTICE, ...end.reverse()].join('\n');
}

function heightOf(line: string): number {
  return line.length <= LINE_WIDTH ? 1 : Math.ceil([...line].length / LINE_WIDTH);
}

function fill(lines: string[], height: number, shorten: (characters: string[], room: number) => string): string[] {
  const kept: string[] = [];
  let left = height;
  for (const line of lines) {
    if (heightOf(line) >= left) {
      const characters = [...line];
      const room = left * LINE_WIDTH - '...'.length;
      return [...kept, characters.length > room ? shorten(characters, room) : line];
    }
    kept.push(line);
    left -= heightOf(line);
  }
  return kept;
}
