import type { Host } from '../../../engine/host';
import { formatMoment, readMoment } from '../../../libraries/clock-time';
import { escapeCell, splitFromEquals, unescapeCell } from '../../../syntax/escapes';
import { formatDuration, parseDuration } from '../../../text/durations';
import { PyTuple } from '../../../values/containers/tuple';
import { str } from '../../../values/repr';
import { prettyRepr } from '../../../values/robot-view';
import type { Services } from '../bridge/bridge';

/** The conventions that `robot.utils` shares with the engine, so that the two cannot disagree. */
export function textServices({ clock }: Host): Services {
  return {
    parse_duration: (text) => parseDuration(str(text)),
    format_duration: (seconds, compact) => formatDuration(Number(seconds), { compact: compact === true }),
    read_moment: (time) => readMoment(time, clock.now()),
    format_moment: (seconds, format) => formatMoment(Number(seconds), str(format)),
    escape: (text) => escapeCell(str(text)),
    unescape: (text) => unescapeCell(str(text)),
    split_from_equals: (text) => new PyTuple(splitFromEquals(str(text)).map((part) => part ?? null)),
    pretty_repr: (value, width) => prettyRepr(value, Number(width)),
  };
}
