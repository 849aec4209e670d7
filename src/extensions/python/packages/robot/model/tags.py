"""Tags, and the patterns that match them."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any

from robopad import host
from robot.model.modelobject import as_tuple
from robot.utils.normalizing import normalize

_SPECIAL = re.compile(r"[*?[&]|AND|OR|NOT")


def _key(tag: str) -> str:
    return normalize(tag, ignore="_")


def _matches(tags: Iterable[str], patterns: Iterable[str]) -> bool:
    tags, patterns = list(tags), list(map(str, patterns))
    if any(map(_SPECIAL.search, patterns)):
        return host.call("match_tags", host.Data(tags), host.Data(patterns))
    return not set(map(_key, tags)).isdisjoint(map(_key, patterns))


class Tags(Sequence[str]):
    """Sorted, and without duplicates. Case, spaces and underscores do not count, and `in` takes a pattern."""

    def __init__(self, tags: Iterable[str] | None = (), on_change: Callable[[], None] | None = None) -> None:
        self._on_change = on_change
        self._tags = self._normalize(as_tuple(tags))

    @staticmethod
    def _normalize(tags: Iterable[object]) -> tuple[str, ...]:
        by_key: dict[str, str] = {}
        for tag in map(str, tags):
            by_key.setdefault(_key(tag), tag)
        return tuple(by_key[key] for key in sorted(by_key) if key not in ("", "none"))

    def _replace(self, tags: Iterable[object]) -> None:
        self._tags = self._normalize(tags)
        if self._on_change:
            self._on_change()

    def add(self, tags: Iterable[str], remove_negated: bool = False) -> None:
        given = as_tuple(tags)
        negated = [tag for tag in given if remove_negated and tag.startswith("-")]
        self._replace([*self, *(tag for tag in given if tag not in negated)])
        if negated:
            self.remove([tag[1:] for tag in negated])

    def remove(self, tags: Iterable[str]) -> None:
        patterns = as_tuple(tags)
        self._replace([tag for tag in self if not _matches([tag], patterns)])

    def match(self, tags: Iterable[str]) -> bool:
        return _matches(self, as_tuple(tags))

    def robot(self, name: str) -> bool:
        """Whether it has the reserved tag `robot:name`."""
        return _key(f"robot:{name}") in map(_key, self)

    def __contains__(self, tags: Any) -> bool:
        return self.match(tags)

    def __getitem__(self, index: Any) -> Any:
        tags: Any = self._tags
        return tags[index]

    def __iter__(self) -> Iterator[str]:
        return iter(self._tags)

    def __len__(self) -> int:
        return len(self._tags)

    def __add__(self, other: Iterable[str]) -> Tags:
        return Tags([*self, *as_tuple(other)])

    def __eq__(self, other: Any) -> bool:
        return hasattr(other, "__iter__") and list(map(_key, self)) == list(map(_key, Tags(other)))

    def __str__(self) -> str:
        return f"[{', '.join(self)}]"

    def __repr__(self) -> str:
        return repr(list(self))

    def to_dict(self) -> tuple[str, ...]:
        return self._tags


class TagPatterns:
    """Matches the tags that any of its patterns does."""

    def __init__(self, patterns: Iterable[str] | None = ()) -> None:
        self._patterns = tuple(Tags(patterns))

    def match(self, tags: Iterable[str]) -> bool:
        return _matches(as_tuple(tags), self._patterns)

    def __contains__(self, tag: str) -> bool:
        return self.match(tag)

    def __iter__(self) -> Iterator[str]:
        return iter(self._patterns)

    def __len__(self) -> int:
        return len(self._patterns)
