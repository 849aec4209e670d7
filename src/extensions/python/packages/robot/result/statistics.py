"""Counts of tests: in all, by tag and by suite."""

from collections.abc import Iterable, Iterator
from datetime import timedelta
from typing import Any

from robot.utils.misc import plural_or_not
from robot.utils.normalizing import NormalizedDict, normalize


class Stat:
    def __init__(self, name: str, tests: Iterable[Any] = ()) -> None:
        self.name = name
        self.passed = self.failed = self.skipped = 0
        self.elapsed = timedelta()
        for test in tests:
            self.add_test(test)

    def add_test(self, test: Any) -> None:
        if test.passed:
            self.passed += 1
        elif test.skipped:
            self.skipped += 1
        else:
            self.failed += 1
        self.elapsed += test.elapsed_time

    @property
    def total(self) -> int:
        return self.passed + self.failed + self.skipped

    def visit(self, visitor: Any) -> None:
        visitor.visit_stat(self)


class TotalStatistics(Stat):
    def __init__(self, tests: Iterable[Any], *, rpa: bool) -> None:
        super().__init__("All Tasks" if rpa else "All Tests", tests)
        self._noun = "task" if rpa else "test"

    @property
    def stat(self) -> Stat:
        return self

    @property
    def message(self) -> str:
        counts = f"{self.total} {self._noun}{plural_or_not(self.total)}, {self.passed} passed, {self.failed} failed"
        return f"{counts}, {self.skipped} skipped" if self.skipped else counts

    def __iter__(self) -> Iterator[Stat]:
        yield self

    def visit(self, visitor: Any) -> None:
        visitor.visit_total_statistics(self)


class TagStatistics:
    """Reserved tags are left out."""

    def __init__(self, tests: Iterable[Any]) -> None:
        self.tags = NormalizedDict[Stat](ignore="_")
        for test in tests:
            for tag in test.tags:
                if not normalize(tag).startswith("robot:"):
                    self.tags.setdefault(tag, Stat(tag)).add_test(test)

    def __iter__(self) -> Iterator[Stat]:
        return iter(self.tags.values())

    def visit(self, visitor: Any) -> None:
        visitor.visit_tag_statistics(self)


class SuiteStat(Stat):
    def __init__(self, suite: Any) -> None:
        super().__init__(suite.full_name, suite.all_tests)
        self.id = suite.id
        self.elapsed = suite.elapsed_time


class SuiteStatistics:
    def __init__(self, suite: Any) -> None:
        self.stat = SuiteStat(suite)
        self.suites = [SuiteStatistics(child) for child in suite.suites]

    def __iter__(self) -> Iterator[SuiteStat]:
        yield self.stat
        for child in self.suites:
            yield from child

    def visit(self, visitor: Any) -> None:
        visitor.visit_suite_statistics(self)


class Statistics:
    def __init__(self, suite: Any) -> None:
        self.total = TotalStatistics(suite.all_tests, rpa=bool(suite.rpa))
        self.tags = TagStatistics(suite.all_tests)
        self.suite = SuiteStatistics(suite)

    def visit(self, visitor: Any) -> None:
        visitor.visit_statistics(self)
