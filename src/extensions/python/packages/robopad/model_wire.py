"""The objects of `robot.running` and `robot.result` in the engine's terms, and back."""

from collections.abc import Mapping
from datetime import datetime, timedelta
from typing import Any

from robopad.host import Live
from robot import result, running
from robot.model import ModelObject, Tags
from robot.model.body import class_name_for
from robot.utils.unic import safe_str

_PYTHON_NAMES = {
    "line": "lineno",
    "onLimit": "on_limit",
    "onLimitMessage": "on_limit_message",
    "patternType": "pattern_type",
    "sourceName": "source_name",
    "realName": "real_name",
    "libraryScope": "scope",
    "elapsed": "elapsed_time",
    "time": "start_time",
}
_OWN_NAMES: dict[type, dict[str, str]] = {
    result.Message: {"text": "message", "time": "timestamp"},
    running.If: {"branches": "body"},
    running.Try: {"branches": "body"},
    **{cls: {"values": "value"} for cls in (result.Var, running.Var, running.Variable)},
}
_ENGINE_NAMES = {python: engine for engine, python in _PYTHON_NAMES.items() if python != "scope"}
_OTHER_CLASSES = {
    "library": running.TestLibrary,
    "library keyword": running.LibraryKeyword,
    "invalid keyword": running.InvalidKeyword,
}
# The engine counts microseconds on the local wall clock.
_EPOCH = datetime(1970, 1, 1)
_MICROSECOND = timedelta(microseconds=1)


def create(family: str, kind: str, parent: object) -> Any:
    """An object with all its fields at their defaults."""
    classes = (result if family == "result" else running).TestSuite.CLASSES
    return object.__new__(_OTHER_CLASSES.get(family) or classes[class_name_for(kind, parent)])


def restore(target: ModelObject, fields: Mapping[str, Any]) -> None:
    """Sets what the engine has sent, without sending it back."""
    state, own_names = vars(target), _OWN_NAMES.get(type(target), {})
    for name, value in fields.items():
        if name == "time" and value is not None:
            value = _EPOCH + value * _MICROSECOND
        elif name == "elapsed" and value is not None:
            value = value * _MICROSECOND
        elif name == "status" and value == "NOT SET" and isinstance(target, result.TestCase):
            value = "FAIL"
        state[own_names.get(name) or _PYTHON_NAMES.get(name, name)] = _frozen(value)


def _frozen(value: Any) -> Any:
    return tuple(value) if value.__class__ is list else value


def engine_name(owner: ModelObject, name: str) -> str:
    own_names = _OWN_NAMES.get(type(owner), {})
    return next((engine for engine, python in own_names.items() if python == name), _ENGINE_NAMES.get(name, name))


def engine_kind(item: Any) -> str:
    if isinstance(item, (running.ResourceFile, running.Variable)):
        return "VARIABLE" if isinstance(item, running.Variable) else "RESOURCE FILE"
    return "KEYWORD" if isinstance(item, running.Keyword) else item.type


def engine_value(owner: Any, name: str) -> Any:
    value = getattr(owner, name)
    if name == "args" and isinstance(owner, (running.Keyword, running.Import)):
        named: Mapping[str, object] = getattr(owner, "named_args", None) or {}
        return [*map(Live, value), *(f"{key}={_as_cell(each)}" for key, each in named.items())]
    if name in ("html", "rpa"):
        return bool(value)
    return value if name == "lineno" else _plain(value)


def _as_cell(value: object) -> str:
    is_literal = value is None or type(value) in (bool, int, float, list, tuple, dict)
    return f"${{{{ {value!r} }}}}" if is_literal else safe_str(value)


def _plain(value: Any) -> Any:
    if value is None or isinstance(value, str):
        return value
    if isinstance(value, (datetime, timedelta)):
        return (value.replace(tzinfo=None) - _EPOCH if isinstance(value, datetime) else value) // _MICROSECOND
    if isinstance(value, running.ArgumentSpec):
        return value.to_dict()
    if hasattr(value, "items"):
        return [(safe_str(key), safe_str(each)) for key, each in value.items()]
    return list(map(safe_str, value)) if type(value) in (tuple, Tags) else safe_str(value)


_OUTLINE = {"SUITE": "suites", "TEST": "tests"}


def result_from_plain(plain: dict[str, Any], parent: object = None, *, steps: bool = True) -> Any:
    """See `results/plain-result.ts`."""
    item = create("result", plain["type"], parent)
    children = plain.pop("children", ())
    restore(item, {**plain, "parent": parent})
    lists: dict[str, list[Any]] = {}
    for child in children:
        kind = child["type"]
        if kind in ("SETUP", "TEARDOWN") and kind.lower() in item.PARTS:
            if steps:
                vars(item)[kind.lower()] = result_from_plain(child, item)
        elif steps or kind in _OUTLINE:
            lists.setdefault(_OUTLINE.get(kind, "body"), []).append(result_from_plain(child, item, steps=steps))
    for name, items in lists.items():
        if name in item.PARTS:
            getattr(item, name).restore(items)
    return item


def plain_result(item: Any) -> dict[str, Any]:
    fields = {engine_name(item, name): engine_value(item, name) for name in item.FIELDS if name != "end_time"}
    for name in ("name", "doc", "message", "text"):
        if name in fields:
            fields[name] = fields[name] or ""
    if isinstance(item, result.WhileIteration):
        fields["assign"] = []
    if not isinstance(item, result.Message):
        children = [child for child in item.children() if child.type != "MESSAGE" or child.message is not None]
        fields |= {"row": item.row, "children": list(map(plain_result, children))}
    return {name: value for name, value in fields.items() if value is not None} | {"type": item.type}
