"""What tests, keywords and control structures are made of."""

from collections.abc import Callable, Iterator
from typing import Any, ClassVar

from robot.model.itemlist import ItemList
from robot.model.modelobject import ModelObject
from robot.utils.robottypes import is_dict_like

_CLASS_NAMES = {
    **dict.fromkeys(("KEYWORD", "SETUP", "TEARDOWN"), "Keyword"),
    **dict.fromkeys(("IF", "ELSE IF", "ELSE"), "IfBranch"),
    **dict.fromkeys(("TRY", "EXCEPT", "FINALLY"), "TryBranch"),
    "IF/ELSE ROOT": "If",
    "TRY/EXCEPT ROOT": "Try",
    "ITERATION": "ForIteration",
    "SUITE": "TestSuite",
    "TEST": "TestCase",
    "RESOURCE FILE": "ResourceFile",
    "USER KEYWORD": "UserKeyword",
    **dict.fromkeys(("LIBRARY", "RESOURCE", "VARIABLES"), "Import"),
}
_BY_PARENT = {("ELSE", "TRY/EXCEPT ROOT"): "TryBranch", ("ITERATION", "WHILE"): "WhileIteration"}
_ROOTS = ("IF/ELSE ROOT", "TRY/EXCEPT ROOT")


def class_name_for(kind: str, parent: object) -> str:
    return _BY_PARENT.get((kind, getattr(parent, "type", ""))) or _CLASS_NAMES.get(kind) or kind.title()


class BodyItem(ModelObject):
    KEYWORD = "KEYWORD"
    SETUP = "SETUP"
    TEARDOWN = "TEARDOWN"
    FOR = "FOR"
    ITERATION = "ITERATION"
    IF_ELSE_ROOT = "IF/ELSE ROOT"
    IF = "IF"
    ELSE_IF = "ELSE IF"
    ELSE = "ELSE"
    TRY_EXCEPT_ROOT = "TRY/EXCEPT ROOT"
    TRY = "TRY"
    EXCEPT = "EXCEPT"
    FINALLY = "FINALLY"
    WHILE = "WHILE"
    GROUP = "GROUP"
    VAR = "VAR"
    RETURN = "RETURN"
    CONTINUE = "CONTINUE"
    BREAK = "BREAK"
    ERROR = "ERROR"
    MESSAGE = "MESSAGE"
    KEYWORD_TYPES = (KEYWORD, SETUP, TEARDOWN)

    # What follows `visit_` in the name of a visitor's method for it.
    VISITED_AS: ClassVar[str]
    type: str = KEYWORD

    @property
    def id(self) -> str | None:
        """Such as `s1-t2-k1`. The branches of an IF or a TRY are numbered in its place."""
        if self.type in _ROOTS:
            return None
        parent = self.parent.parent if getattr(self.parent, "type", None) in _ROOTS else self.parent
        is_message = self.type == self.MESSAGE
        peers = [item for item in _rows_of(parent) if (item.type == self.MESSAGE) == is_message]
        own = f"{'m' if is_message else 'k'}{peers.index(self) + 1 if self in peers else len(peers) + 1}"
        return f"{parent.id}-{own}" if getattr(parent, "id", None) else own

    def visit(self, visitor: Any) -> None:
        getattr(visitor, f"visit_{self.VISITED_AS}")(self)


def _rows_of(parent: Any) -> Iterator[Any]:
    if getattr(parent, "has_setup", False):
        yield parent.setup
    if hasattr(parent, "body"):
        yield from parent.body.flatten()
    if getattr(parent, "has_teardown", False):
        yield parent.teardown


def _creator(class_name: str) -> Callable[..., Any]:
    def create(self: Body, *args: Any, **named: Any) -> Any:
        return self.create_item(class_name, *args, **named)

    return create


class Body(ItemList):
    """Its `create_` methods take the arguments of the item's class, add the item and return it."""

    create_keyword = _creator("Keyword")
    create_for = _creator("For")
    create_while = _creator("While")
    create_if = _creator("If")
    create_try = _creator("Try")
    create_group = _creator("Group")
    create_var = _creator("Var")
    create_return = _creator("Return")
    create_continue = _creator("Continue")
    create_break = _creator("Break")
    create_error = _creator("Error")
    create_message = _creator("Message")

    def create_branch(self, *args: Any, **named: Any) -> Any:
        return self.create_item(class_name_for("ELSE", self._owner), *args, **named)

    def create_iteration(self, *args: Any, **named: Any) -> Any:
        return self.create_item(class_name_for("ITERATION", self._owner), *args, **named)

    def create_item(self, class_name: str, /, *args: Any, **named: Any) -> Any:
        if class_name not in self._owner.CLASSES:
            raise TypeError(f"The body of '{self._owner.class_name()}' cannot have a {class_name}.")
        return self.append(self._owner.CLASSES[class_name](*args, **named))

    def create(self, *args: Any, **named: Any) -> Any:
        raise AttributeError("A body has no 'create'. Use a method such as 'create_keyword' instead.")

    def adopt(self, item: Any) -> Any:
        if is_dict_like(item):
            item = self._owner.CLASSES[class_name_for(item.get("type", "KEYWORD"), self._owner)].from_dict(item)
        if not isinstance(item, BodyItem) or item.CLASSES is not self._owner.CLASSES:
            raise self._refusal(item, f"{self._owner.class_name().rpartition('.')[0]}.BodyItem")
        item.parent = self._owner
        return item

    def filter(
        self, keywords: bool | None = None, messages: bool | None = None, predicate: Callable[[Any], bool] | None = None
    ) -> list[Any]:
        """`True` selects only that kind, and `False` all but it."""
        choices = {BodyItem.KEYWORD: keywords, BodyItem.MESSAGE: messages}
        if True in choices.values() and False in choices.values():
            raise ValueError("Items cannot be both included and excluded by type.")
        others = True not in choices.values()
        chosen = [item for item in self if (others if choices.get(item.type) is None else choices[item.type])]
        return list(filter(predicate, chosen)) if predicate else chosen

    def flatten(self, **choices: Any) -> list[Any]:
        """As `filter`, with the branches of each IF and TRY in its place."""
        return [row for item in self.filter(**choices) for row in (item.body if item.type in _ROOTS else [item])]
