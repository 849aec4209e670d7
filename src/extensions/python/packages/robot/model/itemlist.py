"""The parts of an object that hold other objects."""

from collections.abc import Callable, Iterable, Iterator, Mapping, MutableSequence
from typing import Any

from robot.model.modelobject import Attribute, ModelObject
from robot.utils.robottypes import is_dict_like, type_name


class ItemList(MutableSequence[Any]):
    """A list of one class of objects, whose parent is the list's owner. Dictionaries are turned into such objects."""

    def __init__(self, owner: ModelObject, name: str, item_class: str) -> None:
        self._owner = owner
        self._name = name
        self._item_class = item_class
        self._items: list[Any] = []

    def create(self, *args: Any, **named: Any) -> Any:
        """Adds a new item, and returns it."""
        return self.append(self._owner.CLASSES[self._item_class](*args, **named))

    def restore(self, items: list[Any]) -> None:
        """Takes the items as they are, without telling the engine."""
        self._items[:] = items

    def adopt(self, item: Any) -> Any:
        cls = self._owner.CLASSES[self._item_class]
        item = cls.from_dict(item) if is_dict_like(item) else item
        if not isinstance(item, cls):
            raise self._refusal(item, cls.class_name())
        item.parent = self._owner
        return item

    def _refusal(self, item: object, expected: str) -> TypeError:
        given = item.class_name() if isinstance(item, ModelObject) else type_name(item)
        return TypeError(f"Only '{expected}' objects accepted, got '{given}'.")

    def _splice(self, start: int, count: int, given: Iterable[Any]) -> list[Any]:
        items = [self.adopt(item) for item in given]
        if self._owner.link:
            self._owner.link.splice(self._owner, self._name, start, count, items)
        self._items[start : start + count] = items
        return items

    def _change(self, change: Callable[[list[Any]], object]) -> None:
        items = list(self._items)
        change(items)
        self._splice(0, len(self), items)

    def append(self, value: Any) -> Any:
        return self._splice(len(self), 0, [value])[0]

    def extend(self, values: Iterable[Any]) -> None:
        self._splice(len(self), 0, values)

    def insert(self, index: int, value: Any) -> None:
        self._splice(slice(index, None).indices(len(self))[0], 0, [value])

    def clear(self) -> None:
        self._splice(0, len(self), [])

    def sort(self, **options: Any) -> None:
        self._change(lambda items: items.sort(**options))

    def reverse(self) -> None:
        self._change(lambda items: items.reverse())

    def index(self, value: Any, *bounds: Any, **named: Any) -> int:
        return self._items.index(value, *bounds)

    def __getitem__(self, index: Any) -> Any:
        return self._items[index]

    def __setitem__(self, index: Any, value: Any) -> None:
        if isinstance(index, int):
            self._splice(range(len(self))[index], 1, [value])
        else:
            self._change(lambda items: items.__setitem__(index, value))

    def __delitem__(self, index: Any) -> None:
        if isinstance(index, int):
            self._splice(range(len(self))[index], 1, [])
        else:
            self._change(lambda items: items.__delitem__(index))

    def __iter__(self) -> Iterator[Any]:
        return iter(self._items)

    def __len__(self) -> int:
        return len(self._items)

    def __add__(self, other: Iterable[Any]) -> list[Any]:
        return [*self, *other]

    def __radd__(self, other: Iterable[Any]) -> list[Any]:
        return [*other, *self]

    def __eq__(self, other: object) -> bool:
        return self._items == (other._items if isinstance(other, ItemList) else other)

    def __repr__(self) -> str:
        return repr(self._items)

    def visit(self, visitor: object) -> None:
        for item in self._items:
            item.visit(visitor)

    def to_dicts(self) -> list[dict[str, Any]]:
        return [item.to_dict() for item in self._items]


class Items[Kind: ItemList](Attribute[Kind]):
    """A part that is a list."""

    def __init__(self, kind: type[Kind], item_class: str) -> None:
        self._kind = kind
        self._item_class = item_class

    def _bring_up_to_date(self, owner: ModelObject) -> None:
        fetched = owner.link.fetch(owner, self._name) if owner.link else None
        if self._name not in vars(owner):
            self.__set__(owner, ())
        if fetched is not None:
            vars(owner)[self._name].restore(fetched)

    def __set__(self, owner: ModelObject, given: Iterable[Any] | None) -> None:
        items = self._kind(owner, self._name, self._item_class)
        items.restore([items.adopt(item) for item in given or ()])
        vars(owner)[self._name] = items


class Single(Attribute[Any]):
    """A part that is one object: a setup, a teardown or a resource. An empty one stands in when there is none."""

    def __init__(self, item_class: str, **fixed: str) -> None:
        self._item_class = item_class
        self._fixed = fixed
        self._when_absent = {"name": None} if item_class == "Keyword" else {}

    def _bring_up_to_date(self, owner: ModelObject) -> None:
        fetched = owner.link.fetch(owner, self._name) if owner.link else None
        if fetched or self._name not in vars(owner):
            self.__set__(owner, fetched[0] if fetched else None)

    def __set__(self, owner: ModelObject, given: Mapping[str, Any] | ModelObject | None) -> None:
        cls = owner.CLASSES[self._item_class]
        if given is None:
            item = cls()
            item.__dict__.update(self._when_absent)
        else:
            item = cls.from_dict(given) if isinstance(given, Mapping) else given
        if not isinstance(item, cls):
            raise TypeError(f"Invalid {self._name} type '{type(given).__name__}'.")
        vars(item).update(self._fixed, parent=owner)
        vars(owner)[self._name] = item
