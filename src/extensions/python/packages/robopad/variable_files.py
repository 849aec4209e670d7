"""Variable files that are Python."""

import inspect
from collections.abc import Iterable
from typing import Any

from robopad.host import Data, Live
from robopad.signatures import signature_of
from robot.errors import DataError
from robot.utils.dotdict import DotDict
from robot.utils.importer import Importer
from robot.utils.robottypes import is_dict_like, is_list_like, type_name


def read(name: str, args: tuple[object, ...]) -> Data:
    source = Importer("variable file").import_class_or_module(name, instantiate_with_args=())
    function = getattr(source, "get_variables", None) or getattr(source, "getVariables", None)
    if args and not function:
        raise DataError("Static variable files do not accept arguments.")
    variables = _ask(function, args) if function else _attributes(source)
    return Data([_without_prefix(*variable) for variable in variables])


def _ask(function: Any, args: tuple[object, ...]) -> Iterable[tuple[object, object]]:
    positional, named = signature_of(function).resolve(args, "Variable file")
    variables = function(*positional, **named)
    if not is_dict_like(variables):
        raise DataError(
            f"Expected '{function.__name__}' to return a dictionary-like value, got {type_name(variables)}."
        )
    return variables.items()


def _attributes(source: object) -> list[tuple[object, object]]:
    exported = getattr(source, "__all__", None)
    names = [name for name in dir(source) if not name.startswith("_") and (exported is None or name in exported)]
    values = ((name, getattr(source, name)) for name in names)
    return [(name, value) for name, value in values if inspect.ismodule(source) or not callable(value)]


def _without_prefix(name: object, value: Any) -> tuple[str, Live]:
    if not isinstance(name, str):
        raise DataError(f"Variable name must be a string, got {type_name(name)}.")
    if name.startswith("LIST__"):
        _check_kind(name, value, "list", is_list_like(value))
        return name.removeprefix("LIST__"), Live(list(value))
    if name.startswith("DICT__"):
        _check_kind(name, value, "dictionary", is_dict_like(value))
        return name.removeprefix("DICT__"), Live(DotDict(value))
    return name, Live(value)


def _check_kind(name: str, value: object, kind: str, fits: bool) -> None:
    if not fits:
        raise DataError(f"Invalid variable '{name}': Expected a {kind}-like value, got {type_name(value)}.")
