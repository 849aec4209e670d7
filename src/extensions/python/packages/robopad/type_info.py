"""Type hints in one form, whether they were given as classes, generics or text."""

from annotationlib import Format, get_annotations
from collections.abc import Mapping, MutableMapping, MutableSequence, Sequence
from datetime import date, datetime, timedelta
from decimal import Decimal
from enum import Enum
from pathlib import Path
from types import NoneType
from typing import (
    Annotated,
    Any,
    ForwardRef,
    Literal,
    NotRequired,
    ReadOnly,
    Required,
    Self,
    TypeAliasType,
    Union,
    get_args,
    get_origin,
    get_type_hints,
)

from robopad import host
from robopad.converter_choice import CustomConverters, choose_converter
from robopad.host import Data, Live
from robot.errors import DataError
from robot.utils.misc import plural_or_not, seq2str
from robot.utils.notset import NOT_SET
from robot.utils.robottypes import is_list_like
from robot.utils.secret import Secret

_CLASSES = (bool, int, float, Decimal, str, bytes, bytearray, datetime, date, timedelta, Path, Secret, object)
_CONTAINERS = (list, tuple, set, frozenset, dict, Sequence, MutableSequence, Mapping, MutableMapping)
_BY_NAME: dict[str, object] = {
    **{cls.__name__.lower(): cls for cls in (*_CLASSES, *_CONTAINERS)},
    "boolean": bool,
    "integer": int,
    "long": int,
    "double": float,
    "string": str,
    "unicode": str,
    "dictionary": dict,
    "map": Mapping,
    "none": NoneType,
    "any": Any,
    "union": Union,
    "literal": Literal,
    "...": ...,
    "ellipsis": ...,
}
_PARAMETER_COUNTS: dict[object, int] = {
    **dict.fromkeys((list, set, frozenset, Sequence, MutableSequence), 1),
    **dict.fromkeys((dict, Mapping, MutableMapping), 2),
}
_WRAPPERS: tuple[object, ...] = (Annotated, Required, NotRequired, ReadOnly)


class TypeInfo:
    """A type, and the conversion of values to it. The `nested` of a `Literal` have its values as their `type`."""

    def __init__(self, name: str | None = None, type: Any = NOT_SET, nested: Sequence[Self] | None = None) -> None:
        self.name = name
        self.type: Any = _BY_NAME.get((name or "").lower()) if type is NOT_SET else type
        self.nested = None if nested is None else tuple(nested)
        self._check_nested()

    def _check_nested(self) -> None:
        count = len(self.nested or ())
        if self.is_union and not count:
            raise DataError("Union cannot be empty.")
        if self.type is Literal and not count:
            raise DataError("Literal cannot be empty.")
        if self.nested is None or self.type is None:
            return
        expected = _PARAMETER_COUNTS.get(self.type, count)
        if count != expected:
            parameters = f"{expected} parameter{plural_or_not(expected)}"
            raise DataError(f"'{self.name}[]' requires exactly {parameters}, '{self}' has {count}.")
        if self.type is tuple and count and self.nested[-1].type is ... and count != 2:
            raise DataError(f"Homogenous tuple requires exactly 1 parameter, '{self}' has {count - 1}.")

    @property
    def is_union(self) -> bool:
        return self.name == "Union" or self.type is Union

    @classmethod
    def from_type_hint(cls, hint: Any) -> Self:
        return cls._from_hint(hint, ())

    @classmethod
    def _from_hint(cls, hint: Any, aliases: tuple[object, ...]) -> Self:
        origin: Any = get_origin(hint)
        args = get_args(hint)
        if hint is NOT_SET:
            return cls()
        if isinstance(hint, TypeAliasType):
            return cls(hint.__name__, None) if hint in aliases else cls._from_hint(hint.__value__, (*aliases, hint))
        if origin in _WRAPPERS:
            return cls._from_hint(args[0], aliases)
        if origin is Literal:
            return cls("Literal", Literal, [cls(_show_choice(choice), choice) for choice in args])
        if origin is not None:
            name = "Union" if origin is Union else getattr(hint, "__name__", str(origin))
            nested = [cls(str(arg), None) if arg.__class__ is list else cls._from_hint(arg, aliases) for arg in args]
            return cls(name, origin, nested or None)
        if isinstance(hint, (str, ForwardRef)):
            return cls.from_string(hint if isinstance(hint, str) else hint.__forward_arg__)
        if hint.__class__ in (tuple, list):
            return cls.from_sequence(hint)
        if hint is None or hint is ...:
            return cls("None" if hint is None else "...")
        return cls.from_type(hint) if isinstance(hint, type) else cls(str(hint), None)

    @classmethod
    def from_type(cls, hint: type) -> Self:
        return cls("None" if hint is NoneType else hint.__name__, hint)

    @classmethod
    def from_string(cls, hint: str) -> Self:
        return cls._from_parsed(host.call("parse_type", hint))

    @classmethod
    def from_variable(cls, variable: str, handle_list_and_dict: bool = True) -> Self:
        """The type in a name such as `${count: int}`. That of a list or a dictionary variable is its items'."""
        _, separator, hint = variable.removesuffix("}").rpartition(": ")
        if not separator:
            return cls()
        if handle_list_and_dict and variable.startswith("@"):
            hint = f"list[{hint}]"
        elif handle_list_and_dict and variable.startswith("&"):
            hint = f"dict[{hint.replace('=', ', ', 1)}]" if "=" in hint else f"dict[Any, {hint}]"
        return cls.from_string(hint)

    @classmethod
    def _from_parsed(cls, parsed: dict[str, Any]) -> Self:
        if "choices" in parsed:
            return cls(parsed["name"], nested=[cls(repr(choice), choice) for choice in parsed["choices"]])
        return cls(parsed["name"], nested=[cls._from_parsed(item) for item in parsed.get("nested", ())] or None)

    @classmethod
    def from_sequence(cls, sequence: Sequence[Any]) -> Self:
        members: list[Self] = []
        for info in map(cls.from_type_hint, sequence):
            members += info.nested if info.is_union and info.nested else [info]
        return members[0] if len(members) == 1 else cls("Union", nested=members)

    def convert(
        self,
        value: Any,
        name: str | None = None,
        custom_converters: Mapping[type, Any] | None = None,
        languages: Any = None,
        kind: str = "Argument",
        allow_unknown: bool = False,
    ) -> Any:
        """Converts as for a keyword's argument. Without `languages`, words for true and false follow the run's."""
        converters = CustomConverters(custom_converters or {})
        settings: dict[str, object] = {"kind": kind, "allowUnknown": allow_unknown}
        if name:
            settings["name"] = name
        if languages:
            settings["languages"] = _language_names(languages)
        return host.call("convert", value, Data(self.describe(converters)), converters, Data(settings))

    def describe(self, converters: CustomConverters | None) -> dict[str, object]:
        """As `PythonType` in `signature.ts`."""
        facts: dict[str, object] = {
            "name": self.name or "",
            "info": Live(self),
            **choose_converter(self.type, converters),
        }
        nested = self.nested or ()
        if self.type is Literal:
            facts["choices"] = [Live(choice.type) for choice in nested]
            facts["label"] = seq2str(nested, quote="", lastsep=" or ")
            nested = [TypeInfo.from_type(choice.type.__class__) for choice in nested]
        if nested:
            facts["nested"] = [item.describe(converters) for item in nested]
        return facts

    def __str__(self) -> str:
        if self.nested is None:
            return self.name or ""
        parts = [str(item) for item in self.nested]
        return " | ".join(parts) if self.is_union else f"{self.name}[{', '.join(parts)}]"

    def __bool__(self) -> bool:
        return self.name is not None


def hints_of(owner: Any) -> dict[str, Any]:
    """Of a function or a class. A name that exists only for type checkers is left as it is written."""
    try:
        return get_type_hints(owner)
    except Exception:
        return get_annotations(owner, format=Format.FORWARDREF)


def _language_names(languages: Any) -> list[str]:
    listed = list(languages) if is_list_like(languages) else [languages]
    return [str(getattr(language, "name", language)) for language in listed]


def _show_choice(choice: object) -> str:
    return choice.name if isinstance(choice, Enum) else repr(choice)
