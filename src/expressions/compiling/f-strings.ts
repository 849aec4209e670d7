import { format } from '../../values/formatting/format';
import { checkTextLength } from '../../values/limits';
import { CONVERSIONS } from '../../values/repr';
import type { FStringPart } from '../parsing/tree';
import type { Context } from './context';
import type { Frame } from './frame';

type TextCode = (frame: Frame) => string;

export function compileFString(context: Context, parts: readonly FStringPart[]): TextCode {
  const codes = parts.map((part) => compilePart(context, part));
  return (frame) => {
    let text = '';
    for (const code of codes) {
      text += code(frame);
      checkTextLength(text.length);
    }
    return text;
  };
}

function compilePart(context: Context, part: FStringPart): TextCode {
  if (typeof part === 'string') return () => part;
  const code = context.compile(part.value);
  const convert = CONVERSIONS[part.conversion ?? ''];
  const specification = compileFString(context, part.specification ?? []);
  return (frame) => format(convert ? convert(code(frame)) : code(frame), specification(frame));
}
