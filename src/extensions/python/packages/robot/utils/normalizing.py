"""Comparing names regardless of case and spaces."""

import re
from collections.abc import Iterable, Iterator, Mapping, MutableMapping, Sequence
from typing import Any, Self

from robot.utils.robottypes import is_dict_like, type_name


def normalize(string: str, ignore: Sequence[str] = (), caseless: bool = True, spaceless: bool = True) -> str:
    if spaceless:
        string = "".join(string.split())
    if caseless:
        string = string.casefold()
    for text in ignore:
        string = string.replace(text.casefold() if caseless else text, "")
    return string


def normalize_whitespace(string: str) -> str:
    return re.sub(r"\s", " ", string)


class NormalizedDict[Value](MutableMapping[str, Value]):
    """Its keys are compared as `normalize` gives them, and come in that order. Each keeps its first spelling."""

    def __init__(
        self,
        initial: Mapping[str, Value] | Iterable[tuple[str, Value]] | None = None,
        ignore: Sequence[str] = (),
        caseless: bool = True,
        spaceless: bool = True,
    ) -> None:
        self._rules = (ignore, caseless, spaceless)
        self._entries: dict[str, tuple[str, Value]] = {}
        self.update(initial or {})

    @property
    def normalized_keys(self) -> tuple[str, ...]:
        return tuple(self._entries)

    def _normalize(self, key: object) -> str:
        if not isinstance(key, str):
            raise TypeError(f"{type(self).__name__} only accepts strings as keys, got {type_name(key)}.")
        return normalize(key, *self._rules)

    def __contains__(self, key: object) -> bool:
        return isinstance(key, str) and self._normalize(key) in self._entries

    def __getitem__(self, key: str) -> Value:
        return self._entries[self._normalize(key)][1]

    def __setitem__(self, key: str, value: Value) -> None:
        normalized = self._normalize(key)
        self._entries[normalized] = (self._entries.get(normalized, (key,))[0], value)

    def __delitem__(self, key: str) -> None:
        del self._entries[self._normalize(key)]

    def __iter__(self) -> Iterator[str]:
        return (self._entries[key][0] for key in sorted(self._entries))

    def __len__(self) -> int:
        return len(self._entries)

    def __eq__(self, other: Any) -> bool:
        if not is_dict_like(other):
            return False
        counterpart = NormalizedDict[Value](other, *self._rules)
        return len(self) == len(counterpart) and all(
            key in counterpart and counterpart[key] == self[key] for key in self
        )

    def __str__(self) -> str:
        return str(dict(self))

    def __repr__(self) -> str:
        return f"{type(self).__name__}({self if self else ''})"

    def copy(self) -> Self:
        return type(self)(self, *self._rules)
