import { DAY, SECOND } from './calendar';

// Instants, wall times and offsets are all in microseconds.

/** How far the local clock is ahead of UTC at an instant. */
export function localOffset(instant: bigint): bigint {
  const minutes = new Date(Number(instant / 1000n)).getTimezoneOffset() || 0;
  return BigInt(Math.round(-minutes * 60)) * SECOND;
}

/** The instant of a local wall time. Where clocks change, `fold` 1 chooses the offset after the change. */
export function localInstant(wallTime: bigint, fold = 0): bigint {
  const [before, after] = [localOffset(wallTime - DAY), localOffset(wallTime + DAY)];
  const [preferred, other] = fold ? [after, before] : [before, after];
  const fits = (offset: bigint): boolean => localOffset(wallTime - offset) === offset;
  return wallTime - (!fits(preferred) && fits(other) ? other : preferred);
}

export function localZoneName(instant: bigint): string {
  const parts = new Intl.DateTimeFormat('en', { timeZoneName: 'short' }).formatToParts(Number(instant / 1000n));
  return parts.find(({ type }) => type === 'timeZoneName')?.value ?? 'UTC';
}

export function currentInstant(): bigint {
  return BigInt(Date.now()) * 1000n;
}
