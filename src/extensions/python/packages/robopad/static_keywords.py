"""Keywords that are a library's own functions or methods."""

import inspect
import linecache
from functools import cached_property, partial, partialmethod
from typing import Any

from robopad.keywords import Keyword
from robopad.signatures import signature_of
from robot.errors import DataError
from robot.utils.error import ErrorDetails
from robot.utils.misc import printable_name
from robot.utils.robottypes import is_list_like, type_name
from robot.utils.unic import safe_str

# A `def` is at most this far below its first decorator.
_MAX_DECORATOR_LINES = 50


def keyword_names(instance: Any) -> list[str]:
    automatic = getattr(instance, "ROBOT_AUTO_KEYWORDS", True)
    exported = getattr(instance, "__all__", None) if inspect.ismodule(instance) else None
    return [
        name
        for name in dir(instance)
        if (exported is None or name in exported)
        and _is_keyword(instance, name, automatic and not name.startswith("_"))
    ]


def _is_keyword(instance: Any, name: str, automatic: bool) -> bool:
    try:
        # Reading a property would run it.
        member: Any = inspect.getattr_static(instance, name, None) or getattr(instance, name)
        member = member.__func__ if member.__class__ in (classmethod, staticmethod) else member
        if not automatic and not hasattr(member, "robot_name"):
            return False
        if isinstance(member, cached_property) or not (_is_function(member) or isinstance(member, partialmethod)):
            return False
        find_method(instance, name)
    except Exception:
        return False
    return True


def _is_function(candidate: object) -> bool:
    return inspect.isroutine(candidate) or isinstance(candidate, partial)


def find_method(instance: object, name: str) -> Any:
    try:
        method = getattr(instance, name)
    except Exception as error:
        raise DataError(f"Getting handler method failed: {ErrorDetails(error).message}") from None
    if not _is_function(method):
        raise DataError("Not a method or function.")
    if getattr(method, "robot_not_keyword", False):
        raise DataError("Not exposed as a keyword.")
    return method


def create_keyword(instance: object, method_name: str) -> Keyword:
    def runner(current: object, positional: tuple[object, ...], named: dict[str, object]) -> object:
        return getattr(current, method_name)(*positional, **named)

    method = find_method(instance, method_name)
    name = getattr(method, "robot_name", None) or printable_name(method_name, code_style=True)
    if not name:
        raise DataError("Keyword name cannot be empty.")
    tags = getattr(method, "robot_tags", ())
    if not is_list_like(tags):
        raise DataError(f"Expected tags to be list-like, got {type_name(tags)}.")
    doc = inspect.getdoc(method) or ""
    return Keyword(runner, safe_str(name), doc, list(map(safe_str, tags)), signature_of(method), *_place_of(method))


def _place_of(method: Any) -> tuple[str | None, int | None]:
    code = getattr(inspect.unwrap(getattr(method, "func", method)), "__code__", None)
    if code is None:
        return None, None
    lines = range(code.co_firstlineno, code.co_firstlineno + _MAX_DECORATOR_LINES)
    starts = (n for n in lines if linecache.getline(code.co_filename, n).lstrip().startswith(("def ", "async def ")))
    return code.co_filename, lines.start if code.co_name == "<lambda>" else next(starts, lines.start)
