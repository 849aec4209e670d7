const CLOSER = /^[ \t]+(END|ELSE|EXCEPT|FINALLY)$/;
/** An IF with a third cell is an inline one, which has no END. */
const OPENER = /^(FOR|WHILE|TRY|GROUP)(\s*$|\s{2}|\t)|^IF(\s{2,}|\t)\S+( \S+)*(\s*$|(\s{2,}|\t)#)/;
const END = /^END(\s*$|\s{2}|\t)/;

/**
 * When `line` is just the word that ends or divides a block, the indentation of the line that opened that block.
 * `lineAbove(1)` is the line before it.
 */
export function closingIndent(line: string, lineAbove: (distance: number) => string | undefined): string | undefined {
  if (!CLOSER.test(line)) return undefined;
  let closed = 0;
  for (let distance = 1; ; distance++) {
    const above = lineAbove(distance);
    // The name of a test or a keyword, beyond which no block reaches.
    if (above === undefined || /^[^\s#]/.test(above)) return undefined;
    const text = above.trimStart();
    if (END.test(text)) closed++;
    else if (OPENER.test(text) && closed-- === 0) return above.slice(0, above.length - text.length);
  }
}
