"""The keywords that calls lead to, and the libraries that have them."""

from collections.abc import Sequence
from enum import Enum
from typing import Any

from robopad import host
from robot.model import Body, Tags
from robot.model.itemlist import ItemList, Items
from robot.model.modelobject import Held
from robot.model.suites import WithFixtures
from robot.running.arguments import ArgumentSpec
from robot.running.model import Data, Statement
from robot.utils.misc import plural_or_not
from robot.utils.text import getshortdoc
from robot.version import VERSION


class Owned(Statement):
    """Belongs to a resource file or a library."""

    @property
    def owner(self) -> Any:
        return vars(self).get("owner") or self.parent

    @owner.setter
    def owner(self, owner: Any) -> None:
        vars(self)["owner"] = owner


class KeywordImplementation(Owned):
    FIELDS = ("name", "args", "doc", "tags")
    USER_KEYWORD = "USER KEYWORD"
    LIBRARY_KEYWORD = "LIBRARY KEYWORD"
    INVALID_KEYWORD = "INVALID KEYWORD"
    name = ""
    args = Held(ArgumentSpec, ArgumentSpec.of)
    doc = ""
    tags = Held(Tags, Tags)

    @property
    def full_name(self) -> str:
        return f"{self.owner.name}.{self.name}" if self.owner and self.owner.name else self.name

    @property
    def short_doc(self) -> str:
        return getshortdoc(self.doc)

    @property
    def private(self) -> bool:
        return self.tags.robot("private")

    def matches(self, name: str) -> bool:
        return bool(find_keywords([self], name))


class UserKeyword(KeywordImplementation, WithFixtures):
    FIELDS = ("name", "args", "doc", "tags", "timeout")
    PARTS = ("setup", "body", "teardown")
    type = "USER KEYWORD"
    timeout: str | None = None
    body = Items(Body, "Keyword")


class LibraryKeyword(KeywordImplementation):
    type = "LIBRARY KEYWORD"


class InvalidKeyword(KeywordImplementation):
    """Stands for a keyword that is missing, ambiguous or faulty. Setting `error` to `None` lets the call pass."""

    type = "INVALID KEYWORD"


def find_keywords(keywords: Sequence[Any], name: str, count: int | None = None) -> Any:
    """Those that a call would match. With `count` there must be so many, and a single one is not put in a list."""
    found = [keywords[index] for index in host.call("match_keywords", host.Data([kw.name for kw in keywords]), name)]
    if count is not None and len(found) != count:
        raise ValueError(f"Expected {count} keyword{plural_or_not(count)} matching name '{name}', found {len(found)}.")
    return found[0] if count == 1 else found


class Scope(Enum):
    GLOBAL = 1
    SUITE = 2
    TEST = 3


class TestLibrary(Data):
    """An imported library. It can be read, and its instance can be used."""

    FIELDS = ("name", "real_name", "doc", "version", "scope")
    PARTS = ("keywords",)
    name = ""
    real_name = ""
    doc = ""
    version = VERSION
    scope = Held(Scope, lambda name, _: Scope[name or "GLOBAL"])
    keywords = Items(ItemList, "LibraryKeyword")

    @property
    def instance(self) -> Any:
        """The one that belongs to the running test or suite."""
        return host.call("library_instance", getattr(self.link, "number", None))

    def find_keywords(self, name: str, count: int | None = None) -> Any:
        return find_keywords(self.keywords, name, count)
