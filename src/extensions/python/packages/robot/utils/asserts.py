"""Assertions whose messages suit a log."""

from collections.abc import Callable
from typing import Any, NoReturn

from robot.utils.robottypes import type_name
from robot.utils.unic import safe_str

type Formatter = Callable[[Any], str]


def fail(msg: object = None) -> NoReturn:
    raise AssertionError() if msg is None else AssertionError(msg)


def _fail_with(msg: object, values: bool, details: str) -> NoReturn:
    fail(details if not msg else f"{msg}: {details}" if values else msg)


def assert_true(expr: object, msg: object = None) -> None:
    if not expr:
        fail(msg)


def assert_false(expr: object, msg: object = None) -> None:
    if expr:
        fail(msg)


def assert_none(obj: object, msg: object = None, values: bool = True) -> None:
    if obj is not None:
        _fail_with(msg, values, f"{obj!r} is not None")


def assert_not_none(obj: object, msg: object = None, values: bool = True) -> None:
    if obj is None:
        _fail_with(msg, values, "is None")


def assert_raises[Raised: BaseException](
    exc_class: type[Raised], callable_obj: Callable[..., object], *args: object, **kwargs: object
) -> Raised:
    """Returns the exception."""
    try:
        callable_obj(*args, **kwargs)
    except exc_class as error:
        return error
    fail(f"{getattr(exc_class, '__name__', exc_class)} not raised")


def assert_raises_with_msg(
    exc_class: type[BaseException],
    expected_msg: str,
    callable_obj: Callable[..., object],
    *args: object,
    **kwargs: object,
) -> None:
    error = assert_raises(exc_class, callable_obj, *args, **kwargs)
    assert_equal(expected_msg, str(error), "Correct exception but wrong message")


def assert_equal(
    first: object, second: object, msg: object = None, values: bool = True, formatter: Formatter | None = None
) -> None:
    if first == second:
        return
    left, right = map(formatter or safe_str, (first, second))
    if left == right:
        left, right = f"{left} ({type_name(first)})", f"{right} ({type_name(second)})"
    _fail_with(msg, values, f"{left} != {right}")


def assert_not_equal(
    first: object, second: object, msg: object = None, values: bool = True, formatter: Formatter | None = None
) -> None:
    if first == second:
        _fail_with(msg, values, " == ".join(map(formatter or safe_str, (first, second))))


def assert_almost_equal(first: float, second: float, places: int = 7, msg: object = None, values: bool = True) -> None:
    if round(second - first, places) != 0:
        _fail_with(msg, values, f"{first} != {second} within {places} places")


def assert_not_almost_equal(
    first: float, second: float, places: int = 7, msg: object = None, values: bool = True
) -> None:
    if round(second - first, places) == 0:
        _fail_with(msg, values, f"{first} == {second} within {places} places")
