"""Stand-ins for the objects that stay in the engine, such as a match that a native expression made."""

from collections.abc import Callable, Iterator, MutableMapping, Sequence, Set
from functools import cache
from importlib import import_module
from typing import Any

from robopad import host

_BASES: dict[str, type] = {"mapping": MutableMapping, "sequence": Sequence, "set": Set}


def create(type_name: str, traits: list[str], counterpart: list[str] | None) -> object:
    """Where Python has the real thing, that is used."""
    match counterpart:
        case ["module", name]:
            return import_module(name)
        case ["library", name]:
            return import_module("robopad.standard").instance_of(name)
        case ["class", path] if found := _find_class(*path.split(":")):
            return found
        case _:
            return _class_for(type_name, tuple(traits))()


def _find_class(module: str, name: str) -> object:
    try:
        return getattr(import_module(module), name, None)
    except ImportError:
        return None


def _forwarded(service: str) -> Callable[..., Any]:
    def method(*args: object) -> Any:
        return host.call(service, *args)

    return method


def _call(self: object, *args: object, **named: object) -> Any:
    return host.call("call", self, args, named)


def _hash(self: object) -> int:
    return hash(host.call("hash_text", self))


def _iterate(self: object) -> Iterator[Any]:
    iterator = host.call("iterator", self)
    while step := host.call("next", iterator):
        yield step[0]


@cache
def _class_for(name: str, traits: tuple[str, ...]) -> type:
    names = ("__repr__", "__str__", "__bool__", "__eq__", "__getattr__", "__setattr__", "__hash__", *traits)
    special = {"__call__": _call, "__hash__": _hash, "__iter__": _iterate}
    methods = {method: special.get(method) or _forwarded(method) for method in names if method not in _BASES}
    cls = type(name, tuple(_BASES[trait] for trait in traits if trait in _BASES), methods)
    if "set" in traits:
        # The operators of a dictionary's view give plain sets.
        type.__setattr__(cls, "_from_iterable", set)
    # A mapping that cannot be changed lacks some of what its base class demands.
    type.__setattr__(cls, "__abstractmethods__", frozenset[str]())
    return cls
