"""Building suites from files."""

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from robot.model.modelobject import as_tuple
from robot.running.model import TestSuite

type Fixture = Mapping[str, Any] | None


class TestDefaults:
    """What initialization files hand down to tests. A setup or a teardown is a dictionary of `name` and `args`."""

    def __init__(
        self,
        parent: TestDefaults | None = None,
        setup: Fixture = None,
        teardown: Fixture = None,
        tags: Iterable[str] = (),
        timeout: str | None = None,
    ) -> None:
        self._inherited_tags: tuple[str, ...] = parent.tags if parent else ()
        self.setup: Fixture = setup or (parent.setup if parent else None)
        self.teardown: Fixture = teardown or (parent.teardown if parent else None)
        self.timeout: str | None = timeout or (parent.timeout if parent else None)
        self.tags = tags

    @property
    def tags(self) -> tuple[str, ...]:
        """Those that are set are added to those of the parent."""
        return (*self._tags, *self._inherited_tags)

    @tags.setter
    def tags(self, tags: Iterable[str]) -> None:
        self._tags = as_tuple(tags)

    def set_to(self, test: Any) -> None:
        """Adds the tags, and gives the test the others unless it has its own."""
        test.tags.add(self.tags)
        if self.setup and not test.has_setup:
            test.setup.config(**self.setup)
        if self.teardown and not test.has_teardown:
            test.teardown.config(**self.teardown)
        if self.timeout and not test.timeout:
            test.timeout = self.timeout

    def to_dict(self) -> dict[str, Any]:
        setup, teardown = (dict(fixture) if fixture else None for fixture in (self.setup, self.teardown))
        return {"tags": self.tags, "setup": setup, "teardown": teardown, "timeout": self.timeout}


class TestSuiteBuilder:
    """Takes the options of `TestSuite.from_file_system`."""

    def __init__(self, **options: Any) -> None:
        self._options = options

    def build(self, *paths: Path | str) -> Any:
        return TestSuite.from_file_system(*paths, **self._options)
