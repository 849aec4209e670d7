"""An exception's message and traceback as the log shows them."""

import os
import sys
from traceback import StackSummary, TracebackException

from robot.errors import RobotError
from robot.utils.unic import safe_str

_GENERIC_NAMES = ("AssertionError", "Error", "Exception", "RuntimeError")
_PACKAGES = os.path.dirname(os.path.dirname(os.path.dirname(__file__)))
_HIDDEN = (f"{_PACKAGES}/robopad/", "<frozen importlib")
# These are hidden too when they lead to users' code, but not when users' code calls them.
_LEADING = (_PACKAGES, os.path.dirname(os.__file__))
_HEADER = "Traceback (most recent call last):\n"


class ErrorDetails:
    """Without `error`, it describes the exception that is being handled."""

    def __init__(
        self, error: BaseException | None = None, full_traceback: bool = True, exclude_robot_traces: bool = True
    ) -> None:
        self.error = sys.exception() if error is None else error
        self._full_traceback = full_traceback
        self._exclude_robot_traces = exclude_robot_traces

    @property
    def message(self) -> str:
        name, text = type(self.error).__name__, safe_str(self.error)
        if not text:
            return name
        if name in _GENERIC_NAMES or isinstance(self.error, RobotError) or has_flag(self.error, "ROBOT_SUPPRESS_NAME"):
            return text
        return (
            f"*HTML* {name}: {text.removeprefix('*HTML*').lstrip()}" if text.startswith("*HTML*") else f"{name}: {text}"
        )

    @property
    def traceback(self) -> str:
        if self.error is None:
            return ""
        summary = TracebackException.from_exception(self.error)
        if self._exclude_robot_traces:
            _hide_framework(summary)
        if self._full_traceback:
            text = "".join(summary.format())
            return (
                text if summary.stack or summary.__cause__ or summary.__context__ else f"{_HEADER}  None\n{text}"
            ).rstrip()
        lines = summary.stack.format()
        if isinstance(self.error, SyntaxError):
            lines += list(summary.format_exception_only())[:-1]
        return _HEADER + ("".join(lines).rstrip() or "  None")


def has_flag(error: object, name: str) -> bool:
    """An exception's own `__getattr__` may raise anything."""
    try:
        return bool(getattr(error, name, False))
    except Exception:
        return False


def _hide_framework(summary: TracebackException | None) -> None:
    while summary:
        frames = [frame for frame in summary.stack if not frame.filename.startswith(_HIDDEN)]
        while frames and frames[0].filename.startswith(_LEADING):
            del frames[0]
        summary.stack = StackSummary.from_list(frames)
        summary = summary.__cause__ or summary.__context__


def get_error_message() -> str:
    return ErrorDetails().message


def get_error_details(full_traceback: bool = True, exclude_robot_traces: bool = True) -> tuple[str, str]:
    details = ErrorDetails(None, full_traceback, exclude_robot_traces)
    return details.message, details.traceback
