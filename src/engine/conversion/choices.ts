/** Types that offer alternatives: unions and `Literal`. */
import { normalizeName } from '../../text/normalize';
import { listItems } from '../../text/wording';
import { equals } from '../../values/compare';
import { repr } from '../../values/repr';
import { typeName } from '../../values/types';
import type { Value } from '../../values/value';
import type { TypeInfo } from '../arguments/spec';
import { attempt, type Converter, INVALID, Refusal } from './converter';

export function unionConverter(type: TypeInfo, find: (type: TypeInfo) => Converter): Converter {
  const members = (type.nested ?? []).map(find);
  const known = members.filter((member) => !member.unknown);
  return {
    name: listBare([...new Set(members.map((member) => member.name))]),
    fits: (value) => known.some((member) => member.fits(value)),
    convert(value, context) {
      for (const member of known) {
        const result = member.convert(value, context);
        if (!(result instanceof Refusal)) return result;
      }
      return known.length < members.length ? value : INVALID;
    },
  };
}

export function literalConverter({ choices = [], nested }: TypeInfo, find: (type: TypeInfo) => Converter): Converter {
  const options = choices.map((choice, index) => ({ choice, converter: find(nested?.[index] ?? typeOfValue(choice)) }));
  return {
    name: listBare(choices.map((choice) => repr(choice))),
    fits: (value) =>
      typeof value === 'object' && value !== null
        ? choices.some((choice) => typeName(choice) === typeName(value) && equals(choice, value))
        : choices.includes(value),
    convert(value, context) {
      const [match, ...others] = options.filter(({ choice, converter }) => {
        const converted = attempt(converter, value, context);
        return !(converted instanceof Refusal) && isLooselyEqual(converted, choice);
      });
      if (!match) return INVALID;
      return others.length === 0 ? match.choice : new Refusal('No unique match found.');
    },
  };
}

export function typeOfValue(value: Value): TypeInfo {
  return { name: value === null ? 'None' : typeName(value) };
}

function isLooselyEqual(value: Value, choice: Value): boolean {
  if (typeof value !== 'string' || typeof choice !== 'string') return equals(value, choice);
  return normalizeName(value.replaceAll('-', '')) === normalizeName(choice.replaceAll('-', ''));
}

function listBare(names: readonly string[]): string {
  return listItems(names, { quote: '', lastSeparator: ' or ' });
}
