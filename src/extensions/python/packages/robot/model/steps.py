"""Keyword calls and control structures. `robot.running` and `robot.result` each add to these."""

from typing import Any

from robot.model.body import Body, BodyItem
from robot.model.itemlist import Items
from robot.model.modelobject import Held

# The running and the result model each have a class of every one of these names.
__all__ = [
    "Break",
    "Continue",
    "Error",
    "For",
    "ForIteration",
    "Group",
    "If",
    "IfBranch",
    "Keyword",
    "Return",
    "Try",
    "TryBranch",
    "Var",
    "While",
    "WhileIteration",
]


def join_cells(*cells: object, **options: object) -> str:
    """As a row of data. An option that is `None` is left out."""
    given = (f"{name}={value}" for name, value in options.items() if value is not None)
    return "    ".join([*(str(cell) for cell in cells if cell is not None), *given])


class Keyword(BodyItem):
    FIELDS = ("name", "args", "assign", "type")
    VISITED_AS = "keyword"
    name: str | None = ""
    args: tuple[Any, ...] = ()
    assign: tuple[str, ...] = ()

    def visit(self, visitor: Any) -> None:
        if self:
            visitor.visit_keyword(self)

    def report_change(self, name: str) -> None:
        part = self.type.lower()
        if self.link is None and self.parent is not None and self.parent.__dict__.get(part) is self:
            # The engine gets a setup or a teardown when that gets a name.
            self.parent.report_change(part)
        else:
            super().report_change(name)

    def __bool__(self) -> bool:
        """A setup or a teardown that is not there has no name."""
        return self.name is not None

    def __str__(self) -> str:
        return join_cells(*self.assign, self.name, *self.args)


class Block(BodyItem):
    PARTS = ("body",)
    body = Items(Body, "Keyword")


class For(Block):
    FIELDS = ("assign", "flavor", "values", "start", "mode", "fill")
    VISITED_AS = "for"
    type = "FOR"
    assign: tuple[str, ...] = ()
    flavor = "IN"
    values: tuple[str, ...] = ()
    start: str | None = None
    mode: str | None = None
    fill: str | None = None

    def __str__(self) -> str:
        cells = (*self.assign, self.flavor, *self.values)
        return join_cells("FOR", *cells, start=self.start, mode=self.mode, fill=self.fill)


class ForIteration(Block):
    FIELDS = ("assign",)
    VISITED_AS = "for_iteration"
    type = "ITERATION"
    assign = Held[dict[str, str]](dict, lambda pairs, _: dict(pairs or ()))


class While(Block):
    FIELDS = ("condition", "limit", "on_limit", "on_limit_message")
    VISITED_AS = "while"
    type = "WHILE"
    condition: str | None = None
    limit: str | None = None
    on_limit: str | None = None
    on_limit_message: str | None = None

    def __str__(self) -> str:
        options = {"limit": self.limit, "on_limit": self.on_limit, "on_limit_message": self.on_limit_message}
        return join_cells("WHILE", self.condition, **options)


class WhileIteration(Block):
    VISITED_AS = "while_iteration"
    type = "ITERATION"


class Group(Block):
    FIELDS = ("name",)
    VISITED_AS = "group"
    type = "GROUP"
    name = ""

    def __str__(self) -> str:
        return join_cells("GROUP", self.name or None)


class If(Block):
    VISITED_AS = "if"
    type = "IF/ELSE ROOT"


class IfBranch(Block):
    FIELDS = ("type", "condition")
    VISITED_AS = "if_branch"
    type = "IF"
    condition: str | None = None

    def __str__(self) -> str:
        return join_cells(self.type, self.condition)


class Try(Block):
    VISITED_AS = "try"
    type = "TRY/EXCEPT ROOT"

    def _branches(self, kind: str) -> list[Any]:
        return [branch for branch in self.body if branch.type == kind]

    @property
    def try_branch(self) -> Any:
        return self._branches("TRY")[0]

    @property
    def except_branches(self) -> list[Any]:
        return self._branches("EXCEPT")

    @property
    def else_branch(self) -> Any:
        return next(iter(self._branches("ELSE")), None)

    @property
    def finally_branch(self) -> Any:
        return next(iter(self._branches("FINALLY")), None)


class TryBranch(Block):
    FIELDS = ("type", "patterns", "pattern_type", "assign")
    VISITED_AS = "try_branch"
    type = "TRY"
    patterns: tuple[str, ...] = ()
    pattern_type: str | None = None
    assign: str | None = None

    def __str__(self) -> str:
        matching = join_cells(self.type, *self.patterns, type=self.pattern_type)
        return join_cells(matching, "AS", self.assign) if self.assign else matching


class Var(BodyItem):
    FIELDS = ("name", "value", "scope", "separator")
    VISITED_AS = "var"
    type = "VAR"
    name = ""
    value: tuple[str, ...] = ()
    scope: str | None = None
    separator: str | None = None

    def __str__(self) -> str:
        return join_cells("VAR", self.name, *self.value, separator=self.separator, scope=self.scope)


class Return(BodyItem):
    FIELDS = ("values",)
    VISITED_AS = "return"
    type = "RETURN"
    values: tuple[str, ...] = ()

    def __str__(self) -> str:
        return join_cells("RETURN", *self.values)


class Continue(BodyItem):
    VISITED_AS = "continue"
    type = "CONTINUE"

    def __str__(self) -> str:
        return self.type


class Break(BodyItem):
    VISITED_AS = "break"
    type = "BREAK"

    def __str__(self) -> str:
        return self.type


class Error(BodyItem):
    """A line that is not valid where it stands."""

    FIELDS = ("values",)
    VISITED_AS = "error"
    type = "ERROR"
    values: tuple[str, ...] = ()

    def __str__(self) -> str:
        return join_cells("ERROR", *self.values)
