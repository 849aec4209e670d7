"""What Libdoc wants of a library beyond what a run needs. See `documentation.ts`."""

import inspect
from enum import Enum
from typing import Any

from robopad import dynamic_keywords
from robopad.converter_choice import CustomConverters
from robopad.host import Data
from robopad.libraries import LibraryCode
from robopad.type_info import TypeInfo, hints_of
from robot.utils.robottypes import type_name


def introduction(library: LibraryCode, instance: object) -> Data:
    is_dynamic = not library.is_module and dynamic_keywords.dynamic_method(library.code, "run_keyword")

    def documentation(name: str, owner: object) -> str:
        return (is_dynamic and dynamic_keywords.documentation(instance, name)) or _written_doc(owner)

    init = None if library.is_module else library.code.__init__
    return Data(
        {
            "doc": documentation("__intro__", library.code),
            "initDoc": documentation("__init__", init),
            "line": getattr(library.code, "__firstlineno__", 1),
        }
    )


def _written_doc(owner: object) -> str:
    """Leaves out what is inherited from Python's own classes, which says nothing of the library."""
    doc = inspect.getdoc(owner) or ""
    return "" if doc in map(inspect.getdoc, (None, object, object.__init__, dict)) else doc


def describe_type(info: TypeInfo, converters: CustomConverters) -> Data:
    """As `OwnType` in `outline.ts`."""
    cls = info.type
    if custom := converters.find(cls):
        return Data(
            {
                "kind": "Custom",
                "name": custom.target.__name__,
                "doc": _written_doc(custom.convert) or _written_doc(custom.target),
                "accepts": [type_name(accepted) for accepted in custom.value_types],
            }
        )
    facts = {"name": cls.__name__, "doc": inspect.cleandoc(cls.__doc__ or "")}
    if issubclass(cls, Enum):
        members = [{"name": name, "value": str(member.value)} for name, member in cls.__members__.items()]
        accepts = ["string", "integer"] if issubclass(cls, int) else ["string"]
        return Data({**facts, "kind": "Enum", "accepts": accepts, "members": members})
    return Data({**facts, "kind": "TypedDict", "accepts": ["string", "Mapping"], "items": _items(cls)})


def _items(cls: Any) -> list[dict[str, object]]:
    return [
        {"key": key, "type": str(TypeInfo.from_type_hint(hint)), "required": key in cls.__required_keys__}
        for key, hint in hints_of(cls).items()
    ]


def member_name(value: object) -> str | None:
    return value.name if isinstance(value, Enum) else None
