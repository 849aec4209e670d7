"""Turns values into messages and back. `bridge/wire.ts` describes the format."""

import json
from collections import UserString
from collections.abc import Callable, Mapping, Sequence, Set
from datetime import date, timedelta
from io import IOBase
from typing import Any

from robopad import host_objects
from robopad.copied_values import BUILDERS, PARTS, SHARED_TYPES
from robopad.host import Data, Live
from robopad.twins import CONTAINER_TYPES, Twins
from robot.utils.secret import Secret

_LIVE = "\0"
_MAX_SAFE_INTEGER = 2**53 - 1
# Copying recurses, so what is nested deeper than this in tuples stays in Python.
_MAX_COPY_DEPTH = 32
_METHODS = (
    *("__call__", "__int__", "__float__", "__len__", "__iter__"),
    *("__contains__", "__getitem__", "__setitem__", "__delitem__"),
)
_KINDS: dict[str, type] = {"sequence": Sequence, "mapping": Mapping, "set": Set, "dict": dict}

_to_json = json.JSONEncoder(check_circular=False, separators=(",", ":")).encode
_from_json = json.JSONDecoder().raw_decode
_class_of: Callable[[object], type] = type


def _traits_of(cls: type) -> list[str]:
    def defines(name: str) -> bool:
        return next((vars(base)[name] for base in cls.__mro__ if name in vars(base)), None) is not None

    traits = [name for name in _METHODS if defines(name)]
    traits += [name for name, kind in _KINDS.items() if issubclass(cls, kind)]
    if issubclass(cls, (str, int, float, bytes, list, date, timedelta)):
        traits.append("plain")
    if cls.__hash__ is not object.__hash__:
        traits.append("__hash__")
    # Whatever the engine can iterate counts as a list there, and these do not in Robot Framework.
    if "__iter__" in traits and issubclass(cls, (str, bytes, bytearray, UserString, IOBase)):
        traits.remove("__iter__")
    return traits


class Codec:
    """It remembers what the two sides share."""

    def __init__(self) -> None:
        self._twins = Twins()
        # Python's objects that the engine has stand-ins for.
        self._lent: list[object] = []
        # How to refer to each object that has crossed before, in either direction, by its `id`.
        self._references: dict[int, list[object]] = {}
        self._borrowed: dict[int, object] = {}
        self._shapes: dict[int, int] = {}
        # Hashing a key may call the engine, and that call must not report the half-filled dictionary as a change.
        self._filling = 0
        # The copies in the message at hand, in order, so that one that occurs twice is the same object on arrival.
        self._packed: dict[int, tuple[int, object]] = {}
        self._unpacked: list[object] = []
        self._secrets: list[Secret] = []
        self._depth = 0

    def pack(self, subject: str, values: list[object]) -> str:
        """Empties `values`, so that they do not count as being in use."""
        twins = self._twins
        if not self._filling:
            twins.note_changes()
        wires = list(map(self._encode, values))
        values.clear()
        updates: list[object] = []
        while twins.unsent:
            unsent, twins.unsent = twins.unsent, []
            updates += [
                (
                    twin.number,
                    type(twin.container).__name__,
                    twin.kept,
                    list(map(self._encode, twin.content[twin.kept :])),
                )
                for twin in unsent
            ]
        self._packed.clear()
        return _to_json((subject, wires, updates, [] if self._filling else twins.release_unused()))

    def unpack(self, message: str) -> tuple[str, list[Any]]:
        subject, wires, updates, _ = _from_json(message)[0]
        outer, self._unpacked = self._unpacked, []
        self._filling += 1
        try:
            values = list(map(self._decode, wires))
            for number, kind, kept, rest in updates:
                items = list(map(self._decode, rest)) if list in map(_class_of, rest) else rest
                self._twins.fill(self._twins.find(number, kind), kept, items)
        finally:
            self._filling -= 1
            self._unpacked = outer
        return subject, values

    def _encode(self, value: Any) -> object:
        kind = _class_of(value)
        if kind is str or value is None or kind is bool:
            return value
        if kind is int:
            return value if abs(value) <= _MAX_SAFE_INTEGER else ("int", [hex(value)])
        if kind is float:
            return "float", [repr(value)]
        if kind in CONTAINER_TYPES:
            return "twin", [self._twins.share(value), kind.__name__]
        if kind is Data:
            return "data", [self._pack_data(value.content)]
        if id(value) in self._packed:
            return "again", [self._packed[id(value)][0]]
        if kind in PARTS and self._depth < _MAX_COPY_DEPTH and (parts := PARTS[kind](value)) is not None:
            self._depth += 1
            wires = list(map(self._encode, parts))
            self._depth -= 1
            self._packed[id(value)] = len(self._packed), value
            return kind.__name__, wires
        if kind is Secret and id(value) not in self._references:
            return "secret", [self._remember(value), self._encode(value.value)]
        if kind is type and value in SHARED_TYPES:
            return "type", [value.__name__]
        return self._references.get(id(value)) or self._lend(value, kind)

    def _remember(self, secret: Secret) -> int:
        self._references[id(secret)] = ["secret", [len(self._secrets)]]
        self._secrets.append(secret)
        return len(self._secrets) - 1

    def _lend(self, value: Any, kind: type) -> object:
        handle = len(self._lent)
        self._lent.append(value)
        self._references[id(value)] = ["python", [handle]]
        introduction: dict[str, object] = {}
        if id(kind) not in self._shapes:
            self._shapes[id(kind)] = len(self._shapes)
            introduction["shape"] = {"name": kind.__name__, "traits": _traits_of(kind)}
        introduction["shapeId"] = self._shapes[id(kind)]
        if issubclass(kind, type):
            # A class that an expression has made belongs to no module.
            written = str(getattr(value, "__module__", "builtins"))
            module = None if written == "builtins" else written
            introduction["type"] = {"name": value.__name__, "module": module, "base": self._encode(value.__base__)}
        return "python", [handle, introduction]

    def _decode(self, wire: Any) -> Any:
        if wire.__class__ is not list:
            return wire
        tag, parts = wire
        match tag:
            case "twin":
                return self._twins.find(*parts).container
            case "python":
                return self._lent[parts[0]]
            case "float":
                return float(parts[0])
            case "int":
                return int(parts[0], 16)
            case "host":
                return self._borrow(*parts)
            case "data":
                return self._unpack_data(parts[0])
            case "secret":
                return self._secrets[self._remember(Secret(self._decode(parts[1]))) if parts[1:] else parts[0]]
            case "again":
                return self._unpacked[parts[0]]
            case _:
                self._unpacked.append(BUILDERS[tag](list(map(self._decode, parts))))
                return self._unpacked[-1]

    def _borrow(self, handle: int, *description: Any) -> object:
        if description:
            value = self._borrowed[handle] = host_objects.create(*description)
            # Python's own class or module goes back as itself.
            if description[-1] is None or description[-1][0] == "library":
                self._references[id(value)] = ["host", [handle]]
        return self._borrowed[handle]

    def _pack_data(self, content: Any) -> object:
        kind = content.__class__
        if kind is Live:
            return {_LIVE: self._encode(content.value)}
        if kind is dict:
            return {key: self._pack_data(value) for key, value in content.items()}
        return list(map(self._pack_data, content)) if kind is list or kind is tuple else content

    def _unpack_data(self, content: Any) -> object:
        if content.__class__ is list:
            return list(map(self._unpack_data, content))
        if content.__class__ is not dict:
            return content
        if _LIVE in content:
            return self._decode(content[_LIVE])
        return {key: self._unpack_data(value) for key, value in content.items()}
