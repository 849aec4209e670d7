"""What has been run, and how it went."""

from datetime import datetime
from typing import Any

from robot import model
from robot.model import steps
from robot.model.itemlist import Items
from robot.model.modelobject import Held
from robot.model.steps import join_cells
from robot.model.suites import WithFixtures
from robot.result.statistics import TotalStatistics
from robot.result.status import Outcome, ResultObject, as_datetime
from robot.utils.escaping import html_escape

__all__ = ["Message", "TestCase", "TestSuite"]
__all__ += steps.__all__


class Message(model.BodyItem, ResultObject):
    """A listener removes one by setting `message` to `None`."""

    FIELDS = ("message", "level", "html", "timestamp")
    VISITED_AS = "message"
    type = "MESSAGE"
    message: str | None = ""
    level = "INFO"
    html = False

    @property
    def timestamp(self) -> datetime | None:
        return vars(self).get("timestamp")

    @timestamp.setter
    def timestamp(self, moment: datetime | str | None) -> None:
        vars(self)["timestamp"] = as_datetime(moment)

    @property
    def html_message(self) -> str | None:
        return self.message if self.html else html_escape(self.message or "")

    def __str__(self) -> str:
        return self.message or ""


class Step(Outcome):
    """Any step has a body, for messages and for the keywords that listeners run."""

    PARTS = ("body",)
    body = Items(model.Body, "Keyword")

    @property
    def messages(self) -> list[Message]:
        return self.body.filter(messages=True)


class Keyword(model.Keyword, Step, WithFixtures):
    FIELDS = ("name", "owner", "source_name", "doc", "args", "assign", "tags", "timeout", "type")
    PARTS = ("setup", "body", "teardown")
    owner: str | None = None
    # The keyword's own name, when it has embedded arguments.
    source_name: str | None = None
    doc = ""
    tags = Held(model.Tags, model.Tags)
    timeout: str | None = None
    kwname = property(lambda self: self.name, lambda self, name: setattr(self, "name", name))
    libname = property(lambda self: self.owner, lambda self, name: setattr(self, "owner", name))

    @property
    def full_name(self) -> str | None:
        return f"{self.owner}.{self.name}" if self.owner else self.name


class Structure(Step):
    """Has a keyword's attributes too, for code that treats all steps alike."""

    doc = ""
    libname = ""
    timeout = None

    @property
    def kwname(self) -> str:
        """What is written after its marker."""
        return str(self).partition("    ")[2]

    @property
    def tags(self) -> model.Tags:
        return model.Tags()

    def __getattr__(self, name: str) -> Any:
        if name not in ("name", "args"):
            raise AttributeError(f"'{type(self).__name__}' object has no attribute '{name}'")
        return self.kwname if name == "name" else ()


class For(model.For, Structure): ...


class ForIteration(model.ForIteration, Structure):
    def __str__(self) -> str:
        return join_cells(self.type, ", ".join(f"{name} = {value}" for name, value in self.assign.items()))


class While(model.While, Structure): ...


class WhileIteration(model.WhileIteration, Structure): ...


class Group(model.Group, Structure): ...


class If(model.If, Structure): ...


class IfBranch(model.IfBranch, Structure): ...


class Try(model.Try, Structure): ...


class TryBranch(model.TryBranch, Structure): ...


class Var(model.Var, Structure): ...


class Return(model.Return, Structure):
    @property
    def kwname(self) -> str:
        return ""


class Continue(model.Continue, Structure): ...


class Break(model.Break, Structure): ...


class Error(model.Error, Structure):
    @property
    def kwname(self) -> str:
        return self.values[0] if self.values else ""


class TestCase(model.TestCase, Outcome): ...


class TestSuite(model.TestSuite, Outcome):
    """Its status follows from its tests."""

    @property
    def statistics(self) -> TotalStatistics:
        return TotalStatistics(self.all_tests, rpa=bool(self.rpa))

    @property
    def status(self) -> Any:
        statistics = self.statistics
        return self.FAIL if statistics.failed else self.PASS if statistics.passed else self.SKIP

    @property
    def stat_message(self) -> str:
        return self.statistics.message

    @property
    def full_message(self) -> str:
        return f"{self.message}\n\n{self.stat_message}" if self.message else self.stat_message
