"""A resource file, or the same parts of a suite file."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from robot.model.itemlist import ItemList, Items
from robot.running.keywords import Owned, UserKeyword, find_keywords
from robot.running.model import Data, from_engine

__all__ = ["Import", "Imports", "ResourceFile", "UserKeyword", "Variable"]


class Variable(Owned):
    FIELDS = ("name", "value", "separator")
    name = ""
    value: tuple[str, ...] = ()
    separator: str | None = None


class Import(Owned):
    FIELDS = ("type", "name", "args", "alias")
    LIBRARY = "LIBRARY"
    RESOURCE = "RESOURCE"
    VARIABLES = "VARIABLES"
    type = LIBRARY
    name = ""
    args: tuple[Any, ...] = ()
    alias: str | None = None

    @property
    def setting_name(self) -> str:
        return self.type.title()

    @property
    def directory(self) -> Path | None:
        return self.source.parent if self.source and not self.source.is_dir() else self.source


class Imports(ItemList):
    def create(self, *args: Any, **named: Any) -> Any:
        if "type" in named:
            return super().create(*args, **{**named, "type": named["type"].upper()})
        return super().create(args[0].upper(), *args[1:], **named)

    def library(self, name: str, args: Sequence[Any] = (), alias: str | None = None, lineno: int | None = None) -> Any:
        return self.create("LIBRARY", name, args, alias, lineno)

    def resource(self, name: str, lineno: int | None = None) -> Any:
        return self.create("RESOURCE", name, lineno=lineno)

    def variables(self, name: str, args: Sequence[Any] = (), lineno: int | None = None) -> Any:
        return self.create("VARIABLES", name, args, lineno=lineno)


class ResourceFile(Data):
    FIELDS = ("source", "doc")
    PARTS = ("imports", "variables", "keywords")
    doc = ""
    imports = Items(Imports, "Import")
    variables = Items(ItemList, "Variable")
    keywords = Items(ItemList, "UserKeyword")

    @classmethod
    def from_file_system(cls, path: Path | str) -> Any:
        return from_engine("resource_from_file", str(Path(path).absolute()))

    @property
    def owner(self) -> Any:
        """The suite that it is a part of, if any."""
        return self.parent

    @property
    def name(self) -> str | None:
        return self.source.stem if self.source and not self.owner else None

    def find_keywords(self, name: str, count: int | None = None) -> Any:
        return find_keywords(self.keywords, name, count)
