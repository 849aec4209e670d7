"""Writing to the log and the console."""

import sys
from typing import Literal, get_args

from robopad import host
from robot.utils.unic import safe_str

LogLevel = Literal["TRACE", "DEBUG", "INFO", "CONSOLE", "HTML", "WARN", "ERROR"]
LOGLEVEL = LogLevel

_LEVELS = frozenset(get_args(LogLevel))


def write(msg: object, level: LogLevel = "INFO", html: bool = False, console: bool | None = None) -> None:
    """By default only warnings and errors also reach the console."""
    if level.upper() not in _LEVELS:
        raise ValueError(f"Invalid log level '{level}'.")
    host.call("log", safe_str(msg), level.upper(), bool(html), None if console is None else bool(console))


def trace(msg: object, html: bool = False) -> None:
    write(msg, "TRACE", html)


def debug(msg: object, html: bool = False) -> None:
    write(msg, "DEBUG", html)


def info(msg: object, html: bool = False, also_console: bool = False, console: bool = False) -> None:
    write(msg, "INFO", html, also_console or console)


def warn(msg: object, html: bool = False, console: bool = True) -> None:
    write(msg, "WARN", html, console)


def error(msg: object, html: bool = False, console: bool = True) -> None:
    write(msg, "ERROR", html, console)


def console(msg: object, newline: bool = True, stream: Literal["stdout", "stderr"] = "stdout") -> None:
    target = sys.__stderr__ if stream.lower() == "stderr" else sys.__stdout__
    print(safe_str(msg), end="\n" if newline else "", file=target, flush=True)
