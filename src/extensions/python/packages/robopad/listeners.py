"""Importing listeners and calling them. The engine chooses the method: see `model/listeners.ts`."""

import os
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from robopad import listener_v2, mirrors
from robopad.dynamic_keywords import spellings_of
from robopad.host import Data, Live
from robot.api.interfaces import ListenerV2, ListenerV3
from robot.errors import DataError
from robot.utils.importer import Importer
from robot.utils.robottypes import is_list_like, type_name

_MIRRORED = ("data", "implementation", "owner", "result", "message", "importer", "library", "resource")

# Keeps the mirrors of what is running from being dropped and described anew between calls.
_latest: dict[str, Any] = {}


@dataclass(eq=False)
class Listener:
    version: int
    methods: dict[str, Callable[..., object]]


def import_listener(name: str, args: Sequence[str], method_names: Sequence[str]) -> Data:
    code = Importer("listener").import_class_or_module(os.path.normpath(name), instantiate_with_args=args)
    return Data(_describe(code, name, method_names, prefixes=("",)))


def library_listeners(instance: object, method_names: Sequence[str]) -> Data:
    given: Any = getattr(instance, "ROBOT_LIBRARY_LISTENER", None) or []
    described: list[object] = []
    for entry in given if is_list_like(given) else [given]:
        try:
            code = _resolve(entry, instance)
            name = getattr(code, "__name__", None) or type_name(code)
            described.append(_describe(code, name, method_names, prefixes=("", "_")))
        except DataError as error:
            shown = entry if isinstance(entry, str) else type_name(entry)
            raise DataError(f"Taking listener '{shown}' into use failed: {error}") from None
    return Data(described)


def _resolve(entry: object, instance: object) -> object:
    if not isinstance(entry, str):
        return entry
    return instance if entry.upper() == "SELF" else Importer("listener").import_class_or_module(entry, ())


def _describe(code: object, name: str, method_names: Sequence[str], prefixes: Sequence[str]) -> object:
    """As `ListenerFacts`."""
    version, priority = _version_of(code), _priority_of(code)
    found = {method: own for method in method_names if (own := _own_name(code, method, prefixes))}
    listener = Listener(version, {method: getattr(code, own) for method, own in found.items()})
    return {"code": Live(listener), "name": name, "version": version, "priority": priority, "methods": found}


def _version_of(code: object) -> int:
    version = getattr(code, "ROBOT_LISTENER_API_VERSION", 3)
    if str(version) not in ("2", "3"):
        raise DataError(f"Unsupported API version '{version}'.")
    return int(version)


def _priority_of(code: object) -> float:
    priority = getattr(code, "ROBOT_LISTENER_PRIORITY", 0)
    try:
        return max(-1e300, min(float(priority), 1e300))
    except TypeError, ValueError:
        raise DataError(f"Invalid listener priority '{priority}'.") from None


def _own_name(code: object, method: str, prefixes: Sequence[str]) -> str | None:
    """What the optional base classes define does not count, so that nothing is called in vain."""
    inherited = (getattr(ListenerV2, method, None), getattr(ListenerV3, method, None))
    for name in (prefix + spelling for prefix in prefixes for spelling in spellings_of(method)):
        member = getattr(code, name, None)
        if callable(member) and getattr(member, "__func__", member) not in inherited:
            return name
    return None


def notify(listener: Listener, method: str, message: str, variable_args: Sequence[object] | None) -> Data | None:
    global _latest
    mirrors.advance()
    content = mirrors.receive(message)
    notice = _latest = {name: mirrors.find(value) if name in _MIRRORED else value for name, value in content.items()}
    if "owner" in notice:
        notice["implementation"].owner = notice["owner"]
    if getattr(notice.get("result"), "type", None) in ("SETUP", "TEARDOWN"):
        vars(notice["data"])["type"] = notice["result"].type
    if variable_args is not None:
        path = notice["path"]
        notice["variables"] = {"name": os.path.basename(path), "args": list(variable_args), "source": path}
    arguments = listener_v2.arguments if listener.version == 2 else _arguments
    listener.methods[method](*arguments(method, notice))
    return mirrors.take_dropped()


def _arguments(method: str, notice: dict[str, Any]) -> tuple[object, ...]:
    if method.endswith(("_user_keyword", "_library_keyword", "_invalid_keyword")):
        return notice["data"], notice["implementation"], notice["result"]
    if "result" in notice:
        return notice["data"], notice["result"]
    if "importer" in notice:
        return notice[method.removesuffix("_import")], notice["importer"]
    if "path" in notice:
        return (notice["path"] and Path(notice["path"]),)
    return (notice["message"],) if "message" in notice else ()
