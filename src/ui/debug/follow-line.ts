export function linesOf(text: string): string[] {
  return text.split(/\r\n|\r|\n/);
}

/** Gives the function that tells where a line of `before` is in `after`: `undefined` for one that has been deleted. */
export function followLines(before: string, after: string): (line: number) => number | undefined {
  if (before === after) return (line) => line;
  const [old, current] = [linesOf(before), linesOf(after)];
  const shared = Math.min(old.length, current.length);
  let head = 0;
  while (head < shared && old[head] === current[head]) head++;
  let tail = 0;
  while (head + tail < shared && old.at(-1 - tail) === current.at(-1 - tail)) tail++;
  const changed = current.slice(head, current.length - tail).map(squeeze);
  return (line) => {
    if (line <= head) return line;
    if (line > old.length - tail) return line + current.length - old.length;
    const nearest = nearestLine(changed, squeeze(old[line - 1] ?? ''), line - head);
    if (nearest !== undefined) return head + nearest;
    return line - head <= changed.length ? line : undefined;
  };
}

/** Of the lines that are `wanted`, the number of the one that is closest to `line`. */
export function nearestLine(lines: readonly string[], wanted: string, line: number): number | undefined {
  const index = line - 1;
  const [later, earlier] = [lines.indexOf(wanted, index), lines.lastIndexOf(wanted, index)];
  const nearest = later < 0 || (earlier >= 0 && index - earlier < later - index) ? earlier : later;
  return nearest < 0 ? undefined : nearest + 1;
}

/** Formatting changes only the blanks of a line. */
function squeeze(line: string): string {
  return line.replace(/\s+/g, '');
}
