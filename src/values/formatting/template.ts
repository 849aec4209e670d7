import { indexError, valueError } from '../errors';
import { getItem } from '../items';
import { checkTextLength } from '../limits';
import { CONVERSIONS } from '../repr';
import type { Value } from '../value';
import { format } from './format';

export interface TemplateArguments {
  /** Missing for `format_map`. */
  readonly positional?: readonly Value[];
  readonly named: Value;
  readonly getAttribute: (value: Value, name: string) => Value;
}

interface Filling extends TemplateArguments {
  numbering?: 'automatic' | 'manual';
  nextIndex: number;
}

/** Python's `str.format`. */
export function formatTemplate(template: string, values: TemplateArguments): string {
  return fill(template, { ...values, nextIndex: 0 }, 0);
}

function fill(template: string, filling: Filling, depth: number): string {
  if (depth > 1) throw valueError('Max string recursion exceeded');
  const braces = /\{\{|\}\}|[{}]/g;
  let result = '';
  let position = 0;
  for (let found = braces.exec(template); found; found = braces.exec(template)) {
    const [brace] = found;
    result += template.slice(position, found.index);
    if (brace.length === 2) result += brace.charAt(0);
    else if (brace === '}' || braces.lastIndex === template.length) {
      throw valueError(`Single '${brace}' encountered in format string`);
    } else {
      const { name, conversion, spec, end } = readField(template, braces.lastIndex);
      const value = resolve(name, filling);
      const convert = conversion === undefined ? undefined : CONVERSIONS[conversion];
      if (conversion !== undefined && !convert) throw valueError(`Unknown conversion specifier ${conversion}`);
      result += format(convert ? convert(value) : value, spec.includes('{') ? fill(spec, filling, depth + 1) : spec);
      braces.lastIndex = end;
    }
    checkTextLength(result.length);
    position = braces.lastIndex;
  }
  return result + template.slice(position);
}

function readField(template: string, start: number): { name: string; conversion?: string; spec: string; end: number } {
  const head = /((?:[^[{}!:]|\[[^\]]*\]?)*)(?:!(.?))?(.?)/suy;
  head.lastIndex = start;
  const [, name = '', conversion, next] = head.exec(template) ?? [];
  let end = head.lastIndex;
  if (next === '}') return { name, conversion, spec: '', end };
  if (conversion === '') throw valueError('end of string while looking for conversion specifier');
  if (conversion && next && next !== ':') throw valueError("expected ':' after conversion specifier");
  if (next === '{') throw valueError("unexpected '{' in field name");
  if (!next && !conversion) throw valueError("expected '}' before end of string");
  for (let open = 1; open > 0; end++) {
    if (end >= template.length) throw valueError("unmatched '{' in format spec");
    open += template[end] === '{' ? 1 : template[end] === '}' ? -1 : 0;
  }
  return { name, conversion, spec: template.slice(head.lastIndex, end - 1), end };
}

function resolve(field: string, filling: Filling): Value {
  const first = /^[^.[]*/.exec(field)?.[0] ?? '';
  let value = /^\d*$/.test(first) ? positionalArgument(first, filling) : getItem(filling.named, first);
  for (const [, attribute, key] of field.slice(first.length).matchAll(/\.([^.[]*)|\[([^\]]*)\]|./gs)) {
    if (attribute === '' || key === '') throw valueError('Empty attribute in format string');
    if (attribute !== undefined) value = filling.getAttribute(value, attribute);
    else if (key !== undefined) value = getItem(value, /^\d+$/.test(key) ? BigInt(key) : key);
    else throw valueError("Only '.' or '[' may follow ']' in format field specifier");
  }
  return value;
}

const NUMBERINGS = { automatic: 'automatic field numbering', manual: 'manual field specification' };

function positionalArgument(digits: string, filling: Filling): Value {
  const numbering = digits ? 'manual' : 'automatic';
  filling.numbering ??= numbering;
  if (filling.numbering !== numbering) {
    throw valueError(`cannot switch from ${NUMBERINGS[filling.numbering]} to ${NUMBERINGS[numbering]}`);
  }
  if (!filling.positional) throw valueError('Format string contains positional fields');
  const index = digits ? Number(digits) : filling.nextIndex++;
  const value = filling.positional[index];
  if (value === undefined) throw indexError(`Replacement index ${index} out of range for positional args tuple`);
  return value;
}
