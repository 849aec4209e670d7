/** How this library shows collections and their differences. */
import { KeywordFailure } from '../../engine/running/failure';
import { listInBrackets, listItems } from '../../text/wording';
import { toList } from '../../values/iterate';
import { checkTextLength } from '../../values/limits';
import { robotTypeName, safeStr } from '../../values/robot-view';
import type { Value } from '../../values/value';
import type { MessageStyle } from '../assertion-message';

export function quoted(items: readonly Value[]): string {
  return listItems(showAll(items));
}

export function bracketed(collection: Value): string {
  return listInBrackets(showAll(toList(collection)));
}

function showAll(items: readonly Value[]): string[] {
  let length = 0;
  return items.map((item) => {
    const text = safeStr(item);
    length += text.length;
    checkTextLength(length);
    return text;
  });
}

/** Two values that look alike are told apart by their types. */
export function inequality(first: Value, second: Value): string {
  const [left, right] = [safeStr(first), safeStr(second)];
  if (left !== right) return `${left} != ${right}`;
  return `${left} (${robotTypeName(first)}) != ${right} (${robotTypeName(second)})`;
}

/** Unlike in BuiltIn, a custom message gets a line of its own. */
export function comparisonFailure({ msg, values }: MessageStyle, lines: readonly string[]): KeywordFailure {
  if (!msg) return new KeywordFailure(lines.join('\n'));
  return new KeywordFailure(values ? [msg, ...lines].join('\n') : msg);
}
