export function indentOf(line: string): number {
  return line.length - line.trimStart().length;
}

export function isBlank(line: string | undefined): boolean {
  return line === undefined || line.trim() === '';
}

/** Takes away the indentation that all the lines share. */
export function dedent(lines: readonly string[]): string[] {
  const shared = lines.reduce((least, line) => (isBlank(line) ? least : Math.min(least, indentOf(line))), Infinity);
  return lines.map((line) => line.slice(shared));
}

/** Where the lines from `start` on stop being deeper than `indent`. Blank lines at their end are not among them. */
export function endOfIndented(lines: readonly string[], start: number, indent: number): number {
  let end = start;
  for (let index = start; index < lines.length; index++) {
    const line = lines[index] ?? '';
    if (isBlank(line)) continue;
    if (indentOf(line) <= indent) break;
    end = index + 1;
  }
  return end;
}

/** Where the lines from `start` on reach a blank one. */
export function endOfParagraph(lines: readonly string[], start: number): number {
  let end = start;
  while (!isBlank(lines[end])) end++;
  return end;
}
