"""Calling the engine. Its services are in `src/extensions/python/services`."""

from collections.abc import Callable
from typing import Any


class Data:
    """Crosses as plain JSON in place of Python's values. `Live` marks a value inside it."""

    def __init__(self, content: object) -> None:
        self.content = content


class Live:
    def __init__(self, value: object) -> None:
        self.value = value


# An operation returns this for "there is none", where None would be a value.
ABSENT = object()

transport: Callable[[str, tuple[object, ...]], Any] | None = None


def call(service: str, *args: object) -> Any:
    """Data that the engine returns arrives as lists and dictionaries."""
    if transport is None:
        raise RuntimeError("The engine is not connected.")
    return transport(service, args)
