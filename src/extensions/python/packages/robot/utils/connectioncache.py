"""Keeping several connections, and switching between them by index or alias."""

from collections.abc import Iterator
from typing import Any, NoReturn

from robot.utils.normalizing import NormalizedDict


class NoConnection:
    """The current connection while there is none. Using it fails with `message`."""

    def __init__(self, message: str) -> None:
        self.message = message

    def __getattr__(self, name: str) -> NoReturn:
        if name.startswith("__") and name.endswith("__"):
            raise AttributeError(name)
        self.raise_error()

    def raise_error(self) -> NoReturn:
        raise RuntimeError(self.message)

    def __bool__(self) -> bool:
        return False


class ConnectionCache:
    """Indices start from 1. Aliases ignore case and spaces."""

    def __init__(self, no_current_msg: str = "No open connection.") -> None:
        self._no_current = NoConnection(no_current_msg)
        self.current: Any = self._no_current
        self._connections: list[Any] = []
        self._aliases = NormalizedDict[int]()

    @property
    def current_index(self) -> int | None:
        return next((index for index, each in enumerate(self._connections, 1) if each is self.current), None)

    @current_index.setter
    def current_index(self, index: int | None) -> None:
        self.current = self._no_current if index is None else self._connections[index - 1]

    def register(self, connection: object, alias: str | None = None) -> int:
        self.current = connection
        self._connections.append(connection)
        if alias:
            self._aliases[alias] = len(self._connections)
        return len(self._connections)

    def switch(self, identifier: object) -> Any:
        self.current = self.get_connection(identifier)
        return self.current

    def get_connection(self, identifier: object = None) -> Any:
        if identifier is None:
            return self.current if self else self._no_current.raise_error()
        try:
            return self._connections[self.get_connection_index(identifier) - 1]
        except ValueError as error:
            raise RuntimeError(str(error)) from None

    def get_connection_index(self, identifier: Any) -> int:
        if isinstance(identifier, str) and identifier in self._aliases:
            return self._aliases[identifier]
        if identifier in self._connections:
            return self._connections.index(identifier) + 1
        index = int(identifier) if str(identifier).strip().isdecimal() else 0
        if not 0 < index <= len(self._connections):
            raise ValueError(f"Non-existing index or alias '{identifier}'.")
        return index

    def close_all(self, closer_method: str = "close") -> Any:
        for connection in self._connections:
            getattr(connection, closer_method)()
        self.empty_cache()
        return self.current

    def empty_cache(self) -> None:
        self.current = self._no_current
        self._connections = []
        self._aliases = NormalizedDict[int]()

    __getitem__ = get_connection
    resolve_alias_or_index = get_connection_index

    def __iter__(self) -> Iterator[Any]:
        return iter(self._connections)

    def __len__(self) -> int:
        return len(self._connections)

    def __bool__(self) -> bool:
        return self.current is not self._no_current
