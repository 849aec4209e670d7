"""Durations and moments in Robot Framework's formats."""

import re
import time
from datetime import datetime, timedelta
from typing import Any

from robopad import host


def timestr_to_secs(timestr: object, round_to: int | None = 3) -> float:
    """Reads `90`, `1 min 30 s`, `01:30` or a `timedelta`."""
    if isinstance(timestr, timedelta):
        return timestr.total_seconds()
    seconds = host.call("parse_duration", str(timestr)) if isinstance(timestr, (str, int, float)) else None
    if seconds is None:
        raise ValueError(f"Invalid time string '{timestr}'.")
    return seconds if round_to is None else round(seconds, round_to)


def secs_to_timestr(secs: float | timedelta, compact: bool = False) -> str:
    """`1 minute 30 seconds`, or `1min 30s` when compact."""
    return host.call("format_duration", float(_seconds(secs)), bool(compact))


def _seconds(duration: float | timedelta) -> float:
    return duration.total_seconds() if isinstance(duration, timedelta) else duration


def elapsed_time_to_string(elapsed: float | timedelta, include_millis: bool = True, seconds: bool = False) -> str:
    """`00:01:30.000`. A number counts milliseconds, unless `seconds` is true."""
    length = _seconds(elapsed) if seconds or isinstance(elapsed, timedelta) else elapsed / 1000
    whole, millis = divmod(round(abs(length) * 1000), 1000) if include_millis else (round(abs(length)), 0)
    clock = f"{'-' if length < 0 else ''}{whole // 3600:02}:{whole // 60 % 60:02}:{whole % 60:02}"
    return f"{clock}.{millis:03}" if include_millis else clock


def get_time(format: str = "timestamp", time_: float | None = None) -> Any:
    """As the keyword `Get Time`."""
    return host.call("format_moment", float(time.time() if time_ is None else time_), format)


def parse_time(timestr: object) -> int:
    """Seconds since 1970 for a timestamp, a number, or text such as `NOW - 1 day`."""
    return int(host.call("read_moment", timestr))


def parse_timestamp(timestamp: str | datetime) -> datetime:
    """Reads `2026-01-15 12:00:00.123` with any separators. The end may be left out."""
    if isinstance(timestamp, datetime):
        return timestamp
    digits = re.sub(r"[-_ :.T]", "", timestamp)
    try:
        return datetime.strptime(digits.ljust(20, "0"), "%Y%m%d%H%M%S%f")
    except ValueError:
        raise ValueError(f"Invalid timestamp '{timestamp}'.") from None


def timestamp_to_secs(timestamp: str, seps: object = None) -> float:
    return round(parse_timestamp(timestamp).timestamp(), 3)


def get_timestamp(daysep: str = "", daytimesep: str = " ", timesep: str = ":", millissep: str | None = ".") -> str:
    return secs_to_timestamp(time.time(), (daysep, daytimesep, timesep, millissep))


def secs_to_timestamp(secs: float, seps: tuple[str | None, ...] | None = None, millis: bool = False) -> str:
    day, between, clock, *rest = seps or ("", " ", ":", "." if millis else None)
    moment = datetime.fromtimestamp(round(secs, 3))
    text = moment.strftime(f"%Y{day}%m{day}%d{between}%H{clock}%M{clock}%S")
    return f"{text}{rest[0]}{moment.microsecond // 1000:03}" if rest and rest[0] else text


def get_elapsed_time(start_time: str | None, end_time: str | None) -> int:
    """Milliseconds between two timestamps."""
    if not start_time or not end_time:
        return 0
    return round((parse_timestamp(end_time) - parse_timestamp(start_time)).total_seconds() * 1000)
