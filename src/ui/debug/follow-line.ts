const LINE_END = /\r\n|\r|\n/;

/** Gives the function that tells where a line of `before` is in `after`: `undefined` for one that has been deleted. */
export function followLines(before: string, after: string): (line: number) => number | undefined {
  if (before === after) return (line) => line;
  const [old, current] = [before.split(LINE_END), after.split(LINE_END)];
  const shared = Math.min(old.length, current.length);
  let head = 0;
  while (head < shared && old[head] === current[head]) head++;
  let tail = 0;
  while (head + tail < shared && old.at(-1 - tail) === current.at(-1 - tail)) tail++;
  const changed = current.slice(head, current.length - tail).map(squeeze);
  return (line) => {
    if (line <= head) return line;
    if (line > old.length - tail) return line + current.length - old.length;
    const [wanted, offset] = [squeeze(old[line - 1] ?? ''), line - 1 - head];
    const [later, earlier] = [changed.indexOf(wanted, offset), changed.lastIndexOf(wanted, offset)];
    const nearest = later < 0 || (earlier >= 0 && offset - earlier < later - offset) ? earlier : later;
    if (nearest >= 0) return head + nearest + 1;
    return offset < changed.length ? line : undefined;
  };
}

/** Formatting changes only the blanks of a line. */
function squeeze(line: string): string {
  return line.replace(/\s+/g, '');
}
