"""Matching names against patterns."""

import fnmatch
import re
from collections.abc import Iterable, Iterator, Sequence

from robot.utils.normalizing import normalize


def eq(str1: str, str2: str, ignore: Sequence[str] = (), caseless: bool = True, spaceless: bool = True) -> bool:
    return normalize(str1, ignore, caseless, spaceless) == normalize(str2, ignore, caseless, spaceless)


class Matcher:
    """A glob pattern or a regular expression, matched against normalized text."""

    def __init__(
        self,
        pattern: str,
        ignore: Sequence[str] = (),
        caseless: bool = True,
        spaceless: bool = True,
        regexp: bool = False,
    ) -> None:
        self.pattern = pattern
        self._rules = (ignore, caseless, spaceless)
        normalized = normalize(pattern, *self._rules)
        self._regexp = re.compile(normalized if regexp else fnmatch.translate(normalized), re.DOTALL)

    def match(self, string: str) -> bool:
        return self._regexp.match(normalize(string, *self._rules)) is not None

    def match_any(self, strings: Iterable[str]) -> bool:
        return any(map(self.match, strings))

    def __bool__(self) -> bool:
        return bool(self.pattern)


class MultiMatcher:
    """Matches when any of its patterns does."""

    def __init__(
        self,
        patterns: Iterable[str] | str | None = (),
        ignore: Sequence[str] = (),
        caseless: bool = True,
        spaceless: bool = True,
        match_if_no_patterns: bool = False,
        regexp: bool = False,
    ) -> None:
        listed = [patterns] if patterns and isinstance(patterns, str) else patterns or ()
        self.matchers = [Matcher(pattern, ignore, caseless, spaceless, regexp) for pattern in listed]
        self.match_if_no_patterns = match_if_no_patterns

    def match(self, string: str) -> bool:
        return any(matcher.match(string) for matcher in self.matchers) if self.matchers else self.match_if_no_patterns

    def match_any(self, strings: Iterable[str]) -> bool:
        return any(map(self.match, strings))

    def __len__(self) -> int:
        return len(self.matchers)

    def __iter__(self) -> Iterator[Matcher]:
        return iter(self.matchers)
