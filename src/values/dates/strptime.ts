import { cachedByText } from '../../text/cache';
import { valueError } from '../errors';
import { repr } from '../repr';
import {
  DAY_NAMES,
  type Day,
  fromIsoCalendar,
  fromOrdinal,
  MONTH_NAMES,
  type Moment,
  toMoment,
  toOrdinal,
  weekday,
} from './calendar';
import { readOffset } from './iso';
import { COMPOSITES } from './strftime';

const abbreviated = (names: string[]): string => names.map((name) => name.slice(0, 3)).join('|');
const WEEK = '5[0-3]|[0-4]\\d|\\d';

const PATTERNS: Record<string, string> = {
  a: abbreviated(DAY_NAMES),
  A: DAY_NAMES.join('|'),
  b: abbreviated(MONTH_NAMES),
  B: MONTH_NAMES.join('|'),
  d: '3[01]|[12]\\d|0[1-9]|[1-9]| [1-9]',
  f: '\\d{1,6}',
  G: '\\d{4}',
  H: '2[0-3]|[01]\\d|\\d| \\d',
  I: '1[0-2]|0[1-9]|[1-9]| [1-9]',
  j: '36[0-6]|3[0-5]\\d|[12]\\d\\d|0[1-9]\\d|00[1-9]|[1-9]\\d|0[1-9]|[1-9]',
  m: '1[0-2]|0[1-9]|[1-9]',
  M: '[0-5]\\d|\\d',
  p: 'am|pm',
  S: '6[01]|[0-5]\\d|\\d',
  u: '[1-7]',
  U: WEEK,
  V: '5[0-3]|0[1-9]|[1-4]\\d|\\d',
  w: '[0-6]',
  W: WEEK,
  y: '\\d\\d',
  Y: '\\d{4}',
  z: '[-+]\\d\\d:?[0-5]\\d(?::?[0-5]\\d(?:\\.\\d{1,6})?)?|Z',
  Z: 'utc|gmt',
};

const SYNONYMS: Record<string, string> = { e: 'd', h: 'b', k: 'H', l: 'I', P: 'p' };

const compileFormat = cachedByText((format) => {
  const seen = new Set<string>();
  const expanded = format.replace(/%(.)/gs, (all, code: string) => COMPOSITES[code] ?? all);
  const source = expanded.replace(/%(.?)|(\s+)|[\\.^$*+?(){}[\]|]/gs, (all, written?: string, space?: string) => {
    if (written === undefined) return space ? '\\s+' : `\\${all}`;
    if (written === '%') return '%';
    if (written === '') throw valueError(`stray % in format '${format}'`);
    const code = SYNONYMS[written] ?? written;
    if (!PATTERNS[code]) throw valueError(`'${written}' is a bad directive in format '${format}'`);
    if (seen.has(code)) throw valueError(`'${written}' is used twice in format '${format}'`);
    seen.add(code);
    return `(?<${code}>${PATTERNS[code]})`;
  });
  return new RegExp(`^${source}`, 'i');
}, 200);

type Fields = Record<string, string | undefined>;

/** The fields that Python's `strptime` reads, not yet checked against the calendar, and the offset from UTC. */
export function strptime(text: string, format: string): [moment: Moment, offset?: bigint] {
  const found = compileFormat(format).exec(text);
  if (!found) throw valueError(`time data ${repr(text)} does not match format ${repr(format)}`);
  if (found[0] !== text) throw valueError(`unconverted data remains: ${text.slice(found[0].length)}`);
  const fields: Fields = found.groups ?? {};
  const { H = 0, I, p, M = 0, S = 0, f = '', z } = fields;
  const hour = I ? (Number(I) % 12) + (p?.toLowerCase() === 'pm' ? 12 : 0) : Number(H);
  const clock = { hour, minute: Number(M), second: Number(S), microsecond: Number(f.padEnd(6, '0')) };
  return [toMoment(dayFrom(fields), clock), z === undefined ? z : readOffset(z.toUpperCase())];
}

function indexOfName(names: string[], name: string): number {
  return names.findIndex((candidate) => candidate.toLowerCase().startsWith(name.toLowerCase()));
}

function dayFrom({ Y, y, m = '1', B, b = B, d = '1', j, A, a = A, w, u = w, U, W, G, V }: Fields): Day {
  const year = Y ? Number(Y) : y ? Number(y) + (Number(y) < 69 ? 2000 : 1900) : 1900;
  const dayInWeek = a ? indexOfName(DAY_NAMES, a) : u ? (Number(u) + 6) % 7 : undefined;
  if (G || V) {
    if (G && V && dayInWeek !== undefined) return fromIsoCalendar(Number(G), Number(V), dayInWeek + 1);
    const [given, missing] = G
      ? ["year directive '%G'", "week directive '%V'"]
      : ["week directive '%V'", "year directive '%G'"];
    throw valueError(
      `ISO ${given} must be used with the ISO ${missing} and a weekday directive ('%A', '%a', '%w', or '%u').`,
    );
  }
  const newYear = { year, month: 1, day: 1 };
  if (j) return fromOrdinal(toOrdinal(newYear) + Number(j) - 1);
  if (dayInWeek === undefined || !(U ?? W))
    return { year, month: b ? indexOfName(MONTH_NAMES, b) + 1 : Number(m), day: Number(d) };
  const [week, shift] = U ? [Number(U), 1] : [Number(W), 0];
  const first = (weekday(newYear) + shift) % 7;
  const weekStart = week === 0 ? -first : ((7 - first) % 7) + 7 * (week - 1);
  return fromOrdinal(toOrdinal(newYear) + weekStart + ((dayInWeek + shift) % 7));
}
