"""Optional base classes. They show which methods there are, and what each takes."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from robot.api.listeners import Attributes, ListenerV2 as ListenerV2, ListenerV3 as ListenerV3
from robot.running import TestDefaults, TestSuite

Name = str
PositArgs = Sequence[Any]
NamedArgs = Mapping[str, Any]
Documentation = str
Arguments = Sequence[str | tuple[str] | tuple[str, Any]]
TypeHint = Any
TypeHints = Mapping[str, TypeHint] | Sequence[TypeHint | None]
Tags = Sequence[str]
Source = str
# The dictionaries that listeners of version 2 get.
StartSuiteAttributes = EndSuiteAttributes = StartTestAttributes = EndTestAttributes = Attributes
StartKeywordAttributes = EndKeywordAttributes = OptionalKeywordAttributes = MessageAttributes = Attributes
LibraryAttributes = ResourceAttributes = VariablesAttributes = Attributes


class HybridLibrary(ABC):
    """Lists its keywords itself. Each name must be one of its methods, or be served by `__getattr__`."""

    @abstractmethod
    def get_keyword_names(self) -> Sequence[Name]: ...


class DynamicLibrary(ABC):
    """Lists its keywords and runs them itself. The optional methods answer `None` where they have nothing to say."""

    @abstractmethod
    def get_keyword_names(self) -> Sequence[Name]: ...

    @abstractmethod
    def run_keyword(self, name: Name, args: PositArgs, named: NamedArgs) -> Any: ...

    def get_keyword_documentation(self, name: Name) -> Documentation | None:
        return None

    def get_keyword_arguments(self, name: Name) -> Arguments | None:
        return None

    def get_keyword_types(self, name: Name) -> TypeHints | None:
        return None

    def get_keyword_tags(self, name: Name) -> Tags | None:
        return None

    def get_keyword_source(self, name: Name) -> Source | None:
        return None


class Parser(ABC):
    """Reads files with the extensions in `extension`. Its methods may leave out `defaults`."""

    extension: str | Sequence[str]

    @abstractmethod
    def parse(self, source: Path, defaults: TestDefaults) -> TestSuite: ...

    def parse_init(self, source: Path, defaults: TestDefaults) -> TestSuite:
        """Reads an initialization file. What it sets in `defaults` reaches the files below it."""
        raise NotImplementedError
