import { checkTextLength } from '../limits';
import { DAY_NAMES, dayOfYear, MONTH_NAMES, type Moment, SECOND, toIsoCalendar, toWallTime, weekday } from './calendar';
import { writeOffset } from './iso';
import { localInstant } from './local-zone';
import type { PyTimeZone } from './timezone';

/** Directives that stand for others, in the C locale. */
export const COMPOSITES: Record<string, string> = {
  c: '%a %b %e %H:%M:%S %Y',
  D: '%m/%d/%y',
  F: '%Y-%m-%d',
  r: '%I:%M:%S %p',
  R: '%H:%M',
  T: '%H:%M:%S',
  x: '%m/%d/%y',
  X: '%H:%M:%S',
};

const NUMBERS: Record<string, [read: (moment: Moment) => number, width: number, fill?: string]> = {
  C: [({ year }) => Math.floor(year / 100), 2],
  d: [({ day }) => day, 2],
  e: [({ day }) => day, 2, ' '],
  f: [({ microsecond }) => microsecond, 6],
  g: [(moment) => toIsoCalendar(moment)[0] % 100, 2],
  G: [(moment) => toIsoCalendar(moment)[0], 4],
  H: [({ hour }) => hour, 2],
  I: [({ hour }) => hour % 12 || 12, 2],
  j: [dayOfYear, 3],
  k: [({ hour }) => hour, 2, ' '],
  l: [({ hour }) => hour % 12 || 12, 2, ' '],
  m: [({ month }) => month, 2],
  M: [({ minute }) => minute, 2],
  s: [(moment) => Number(localInstant(toWallTime({ ...moment, microsecond: 0 })) / SECOND), 1],
  S: [({ second }) => second, 2],
  u: [(moment) => weekday(moment) + 1, 1],
  U: [(moment) => Math.floor((dayOfYear(moment) + 6 - ((weekday(moment) + 1) % 7)) / 7), 2],
  V: [(moment) => toIsoCalendar(moment)[1], 2],
  w: [(moment) => (weekday(moment) + 1) % 7, 1],
  W: [(moment) => Math.floor((dayOfYear(moment) + 6 - weekday(moment)) / 7), 2],
  y: [({ year }) => year % 100, 2],
  Y: [({ year }) => year, 4],
};

const TEXTS: Record<string, (moment: Moment, zone: PyTimeZone | null) => string | undefined> = {
  a: (moment) => DAY_NAMES[weekday(moment)]?.slice(0, 3),
  A: (moment) => DAY_NAMES[weekday(moment)],
  b: ({ month }) => MONTH_NAMES[month - 1]?.slice(0, 3),
  B: ({ month }) => MONTH_NAMES[month - 1],
  h: ({ month }) => MONTH_NAMES[month - 1]?.slice(0, 3),
  n: () => '\n',
  p: ({ hour }) => (hour < 12 ? 'AM' : 'PM'),
  P: ({ hour }) => (hour < 12 ? 'am' : 'pm'),
  t: () => '\t',
  z: (_, zone) => writeOffset(zone?.offset).replaceAll(':', ''),
  ':z': (_, zone) => writeOffset(zone?.offset),
  Z: (_, zone) => zone?.str() ?? '',
  '%': () => '%',
};

const FILLS: Record<string, string> = { '-': '', _: ' ', '0': '0' };

/** Python's `strftime` on Linux, with flags such as that of `%-d`. Unknown directives stay as they are. */
export function strftime(format: string, moment: Moment, zone: PyTimeZone | null = null): string {
  let padding = 0;
  return format.replace(/%([-_0^]?)(\d*)[EO]?(:z|.)/gs, (all, flag: string, width: string, code: string) => {
    padding += Number(width);
    checkTextLength(padding);
    const [read, usualWidth, fill = '0'] = NUMBERS[code] ?? [];
    if (read) return String(read(moment)).padStart(Number(width || usualWidth), FILLS[flag] ?? fill);
    const composite = COMPOSITES[code];
    const text = composite ? strftime(composite, moment) : TEXTS[code]?.(moment, zone);
    return (flag === '^' ? text?.toUpperCase() : text)?.padStart(Number(width)) ?? all;
  });
}
