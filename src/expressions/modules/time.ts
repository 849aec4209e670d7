import type { NamedTuple } from '../../values/containers/named-tuple';
import { PyTuple } from '../../values/containers/tuple';
import { checkClock, checkDay, fromWallTime, type Moment, SECOND, toWallTime } from '../../values/dates/calendar';
import { timeTuple } from '../../values/dates/day-members';
import { localInstant, localOffset, localZoneName } from '../../values/dates/local-zone';
import { strftime } from '../../values/dates/strftime';
import { strptime } from '../../values/dates/strptime';
import { PyTimeZone } from '../../values/dates/timezone';
import { Declined } from '../../values/declined';
import { isPyError, typeError, valueError } from '../../values/errors';
import { expectIndex, expectInteger, expectText, isInteger } from '../../values/expect';
import { truncate } from '../../values/numbers/floats';
import { messageTypeName } from '../../values/types';
import type { Value } from '../../values/value';
import type { Interpreter } from '../interpreter';
import { PyModule } from '../module';
import type { World } from '../world';

const ASCTIME = '%a %b %e %H:%M:%S %Y';

export function createTime({ world }: Interpreter): PyModule {
  const seconds = (): number => world.clock.now() / 1000;
  const nanoseconds = (): bigint => BigInt(Math.round(world.clock.now() * 1000)) * 1000n;
  const instantOf = (timestamp: Value): bigint => {
    const given = timestamp ?? seconds();
    return (typeof given === 'number' ? truncate(Math.floor(given)) : expectInteger(given)) * SECOND;
  };
  const [standard, summer] = seasonalOffsets(instantOf(null));
  const localTime = (timestamp: Value = null): NamedTuple => {
    const instant = instantOf(timestamp);
    const offset = localOffset(instant);
    return timeTuple(fromWallTime(instant + offset), Number(offset > seasonalOffsets(instant)[0]));
  };
  return new PyModule('time', {
    inC: {
      timezone: -standard / SECOND,
      altzone: -summer / SECOND,
      daylight: BigInt(standard !== summer),
      'time()': seconds,
      'monotonic()': seconds,
      'perf_counter()': seconds,
      'time_ns()': nanoseconds,
      'monotonic_ns()': nanoseconds,
      'perf_counter_ns()': nanoseconds,
      'sleep(seconds, /)': (duration) => sleep(world, duration),
      'gmtime(seconds?, /)': (timestamp = null) => timeTuple(fromWallTime(instantOf(timestamp)), 0),
      'localtime(seconds?, /)': localTime,
      'mktime(tuple, /)': (fields) => {
        // A tuple that says whether summer time is in force can contradict the zone, which the C library resolves.
        const instant = localInstant(toWallTime(momentOf(fields)));
        const claimed = fields instanceof PyTuple ? expectIndex(fields.items[8] ?? null) : -1;
        const isSummer = localOffset(instant) > seasonalOffsets(instant)[0];
        if (claimed >= 0 && claimed > 0 !== isSummer)
          throw new Declined("'time.mktime' against the zone's summer time");
        return Number(instant / SECOND);
      },
      'asctime(tuple?, /)': (fields = localTime()) => strftime(ASCTIME, momentOf(fields)),
      'ctime(seconds?, /)': (timestamp = null) => strftime(ASCTIME, momentOf(localTime(timestamp))),
      'strftime(format, tuple?, /)': (format, fields?) => {
        const text = expectText(format, 'strftime() argument 1');
        const moment = momentOf(fields === undefined ? localTime() : fields);
        if (!/%[-_0^]?[zZ]/.test(text)) return strftime(text, moment);
        if (fields !== undefined) throw new Declined("'time.strftime' with the zone of a tuple");
        const now = instantOf(null);
        return strftime(text, moment, new PyTimeZone(localOffset(now), localZoneName(now)));
      },
      'strptime(string, format?, /)': (text, format = '%a %b %d %H:%M:%S %Y') => {
        const [moment] = strptime(
          expectText(text, 'strptime() argument 0'),
          expectText(format, 'strptime() argument 1'),
        );
        checkDay(moment);
        return timeTuple(moment);
      },
    },
  });
}

/** The local offsets from UTC in winter and in summer, in the year of an instant. */
function seasonalOffsets(instant: bigint): [standard: bigint, summer: bigint] {
  const moment = fromWallTime(instant);
  const offsetIn = (month: number): bigint => localOffset(toWallTime({ ...moment, month, day: 1 }));
  const [january, july] = [offsetIn(1), offsetIn(7)];
  return january <= july ? [january, july] : [july, january];
}

function momentOf(fields: Value): Moment {
  if (!(fields instanceof PyTuple)) throw typeError('Tuple or struct_time argument required');
  const [year = 0, month = 0, day = 0, hour = 0, minute = 0, second = 0] = fields.items.map(expectIndex);
  const moment = { year, month, day, hour, minute, second, microsecond: 0 };
  try {
    checkDay(moment);
    checkClock(moment);
    if (fields.items.length === 9) return moment;
  } catch (error) {
    if (!isPyError(error, 'ValueError')) throw error;
  }
  throw new Declined('a time tuple that is not a valid date and time');
}

function sleep(world: World, duration: Value): null {
  if (typeof duration !== 'number' && !isInteger(duration)) {
    throw typeError(`'${messageTypeName(duration)}' object cannot be interpreted as an integer or float`);
  }
  if (Number.isNaN(duration)) throw valueError('Invalid value NaN (not a number)');
  if (Number(duration) < 0) throw valueError('sleep length must be non-negative');
  (world.block ?? block)(Number(duration) * 1000);
  return null;
}

/** An expression cannot yield to the event loop. Where there is no shared memory to wait on, all it can do is spin. */
function block(milliseconds: number): void {
  const end = performance.now() + milliseconds;
  if (typeof SharedArrayBuffer !== 'undefined')
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
  while (performance.now() < end);
}
