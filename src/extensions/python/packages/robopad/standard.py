"""Builds the classes of `robot.libraries`. Their methods call the engine's own keywords."""

from collections.abc import Callable
from functools import cache
from importlib import import_module
from inspect import Parameter, Signature
from typing import Any

from robopad import host
from robopad.signatures import KINDS
from robot.errors import DataError
from robot.version import VERSION

_KINDS_BY_NAME = {name: kind for kind, name in KINDS.items()}
_SELF = Parameter("self", Parameter.POSITIONAL_ONLY)
# Library code expects a `RuntimeError` from these.
_IMPORTING = ("Import Library", "Import Resource", "Import Variables", "Get Library Instance", "Reload Library")


@cache
def library_class(name: str) -> type[Any]:
    facts = host.call("describe_library", name)
    members = {_method_name(keyword["name"]): _method(name, keyword) for keyword in facts["keywords"]}
    if facts["parameters"]:
        members["__init__"] = _constructor(name, facts["parameters"])
    attributes = {"ROBOT_LIBRARY_SCOPE": "GLOBAL", "ROBOT_LIBRARY_VERSION": VERSION, "__doc__": facts["doc"]}
    return type(name, (), {**members, **attributes, "__module__": f"robot.libraries.{name}"})


def library_functions(name: str) -> dict[str, object]:
    """The members of a library that Robot Framework has as a module."""
    instance = library_class(name)()
    functions = {member: getattr(instance, member) for member in dir(instance) if member[0].islower()}
    return {**functions, "__all__": list(functions)}


def instance_of(name: str) -> object:
    module = import_module(f"robot.libraries.{name}")
    return getattr(module, name)() if hasattr(module, name) else module


def _method_name(keyword: str) -> str:
    return keyword.lower().replace(" ", "_")


@cache
def _opened_without_arguments(library: str) -> object:
    return host.call("open_library", library, (), {})


def _constructor(library: str, parameters: list[dict[str, Any]]) -> Callable[..., None]:
    def initialize(self: Any, /, *args: object, **named: object) -> None:
        signature.bind(self, *args, **named)
        self._robopad_library = host.call("open_library", library, args, named) if args or named else None

    signature = _declare(initialize, "__init__", parameters)
    return initialize


def _method(library: str, keyword: dict[str, Any]) -> Callable[..., object]:
    def method(self: object, /, *args: object, **named: object) -> object:
        try:
            signature.bind(self, *args, **named)
        except TypeError as error:
            raise TypeError(f"{library}.{method.__name__}() {error}") from None
        opened = getattr(self, "_robopad_library", None) or _opened_without_arguments(library)
        try:
            return host.call("call_keyword", opened, keyword["name"], args, named)
        except DataError as error:
            if keyword["name"] in _IMPORTING:
                raise RuntimeError(str(error)) from None
            raise

    signature = _declare(method, _method_name(keyword["name"]), keyword["parameters"])
    method.__doc__ = keyword["doc"]
    return method


def _declare(function: Any, name: str, parameters: list[dict[str, Any]]) -> Signature:
    """Makes the function look as if it had been written out, so that a subclass can be a library."""
    declared = [
        Parameter(each["name"], _KINDS_BY_NAME[each["kind"]], default=each.get("default", Parameter.empty))
        for each in parameters
    ]
    function.__name__ = function.__qualname__ = name
    function.__signature__ = Signature([_SELF, *declared])
    function.robot_types = {each["name"]: each["type"] for each in parameters if "type" in each}
    return function.__signature__
