"""Keeps objects of the model in step with the engine's own. `model/mirrors.ts` is the other end.

A change is sent at once, so that it also counts when a keyword makes it to an object that a listener has kept.
"""

import json
from collections.abc import Callable, Iterable
from itertools import count
from typing import Any
from weakref import WeakValueDictionary

from robopad import host, model_wire
from robopad.host import Data
from robot.model import ModelObject
from robot.result.status import ResultObject

_mirrors = WeakValueDictionary[int, Any]()
# Keeps the new mirrors alive until they have been found.
_arrived: list[Any] = []
_dropped: list[int] = []
# The engine's numbers are positive.
_own_numbers = count(-1, -1)
# Counts the messages after which results may have grown.
_epoch = 0


class Link:
    """For test data, which only users' code changes. Each part is fetched once."""

    def __init__(self, number: int) -> None:
        self.number = number

    def __del__(self) -> None:
        _dropped.append(self.number)

    def refresh(self, owner: Any) -> None:
        pass

    def fetch(self, owner: Any, name: str) -> list[Any] | None:
        return None if name in vars(owner) else self._request(owner, name)

    def _request(self, owner: Any, name: str, start: int = 0) -> list[Any]:
        return list(map(find, receive(host.call("get_part", self.number, model_wire.engine_name(owner, name), start))))

    def send(self, owner: Any, name: str) -> None:
        if name in owner.PARTS:
            self._send_items(owner, name, _items_in(vars(owner)[name]))
        else:
            name = "args" if name == "named_args" else name
            value = Data(model_wire.engine_value(owner, name))
            host.call("set_field", self.number, model_wire.engine_name(owner, name), value)

    def splice(self, owner: Any, name: str, start: int, count: int, items: list[Any]) -> None:
        self._send_items(owner, name, items, start=start, count=count)

    def _send_items(self, owner: Any, name: str, items: Iterable[Any], **place: int) -> None:
        part = model_wire.engine_name(owner, name)
        hand_over(items, lambda drafts: host.call("set_part", self.number, part, Data({"items": drafts, **place})))


class ResultLink(Link):
    """A result's parts grow during the run. What is in them has been written, so changing them does nothing."""

    def __init__(self, number: int) -> None:
        super().__init__(number)
        self._fetched: dict[str, tuple[int, list[Any]]] = {}
        self._sending = False

    def refresh(self, owner: Any) -> None:
        """Keywords change tags and metadata too, and adding to stale ones would undo that."""
        if owner.type in ("TEST", "SUITE") and not self._sending:
            receive(host.call("refresh_mirrored", self.number))

    def send(self, owner: Any, name: str) -> None:
        self._sending = True
        try:
            super().send(owner, name)
        finally:
            self._sending = False

    def fetch(self, owner: Any, name: str) -> list[Any] | None:
        epoch, items = self._fetched.get(name, (-1, []))
        if epoch == _epoch:
            return None
        # While the owner runs, only its last item can have changed.
        kept = items[:-1] if owner.__dict__.get("elapsed_time") is None else []
        self._fetched[name] = _epoch, kept + self._request(owner, name, len(kept))
        return self._fetched[name][1]

    def _send_items(self, owner: Any, name: str, items: Iterable[Any], **place: int) -> None:
        pass


def receive(message: str) -> Any:
    """Brings the mirrors up to date, and gives the message's content. Numbers in that are for `find`."""
    content, records = json.loads(message)
    _arrived[:] = [_apply(number, fields) for number, fields in records]
    return content


def find(number: int) -> Any:
    mirror = _mirrors.get(number)
    if mirror is None:
        _, records = json.loads(host.call("describe_mirrored", number))
        mirror = [_apply(*record) for record in records][-1]
    return mirror


def _apply(number: int, fields: dict[str, Any]) -> Any:
    if "parent" in fields:
        fields["parent"] = fields["parent"] and find(fields["parent"])
    family = fields.pop("family", None)
    mirror = _mirrors.get(number)
    if mirror is None and family is None:
        return find(number)
    if mirror is None:
        mirror = _mirrors[number] = model_wire.create(family, fields.get("type", ""), fields.get("parent"))
        vars(mirror)["link"] = (ResultLink if isinstance(mirror, ResultObject) else Link)(number)
    model_wire.restore(mirror, fields)
    return mirror


def advance() -> None:
    """To be called when the run has gone on."""
    global _epoch
    _epoch += 1


def take_dropped() -> Data | None:
    """The numbers that the engine can forget."""
    numbers = [number for number in _dropped if number not in _mirrors]
    _dropped.clear()
    return Data(numbers) if numbers else None


def hand_over[Result](items: Iterable[Any], send: Callable[[list[object]], Result]) -> Result:
    """Describes the items for `send`. Those that are new to the engine become mirrors, unless that fails."""
    new: list[ModelObject] = []
    try:
        return send([_draft(item, new) for item in items])
    except BaseException:
        for item in new:
            del vars(item)["link"]
        raise


def _draft(item: Any, new: list[ModelObject]) -> object:
    if item.link:
        return item.link.number
    names = [name for name in item.FIELDS if name != "named_args"]
    fields = {model_wire.engine_name(item, name): model_wire.engine_value(item, name) for name in names}
    held = {model_wire.engine_name(item, name): _items_in(getattr(item, name)) for name in item.PARTS}
    number = next(_own_numbers)
    _mirrors[number] = item
    vars(item)["link"] = Link(number)
    new.append(item)
    source = item.__dict__.get("source")
    return {
        "id": number,
        "kind": model_wire.engine_kind(item),
        "fields": {**fields, "source": source and str(source)},
        "parts": {name: [_draft(each, new) for each in items] for name, items in held.items()},
    }


def _items_in(part: Any) -> list[Any]:
    if isinstance(part, ModelObject):
        return [part] if part else []
    return list(part)
