"""The arguments that a keyword accepts."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from robopad import host
from robot.utils.notset import NOT_SET
from robot.utils.robottypes import is_dict_like

_PREFIXES = {"VAR_POSITIONAL": "*", "VAR_NAMED": "**"}
_SIGILS = {"VAR_POSITIONAL": "@", "VAR_NAMED": "&"}


@dataclass
class ArgInfo:
    POSITIONAL_ONLY = "POSITIONAL_ONLY"
    POSITIONAL_OR_NAMED = "POSITIONAL_OR_NAMED"
    VAR_POSITIONAL = "VAR_POSITIONAL"
    NAMED_ONLY = "NAMED_ONLY"
    VAR_NAMED = "VAR_NAMED"

    kind: str
    name: str = ""
    # As it is written, such as `list[int]`.
    type: str | None = None
    default: Any = NOT_SET

    @property
    def required(self) -> bool:
        return self.kind not in _PREFIXES and self.default is NOT_SET

    def __str__(self) -> str:
        typed = f"{_PREFIXES.get(self.kind, '')}{self.name}{f': {self.type}' if self.type else ''}"
        return typed if self.default is NOT_SET else f"{typed}{' = ' if self.type else '='}{self.default}"


class ArgumentSpec:
    """It cannot be changed. To change a user keyword's arguments, set `args` to the cells of `[Arguments]`."""

    def __init__(self, arguments: Iterable[ArgInfo] = ()) -> None:
        self._arguments = tuple(arguments)

    @classmethod
    def of(cls, given: Any, _on_change: object = None) -> ArgumentSpec:
        """Takes another one, cells, or the engine's description."""
        if not given or isinstance(given, ArgumentSpec):
            return cls(given or ())
        described = given if is_dict_like(given) else host.call("parse_arguments", host.Data(list(given)))
        return cls(ArgInfo(**parameter) for parameter in described["parameters"])

    def _names(self, *kinds: str) -> tuple[str, ...]:
        return tuple(argument.name for argument in self if argument.kind in kinds)

    @property
    def positional_only(self) -> tuple[str, ...]:
        return self._names("POSITIONAL_ONLY")

    @property
    def positional_or_named(self) -> tuple[str, ...]:
        return self._names("POSITIONAL_OR_NAMED")

    @property
    def positional(self) -> tuple[str, ...]:
        return self._names("POSITIONAL_ONLY", "POSITIONAL_OR_NAMED")

    @property
    def named_only(self) -> tuple[str, ...]:
        return self._names("NAMED_ONLY")

    @property
    def var_positional(self) -> str | None:
        return next(iter(self._names("VAR_POSITIONAL")), None)

    @property
    def var_named(self) -> str | None:
        return next(iter(self._names("VAR_NAMED")), None)

    @property
    def argument_names(self) -> tuple[str, ...]:
        return tuple(argument.name for argument in self)

    @property
    def defaults(self) -> dict[str, Any]:
        return {argument.name: argument.default for argument in self if argument.default is not NOT_SET}

    @property
    def minargs(self) -> int:
        return len([name for name in self.positional if name not in self.defaults])

    def __iter__(self) -> Iterator[ArgInfo]:
        return iter(self._arguments)

    def __bool__(self) -> bool:
        return bool(self._arguments)

    def __str__(self) -> str:
        return ", ".join(map(str, self))

    def to_dict(self) -> tuple[str, ...]:
        """The cells of `[Arguments]`."""
        cells = list(map(_cell, self))
        if self.named_only and not self.var_positional:
            cells.insert(len(self.positional), "@{}")
        return tuple(cells)


def _cell(argument: ArgInfo) -> str:
    variable = f"{_SIGILS.get(argument.kind, '$')}{{{argument.name}{f': {argument.type}' if argument.type else ''}}}"
    return variable if argument.default is NOT_SET else f"{variable}={argument.default}"
