/** The scalar types of YAML 1.1, recognised as narrowly as PyYAML does: `y`, `1e3` and `08` are strings. */
import { PyBytes } from '../../../values/bytes';
import { PyDate } from '../../../values/dates/date';
import { PyDateTime } from '../../../values/dates/datetime';
import { PyTimeZone } from '../../../values/dates/timezone';
import { valueError } from '../../../values/errors';
import { toFloat, toInt } from '../../../values/numbers/numbers';
import type { Value } from '../../../values/value';

interface ScalarType {
  /** Which plain scalars have the type without a tag. */
  readonly plain?: RegExp;
  read(text: string): Value;
}

const TIMESTAMP =
  /^(\d{4})-(\d\d?)-(\d\d?)(?:(?:[Tt]|[ \t]+)(\d\d?):(\d\d):(\d\d)(?:\.(\d*))?(?:[ \t]*(Z|[-+]\d\d?(?::\d\d)?))?)?$/;

const SCALAR_TYPES: ReadonlyMap<string, ScalarType> = new Map(
  Object.entries<ScalarType>({
    null: { plain: /^(?:~|null|Null|NULL|)$/, read: () => null },
    bool: {
      plain: /^(?:[Yy]es|YES|[Nn]o|NO|[Tt]rue|TRUE|[Ff]alse|FALSE|[Oo]n|ON|[Oo]ff|OFF)$/,
      read: (text) => /^(?:yes|true|on)$/i.test(text),
    },
    int: { plain: /^[-+]?(?:0b[01_]+|0x[\da-fA-F_]+|0[0-7_]*|[1-9][\d_]*(?::[0-5]?\d)*)$/, read: readInteger },
    float: {
      plain:
        /^(?:(?:[-+]?\d[\d_]*\.[\d_]*|\.\d[\d_]*)(?:[eE][-+]\d+)?|[-+]?\d[\d_]*(?::[0-5]?\d)+\.[\d_]*|[-+]?\.(?:inf|Inf|INF)|\.(?:nan|NaN|NAN))$/,
      read: readReal,
    },
    timestamp: { plain: new RegExp(`(?=\\d{4}-\\d\\d-\\d\\d$|.*:)${TIMESTAMP.source}`), read: readTimestamp },
    binary: { read: readBinary },
    str: { read: (text) => text },
  }),
);

export function readUntaggedScalar(text: string): Value {
  for (const { plain, read } of SCALAR_TYPES.values()) if (plain?.test(text)) return read(text);
  return text;
}

/** `tag` is without the standard prefix. `undefined` when it is not known. */
export function readTaggedScalar(text: string, tag: string): Value | undefined {
  return SCALAR_TYPES.get(tag)?.read(text);
}

/** Numbers may be written in base 60, as in `1:30`. */
function splitNumber(text: string): { negative: boolean; places: string[] } {
  return { negative: text.startsWith('-'), places: text.replace(/^[-+]|_/g, '').split(':') };
}

function readInteger(text: string): bigint {
  const { negative, places } = splitNumber(text);
  const base = places.length > 1 ? 10 : /^0\d/.test(places[0] ?? '') ? 8 : 0;
  const size = places.reduce((sum, place) => sum * 60n + toInt(place, base), 0n);
  return negative ? -size : size;
}

function readReal(text: string): number {
  const { negative, places } = splitNumber(text.replace(/\.(?=inf|nan)/i, ''));
  const size = places.reduce((sum, place) => sum * 60 + toFloat(place), 0);
  return negative ? -size : size;
}

function readTimestamp(text: string): Value {
  const match = TIMESTAMP.exec(text);
  if (!match) throw valueError(`Invalid timestamp '${text}'.`);
  const [year = 0, month = 0, day = 0, hour = 0, minute = 0, second = 0] = match.slice(1, 7).map(Number);
  if (match[4] === undefined) return new PyDate(year, month, day);
  const microsecond = Number((match[7] ?? '').slice(0, 6).padEnd(6, '0'));
  return new PyDateTime({ year, month, day, hour, minute, second, microsecond }, match[8] ? readZone(match[8]) : null);
}

function readZone(text: string): PyTimeZone {
  const [hours = 0, minutes = 0] = text.slice(1).split(':').map(Number);
  return new PyTimeZone(BigInt((hours * 60 + minutes) * (text.startsWith('-') ? -60 : 60)) * 1_000_000n);
}

function readBinary(text: string): PyBytes {
  try {
    return PyBytes.fromLatin1(atob(text));
  } catch {
    throw valueError('Invalid base64 data.');
  }
}
