"""The containers that the engine has its own twins of. See `bridge/twins.ts`."""

from collections import Counter, OrderedDict
from collections.abc import Iterator, Sequence
from gc import get_referents
from itertools import batched, chain, filterfalse
from operator import is_
from sys import getrefcount
from typing import Any

from robot.utils.dotdict import DotDict

KINDS: dict[str, type] = {kind.__name__: kind for kind in (list, dict, DotDict, OrderedDict, Counter, set, bytearray)}
CONTAINER_TYPES = frozenset(KINDS.values())

# The twin's own reference, and the one that `getrefcount` is given.
_UNUSED = 2
_BLOCK_SIZE = 64
# Messages between the times that blocks are taken apart.
_REVIEW_INTERVAL = 256


class Twin:
    __slots__ = ("block", "container", "content", "kept", "number")

    def __init__(self, number: int, container: Any) -> None:
        self.number = number
        self.container = container
        # As the engine knows it.
        self.content: Sequence[Any] = ()
        # How many items of `content` the engine has, while the rest are unsent.
        self.kept = 0
        self.block: _Block | None = None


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


def _fits_block(twin: Twin) -> bool:
    return twin.container.__class__ is not bytearray


def _is_mapping(container: object) -> bool:
    return isinstance(container, dict)


class _Block:
    """Twins that Python code holds on to. Checking many at once keeps the loops in C, which is several times faster."""

    def __init__(self, twins: list[Twin]) -> None:
        self.twins = twins
        self._containers = [twin.container for twin in twins]
        self._mappings = list(filter(_is_mapping, self._containers))
        self._sizes = list(map(len, self._containers))
        self._items = tuple(self._read_items())
        self.is_outdated = False
        for twin in twins:
            twin.block = self

    def dissolve(self) -> list[Twin]:
        for twin in self.twins:
            twin.block = None
        return self.twins

    def is_intact(self) -> bool:
        return (
            not self.is_outdated
            and list(map(len, self._containers)) == self._sizes
            and all(map(is_, self._read_items(), self._items, strict=False))
        )

    def _read_items(self) -> Iterator[object]:
        # The collector's view has the items of lists and the values of dictionaries, but not their keys.
        return chain(get_referents(*self._containers), *self._mappings)


class Twins:
    def __init__(self) -> None:
        self._by_number: dict[int, Twin] = {}
        self._by_identity: dict[int, Twin] = {}
        # Each twin is in a block, or else here.
        self._loose: list[Twin] = []
        self._blocks: list[_Block] = []
        self._rounds = 0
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
        self._rounds += 1
        # A block holds its containers, so only a loose twin can be seen to be unused.
        reviews = self._rounds % _REVIEW_INTERVAL == 0
        blocks, self._blocks = self._blocks, []
        for block in blocks:
            if not reviews and block.is_intact():
                self._blocks.append(block)
            else:
                self._loose += block.dissolve()
        for twin in filter(_has_changed, self._loose):
            self._note(twin)

    def fill(self, twin: Twin, kept: int, content: list[Any]) -> None:
        container = twin.container
        if twin.block:
            twin.block.is_outdated = True
        if not kept:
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
        for twin in self._loose:
            if getrefcount(twin.container) <= _UNUSED:
                released.append(twin.number)
                del self._by_number[twin.number], self._by_identity[id(twin.container)]
                twin.container = None
                twin.content = ()
        if released:
            self._loose = [twin for twin in self._loose if twin.container is not None]
        if len(self._loose) >= _BLOCK_SIZE:
            self._blocks += map(_Block, map(list, batched(filter(_fits_block, self._loose), _BLOCK_SIZE, strict=False)))
            self._loose = [*filterfalse(_fits_block, self._loose)]
        return released

    def _note(self, twin: Twin) -> None:
        known, twin.content = twin.content, _content_of(twin.container)
        has_grown = twin.container.__class__ is list and len(twin.content) > len(known)
        twin.kept = len(known) if has_grown and all(map(is_, twin.content, known, strict=False)) else 0
        self.unsent.append(twin)

    def _add(self, number: int, container: object) -> Twin:
        twin = self._by_number[number] = self._by_identity[id(container)] = Twin(number, container)
        self._loose.append(twin)
        return twin
