"""The ways in which a library logs besides `robot.api.logger`: printing, and the `logging` module."""

import logging
import re
import sys
from io import StringIO

from robopad import host
from robot.api import logger
from robot.errors import TimeoutExceeded
from robot.utils.error import ErrorDetails
from robot.utils.unic import safe_str

_MARKER = re.compile(r"^\*(TRACE|DEBUG|INFO|CONSOLE|HTML|WARN|ERROR)(?::(\d+(?:\.\d+)?))?\*", re.MULTILINE)
_LEVELS: dict[logger.LogLevel, int] = {
    "ERROR": logging.ERROR,
    "WARN": logging.WARNING,
    "INFO": logging.INFO,
    "DEBUG": logging.DEBUG,
    "TRACE": logging.NOTSET,
}

_wants_tracebacks = False


def set_level(level: str, explains: bool = False) -> None:
    """A run that explains itself shows tracebacks at any level."""
    global _wants_tracebacks
    _wants_tracebacks = explains or level in ("DEBUG", "TRACE")
    logging.getLogger().setLevel(next((number for name, number in _LEVELS.items() if name == level), logging.CRITICAL))


def wants_tracebacks() -> bool:
    return _wants_tracebacks


def _level_of(record: logging.LogRecord) -> logger.LogLevel:
    for name, number in _LEVELS.items():
        if record.levelno >= number:
            return name
    return "TRACE"


class RobotHandler(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        level = _level_of(record)
        try:
            message = self.format(record)
        except TimeoutExceeded:
            raise
        except Exception as error:
            details = ErrorDetails(error)
            logger.write(f"Failed to log following message properly: {safe_str(record.msg)}", level)
            logger.debug(f"{details.message}\n{details.traceback}")
        else:
            logger.write(message, level)


class _Capture(StringIO):
    """Library code may close it, or keep it after the keyword has ended."""

    def close(self) -> None:
        pass


class Captured:
    """Logs what is printed inside the `with` block, as that ends."""

    def __enter__(self) -> None:
        self._originals = sys.stdout, sys.stderr
        self._captures = sys.stdout, sys.stderr = _Capture(), _Capture()

    def __exit__(self, *_: object) -> None:
        sys.stdout, sys.stderr = self._originals
        printed, errors = self._captures[0].getvalue(), self._captures[1].getvalue()
        if printed:
            _log_printed(printed)
        if errors:
            _log_printed(errors)
            logger.console(errors, newline=False, stream="stderr")


def _log_printed(text: str) -> None:
    unmarked, *marked = _MARKER.split(text.strip())
    if unmarked:
        host.call("log", unmarked.strip(), "INFO")
    for level, time, message in zip(marked[::3], marked[1::3], marked[2::3], strict=True):
        host.call("log", message.strip(), level, False, None, time and float(time))
