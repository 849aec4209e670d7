"""What there is to run. Cells are as they were written: variables are not yet replaced."""

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, ClassVar, NoReturn

from robopad import host
from robopad.unsupported import missing_attribute
from robot import model
from robot.model import steps
from robot.model.itemlist import Single
from robot.model.modelobject import as_tuple

__all__ = ["TestCase", "TestSuite"]
__all__ += steps.__all__


class Data(model.ModelObject):
    """The base of the running model's classes."""

    CLASSES: ClassVar[dict[str, type[Any]]] = {}

    def __init_subclass__(cls) -> None:
        Data.CLASSES.setdefault(cls.__name__, cls)


class Statement(Data):
    lineno: int | None = None
    # Its syntax errors, which are reported when it is run.
    error: str | None = None

    def __init_subclass__(cls) -> None:
        super().__init_subclass__()
        cls.FIELDS = tuple(dict.fromkeys((*cls.FIELDS, "lineno", "error")))


class Keyword(model.Keyword, Statement):
    """A call. Arguments that are not text are passed on as they are."""

    FIELDS = ("name", "args", "named_args", "assign", "type")
    named_args: Mapping[str, Any] | None = None


class For(model.For, Statement): ...


class ForIteration(model.ForIteration, Statement): ...


class While(model.While, Statement): ...


class WhileIteration(model.WhileIteration, Statement): ...


class Group(model.Group, Statement): ...


class If(model.If, Statement): ...


class IfBranch(model.IfBranch, Statement): ...


class Try(model.Try, Statement): ...


class TryBranch(model.TryBranch, Statement): ...


class Var(model.Var, Statement): ...


class Return(model.Return, Statement): ...


class Continue(model.Continue, Statement): ...


class Break(model.Break, Statement): ...


class Error(model.Error, Statement): ...


class TestCase(model.TestCase, Statement):
    FIELDS = (*model.TestCase.FIELDS, "template")
    template: str | None = None


class TestSuite(model.TestSuite, Data):
    PARTS = (*model.TestSuite.PARTS, "resource")
    # Its imports, variables and keywords.
    resource = Single("ResourceFile")

    @classmethod
    def from_string(cls, string: str, *, defaults: Any = None, lang: Iterable[str] | None = None) -> Any:
        """Reads the text of a suite file. The suite has no name and no source."""
        written = defaults.to_dict() if defaults else {"tags": ()}
        return from_engine("suite_from_text", string, host.Data(written), host.Data(as_tuple(lang)))

    @classmethod
    def from_file_system(
        cls,
        *paths: Path | str,
        defaults: Any = None,
        included_extensions: Iterable[str] | None = None,
        included_files: Iterable[str] = (),
        rpa: bool | None = None,
        lang: Iterable[str] | None = None,
        allow_empty_suite: bool = False,
    ) -> Any:
        """Reads files and directories as a run does."""
        options = {
            "extension": ":".join(as_tuple(included_extensions)) or None,
            "parseInclude": as_tuple(included_files),
            "rpa": rpa,
            "languages": as_tuple(lang),
            "runEmptySuite": allow_empty_suite,
        }
        given = {name: value for name, value in options.items() if value is not None}
        suite = from_engine("suite_from_files", host.Data(list(map(str, paths))), host.Data(given))
        for test in suite.all_tests if defaults else ():
            defaults.set_to(test)
        return suite

    def run(self, *_: object, **__: object) -> NoReturn:
        missing_attribute("robot.running.TestSuite", "run")


def from_engine(service: str, *args: object) -> Any:
    # `robopad.mirrors` is built on this package.
    from robopad import mirrors

    return mirrors.find(mirrors.receive(host.call(service, *args)))
