"""What all objects of the running and result models share."""

import json
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import Any, ClassVar, Protocol, Self, overload


class Link(Protocol):
    """Ties an object to the engine's own, which changes with it. See `robopad.mirrors`."""

    def send(self, owner: Any, name: str) -> None: ...

    def refresh(self, owner: Any) -> None: ...

    def splice(self, owner: Any, name: str, start: int, count: int, items: list[Any]) -> None: ...

    def fetch(self, owner: Any, name: str) -> list[Any] | None:
        """The items of a part, or `None` when the owner has them already."""


class Attribute[Value](ABC):
    """A descriptor that keeps its value in the owner's own dictionary, under its own name."""

    def __set_name__(self, cls: type, name: str) -> None:
        self._name = name

    @overload
    def __get__(self, owner: None, cls: type) -> Self: ...

    @overload
    def __get__(self, owner: ModelObject, cls: type) -> Value: ...

    def __get__(self, owner: ModelObject | None, cls: type) -> Self | Value:
        if owner is None:
            return self
        self._bring_up_to_date(owner)
        return vars(owner)[self._name]

    @abstractmethod
    def _bring_up_to_date(self, owner: ModelObject) -> None: ...


class Held[Kind](Attribute[Kind]):
    """A field whose value is converted to `kind`. `build` gets the value, and a function that reports a change."""

    def __init__(self, kind: type[Kind], build: Callable[[Any, Callable[[], None]], Kind]) -> None:
        self._kind = kind
        self._build = build

    def _bring_up_to_date(self, owner: ModelObject) -> None:
        if owner.link:
            owner.link.refresh(owner)
        value = vars(owner).get(self._name)
        if not isinstance(value, self._kind):
            self.__set__(owner, value)

    def __set__(self, owner: ModelObject, value: Any) -> None:
        vars(owner)[self._name] = self._build(value, lambda: owner.report_change(self._name))


def as_tuple(value: Iterable[Any] | None) -> tuple[Any, ...]:
    return (value,) if isinstance(value, str) else tuple(value or ())


class ModelObject:
    # The constructor's arguments, in order.
    FIELDS: ClassVar[tuple[str, ...]] = ()
    # The attributes that hold other objects of the model, in the order of execution.
    PARTS: ClassVar[tuple[str, ...]] = ()
    # The classes of the running or the result model, by name.
    CLASSES: ClassVar[dict[str, type[Any]]]

    parent: Any = None
    link: Link | None = None

    def __init__(self, *args: Any, parent: Any = None, **named: Any) -> None:
        if len(args) > len(self.FIELDS):
            raise TypeError(f"{type(self).__name__}() takes at most {len(self.FIELDS)} positional arguments")
        for name, value in (*zip(self.FIELDS, args, strict=False), *named.items()):
            if not hasattr(type(self), name):
                raise TypeError(f"{type(self).__name__}() got an unexpected keyword argument '{name}'")
            if value is not None:
                setattr(self, name, value)
        self.parent = parent

    def __setattr__(self, name: str, value: Any) -> None:
        is_tuple = isinstance(getattr(type(self), name, None), tuple)
        object.__setattr__(self, name, as_tuple(value) if is_tuple else value)
        if name in self.FIELDS or name in self.PARTS:
            self.report_change(name)

    def report_change(self, name: str) -> None:
        if self.link:
            self.link.send(self, name)

    @property
    def source(self) -> Path | None:
        own = vars(self).get("source")
        return Path(own) if own else getattr(self.parent, "source", None)

    @source.setter
    def source(self, source: Path | str | None) -> None:
        vars(self)["source"] = source

    def config(self, **attributes: Any) -> Self:
        """Sets several attributes, and returns the object."""
        for name, value in attributes.items():
            if not hasattr(type(self), name):
                raise AttributeError(f"'{self.class_name()}' object does not have attribute '{name}'")
            try:
                setattr(self, name, value)
            except AttributeError as error:
                # What `to_dict` gives includes some that follow from the others.
                if name not in ("id", "status"):
                    raise AttributeError(f"Setting attribute '{name}' failed: {error}") from None
        return self

    def copy(self, **attributes: Any) -> Self:
        """The copy has lists of its own, with the same items in them."""
        return self._duplicate(deep=False).config(**attributes)

    def deepcopy(self, **attributes: Any) -> Self:
        return self._duplicate(deep=True).config(**attributes)

    def __copy__(self) -> Self:
        return self.copy()

    def __deepcopy__(self, memo: object) -> Self:
        return self.deepcopy()

    def _duplicate(self, *, deep: bool) -> Self:
        twin = object.__new__(type(self))
        vars(twin).update((name, value) for name, value in vars(self).items() if name not in (*self.PARTS, "link"))
        for name in self.FIELDS:
            if isinstance(getattr(type(self), name), Held):
                setattr(twin, name, getattr(self, name))
        for name in self.PARTS:
            part = getattr(self, name)
            if isinstance(part, ModelObject):
                setattr(twin, name, part.deepcopy())
            elif deep:
                setattr(twin, name, [item.deepcopy() for item in part])
            else:
                getattr(twin, name).restore(list(part))
        return twin

    def to_dict(self) -> dict[str, Any]:
        """In Robot Framework's JSON format. What is empty is left out."""
        kind = getattr(self, "type", "KEYWORD")
        data: dict[str, Any] = {} if kind in _UNTYPED else {"type": kind}
        for name in (*self.FIELDS, *self.PARTS):
            value = getattr(self, name)
            if name != "type" and name != "end_time" and (value or name in _ALWAYS_WRITTEN) and value is not None:
                data[name] = _plain(value)
        return data

    @classmethod
    def from_dict(cls, data: Mapping[str, Any]) -> Self:
        return cls().config(**data)

    def to_json(self, file: Any = None, **options: Any) -> str | None:
        """Returns the text, unless it is given a path or an open file to write it to."""
        options = {"ensure_ascii": False, "indent": 0, "separators": (",", ":"), **options}
        text = json.dumps(self.to_dict(), **options)
        if file is None:
            return text
        if isinstance(file, (str, Path)):
            Path(file).write_text(text, encoding="utf-8")
        else:
            file.write(text)
        return None

    @classmethod
    def from_json(cls, source: Any) -> Self:
        """Takes the text, a path or an open file."""
        content = source.read() if hasattr(source, "read") else source
        is_path = not isinstance(content, bytes) and "{" not in str(content)
        return cls.from_dict(json.loads(Path(str(content)).read_bytes() if is_path else content))

    @classmethod
    def class_name(cls) -> str:
        return f"{'.'.join(cls.__module__.split('.')[:2])}.{cls.__name__}"

    def __repr__(self) -> str:
        values = ((name, getattr(self, name)) for name in self.FIELDS if name in _SHOWN)
        shown = (f"{name}={value!r}" for name, value in values if value or name == "name")
        return f"{self.class_name()}({', '.join(shown)})"


_UNTYPED = ("KEYWORD", "SETUP", "TEARDOWN", "SUITE", "TEST", "USER KEYWORD")
_ALWAYS_WRITTEN = ("name", "elapsed_time")
_SHOWN = ("name", "args", "assign", "flavor", "values", "value", "condition", "patterns", "level")


def _plain(value: Any) -> Any:
    for method in ("to_dict", "to_dicts", "isoformat", "total_seconds"):
        if hasattr(value, method):
            return getattr(value, method)()
    return str(value) if isinstance(value, Path) else value
