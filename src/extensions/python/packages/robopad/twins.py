"""The containers that the engine has its own twins of. See `bridge/twins.ts`."""

from collections import Counter, OrderedDict
from collections.abc import Sequence
from itertools import chain
from operator import is_
from sys import getrefcount
from typing import Any

from robot.utils.dotdict import DotDict

KINDS: dict[str, type] = {kind.__name__: kind for kind in (list, dict, DotDict, OrderedDict, Counter, set, bytearray)}
CONTAINER_TYPES = frozenset(KINDS.values())

# The twin's own reference, and the one that `getrefcount` is given.
_UNUSED = 2


class Twin:
    __slots__ = ("container", "content", "number")

    def __init__(self, number: int, container: Any) -> None:
        self.number = number
        self.container = container
        # As the engine knows it.
        self.content: Sequence[Any] = ()


def _content_of(container: Any) -> Sequence[Any]:
    kind = container.__class__
    if kind is list or kind is set:
        return tuple(container)
    if kind is bytearray:
        return (container.decode("latin-1"),)
    return tuple(chain.from_iterable(container.items()))


def _has_changed(twin: Twin) -> bool:
    known = twin.content
    if twin.container.__class__ is bytearray:
        return _content_of(twin.container) != tuple(known)
    content = twin.container if twin.container.__class__ is list else _content_of(twin.container)
    return len(content) != len(known) or not all(map(is_, content, known, strict=True))


class Twins:
    def __init__(self) -> None:
        self._by_number: dict[int, Twin] = {}
        self._by_identity: dict[int, Twin] = {}
        # The engine's numbers are odd.
        self._next_number = 0
        self.unsent: list[Twin] = []

    def share(self, container: object) -> int:
        twin = self._by_identity.get(id(container))
        if twin is None:
            twin = self._add(self._next_number, container)
            self._next_number += 2
            self._note(twin)
        return twin.number

    def find(self, number: int, kind: str) -> Twin:
        """A new one is empty until `fill`."""
        return self._by_number.get(number) or self._add(number, KINDS[kind]())

    def note_changes(self) -> None:
        for twin in filter(_has_changed, self._by_number.values()):
            self._note(twin)

    def fill(self, twin: Twin, content: list[Any]) -> None:
        container = twin.container
        container.clear()
        if container.__class__ is list:
            container.extend(content)
        elif container.__class__ is set:
            container.update(content)
        elif container.__class__ is bytearray:
            container.extend(content[0].encode("latin-1"))
        else:
            for key, value in zip(content[::2], content[1::2], strict=True):
                container[key] = value
        twin.content = _content_of(container)

    def release_unused(self) -> list[int]:
        """Forgets those that no Python code can reach. Items are newer than their container, so they go with it."""
        released: list[int] = []
        for twin in list(self._by_number.values()):
            if getrefcount(twin.container) <= _UNUSED:
                released.append(twin.number)
                del self._by_number[twin.number], self._by_identity[id(twin.container)]
                twin.container = None
                twin.content = ()
        return released

    def _note(self, twin: Twin) -> None:
        twin.content = _content_of(twin.container)
        self.unsent.append(twin)

    def _add(self, number: int, container: object) -> Twin:
        twin = self._by_number[number] = self._by_identity[id(container)] = Twin(number, container)
        return twin
