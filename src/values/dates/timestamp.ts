import { valueError } from '../errors';
import { PyDateTime } from './datetime';

/** Reads Robot Framework's timestamp: only the digits count, and the missing ones at the end are zeros. */
export function readTimestamp(text: string): PyDateTime {
  const written = text.replace(/\D/g, '');
  if (written.length < 8 || written.length > 20) throw valueError(`Invalid timestamp '${text}'.`);
  const digits = written.padEnd(20, '0');
  const read = (start: number, end = start + 2): number => Number(digits.slice(start, end));
  try {
    return new PyDateTime({
      year: read(0, 4),
      month: read(4),
      day: read(6),
      hour: read(8),
      minute: read(10),
      second: read(12),
      microsecond: read(14, 20),
    });
  } catch {
    // Robot Framework's message is the one that `strptime` gives.
    const separated = digits.replace(/^(....)(..)(..)(..)(..)(..)/, '$1-$2-$3 $4:$5:$6.');
    return PyDateTime.parse(separated, '%Y-%m-%d %H:%M:%S.%f');
  }
}
