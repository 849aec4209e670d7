"""What arguments a function takes."""

import inspect
from annotationlib import Format
from collections.abc import Callable, Sequence
from inspect import Parameter
from typing import Any

from robopad import host
from robopad.converter_choice import CustomConverters
from robopad.host import Data, Live
from robopad.type_info import TypeInfo, hints_of
from robot.errors import DataError
from robot.utils.misc import plural_or_not, seq2str
from robot.utils.robottypes import is_dict_like, is_list_like, type_name

KINDS = {
    Parameter.POSITIONAL_ONLY: "POSITIONAL_ONLY",
    Parameter.POSITIONAL_OR_KEYWORD: "POSITIONAL_OR_NAMED",
    Parameter.VAR_POSITIONAL: "VAR_POSITIONAL",
    Parameter.KEYWORD_ONLY: "NAMED_ONLY",
    Parameter.VAR_KEYWORD: "VAR_NAMED",
}


class Argument:
    """Unlike `inspect.Parameter`, it may have any name."""

    def __init__(self, name: str, kind: str, default: object = Parameter.empty) -> None:
        self.name = name
        self.kind = kind
        self.default = default

    @property
    def has_default(self) -> bool:
        return self.default is not Parameter.empty

    @property
    def is_positional(self) -> bool:
        return self.kind.startswith("POSITIONAL")


class Signature:
    """`types` is a mapping or a list of type hints, or `None` to switch conversion off."""

    def __init__(self, arguments: Sequence[Argument], types: Any = ()) -> None:
        self.arguments = arguments
        self.converts = types is not None
        hints = _hints_by_name([argument.name for argument in arguments], types or {})
        self.types = {name: TypeInfo.from_type_hint(hint) for name, hint in hints.items()}

    def describe(self, converters: CustomConverters | None = None) -> dict[str, object]:
        """As `Signature` in `signature.ts`."""
        parameters = [self._describe(argument, converters) for argument in self.arguments]
        facts: dict[str, object] = {"parameters": parameters, "converts": self.converts}
        if "return" in self.types:
            facts["returns"] = self.types["return"].describe(converters)
        return facts

    def _describe(self, argument: Argument, converters: CustomConverters | None) -> dict[str, object]:
        facts: dict[str, object] = {"name": argument.name, "kind": argument.kind}
        if argument.name in self.types:
            facts["type"] = self.types[argument.name].describe(converters)
        if argument.has_default:
            facts["default"] = Live(argument.default)
            kind = type(argument.default)
            facts["defaultType"] = TypeInfo.from_type_hint((int, float) if kind is int else kind).describe(converters)
        return facts

    def resolve(self, cells: Sequence[object], owner: str) -> tuple[tuple[object, ...], dict[str, object]]:
        """Finds the named ones among arguments that were given as text, checks them and converts them."""
        return host.call("resolve_arguments", Data(self.describe()), tuple(cells), owner)


def signature_of(function: Callable[..., object]) -> Signature:
    return Signature(_arguments_of(function), _types_of(function))


def constructor_signature(cls: Any) -> Signature:
    init = cls.__init__
    if not inspect.isfunction(inspect.unwrap(init)):
        return Signature([])
    arguments = _arguments_of(init)
    return Signature(arguments[1:] if arguments and arguments[0].is_positional else arguments, _types_of(init, skip=1))


def _arguments_of(function: Callable[..., object]) -> list[Argument]:
    try:
        parameters = inspect.signature(function, annotation_format=Format.STRING).parameters.values()
    except ValueError:
        return [Argument("args", "VAR_POSITIONAL")]
    except TypeError as error:
        raise DataError(str(error)) from None
    return [Argument(each.name, KINDS[each.kind], each.default) for each in parameters]


def _types_of(function: Any, skip: int = 0) -> Any:
    declared = getattr(function, "robot_types", ())
    if declared is None or declared:
        return declared
    hints = hints_of(function)
    # `self` may be annotated, and a decorator may have changed the signature.
    names = {"return", *(argument.name for argument in _arguments_of(function)[skip:])} if hints else ()
    return {name: hint for name, hint in hints.items() if name in names}


def _hints_by_name(names: list[str], types: Any) -> dict[str, object]:
    if is_dict_like(types):
        if extra := [name for name in types if name not in names and name != "return"]:
            raise DataError(
                f"Type information given to non-existing argument{plural_or_not(extra)} {seq2str(sorted(extra))}."
            )
        return dict(types)
    if not is_list_like(types):
        raise DataError(f"Type information must be given as a dictionary or a list, got {type_name(types)}.")
    if len(types) > len(names):
        raise DataError(
            f"Type information given to {len(types)} argument{plural_or_not(types)} "
            f"but keyword has only {len(names)} argument{plural_or_not(names)}."
        )
    return {name: hint for name, hint in zip(names, types, strict=False) if hint}
