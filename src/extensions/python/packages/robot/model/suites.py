"""Suites and tests. `robot.running` and `robot.result` each add to these."""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

from robopad import host
from robot.model.body import Body
from robot.model.itemlist import ItemList, Items, Single
from robot.model.metadata import Metadata
from robot.model.modelobject import Held, ModelObject, as_tuple
from robot.model.tags import TagPatterns, Tags
from robot.utils.match import MultiMatcher
from robot.utils.misc import seq2str


class WithFixtures(ModelObject):
    """`setup` and `teardown` are always keywords, and are false when there is none."""

    setup = Single("Keyword", type="SETUP")
    teardown = Single("Keyword", type="TEARDOWN")

    @property
    def has_setup(self) -> bool:
        return bool(self.setup)

    @property
    def has_teardown(self) -> bool:
        return bool(self.teardown)


def _position(item: ModelObject, peers: ItemList) -> int:
    try:
        return peers.index(item) + 1
    except ValueError:
        return len(peers) + 1


class TestCase(WithFixtures):
    FIELDS = ("name", "doc", "tags", "timeout", "lineno")
    PARTS = ("setup", "body", "teardown")
    type = "TEST"
    name = ""
    doc = ""
    tags = Held(Tags, Tags)
    timeout: str | None = None
    lineno: int | None = None
    body = Items(Body, "Keyword")

    @property
    def id(self) -> str:
        return f"{self.parent.id}-t{_position(self, self.parent.tests)}" if self.parent else "t1"

    @property
    def full_name(self) -> str:
        return f"{self.parent.full_name}.{self.name}" if self.parent else self.name

    longname = full_name

    def visit(self, visitor: Any) -> None:
        visitor.visit_test(self)

    def __str__(self) -> str:
        return self.name


class TestSuite(WithFixtures):
    FIELDS = ("name", "doc", "metadata", "source", "rpa")
    PARTS = ("setup", "suites", "tests", "teardown")
    type = "SUITE"
    doc = ""
    metadata = Held(Metadata, Metadata)
    rpa: bool | None = False
    suites = Items(ItemList, "TestSuite")
    tests = Items(ItemList, "TestCase")

    @staticmethod
    def name_from_source(source: Path | str, extension: Sequence[str] = ()) -> str:
        """The name that a suite gets from its path. Give `extension` where that has several parts."""
        if not source:
            return ""
        path, given = Path(source), as_tuple(extension)
        fitting = [
            each for each in (f".{each.lstrip('.')}" for each in given) if path.name.lower().endswith(each.lower())
        ]
        if path.is_dir():
            return host.call("suite_name", str(path), "")
        if given and not fitting:
            raise ValueError(f"File '{source}' does not have extension {seq2str(given, lastsep=' or ')}.")
        return host.call("suite_name", str(path), fitting[0] if fitting else None)

    @property
    def name(self) -> str:
        own = vars(self).get("name") or self.name_from_source(self.source or "")
        return own or " & ".join(suite.name for suite in self.suites)

    @name.setter
    def name(self, name: str) -> None:
        vars(self)["name"] = name

    @property
    def source(self) -> Path | None:
        own = vars(self).get("source")
        return Path(own) if own else None

    @source.setter
    def source(self, source: Path | str | None) -> None:
        vars(self)["source"] = source

    @property
    def id(self) -> str:
        return f"{self.parent.id}-s{_position(self, self.parent.suites)}" if self.parent else "s1"

    @property
    def full_name(self) -> str:
        return f"{self.parent.full_name}.{self.name}" if self.parent else self.name

    longname = full_name

    @property
    def all_tests(self) -> Iterator[Any]:
        yield from self.tests
        for suite in self.suites:
            yield from suite.all_tests

    @property
    def test_count(self) -> int:
        return len(self.tests) + sum(suite.test_count for suite in self.suites)

    @property
    def has_tests(self) -> bool:
        return bool(self.tests) or any(suite.has_tests for suite in self.suites)

    def set_tags(self, add: Iterable[str] = (), remove: Iterable[str] = (), persist: bool = False) -> None:
        """Changes the tags of the tests that are in the suite and below it now."""
        for test in self.all_tests:
            test.tags.add(add)
            test.tags.remove(remove)

    def filter(
        self,
        included_suites: Iterable[str] | None = None,
        included_tests: Iterable[str] | None = None,
        included_tags: Iterable[str] | None = None,
        excluded_tags: Iterable[str] | None = None,
    ) -> None:
        """Selects tests as `--suite`, `--test`, `--include` and `--exclude` do."""
        if included_suites is not None and _is_named(self, included_suites):
            included_suites = None
        self.tests = [
            test
            for test in self.tests
            if included_suites is None
            and (included_tests is None or _is_named(test, included_tests))
            and (included_tags is None or TagPatterns(included_tags).match(test.tags))
            and not TagPatterns(excluded_tags).match(test.tags)
        ]
        for suite in self.suites:
            suite.filter(included_suites, included_tests, included_tags, excluded_tags)
        self.suites = [suite for suite in self.suites if suite.has_tests]

    def remove_empty_suites(self, preserve_direct_children: bool = False) -> None:
        for suite in self.suites:
            suite.remove_empty_suites()
        if not preserve_direct_children:
            self.suites = [suite for suite in self.suites if suite.has_tests]

    def visit(self, visitor: Any) -> None:
        visitor.visit_suite(self)

    def __str__(self) -> str:
        return self.name


def _is_named(item: TestCase | TestSuite, patterns: Iterable[str]) -> bool:
    return MultiMatcher(patterns, ignore="_").match_any([item.name, item.full_name])
