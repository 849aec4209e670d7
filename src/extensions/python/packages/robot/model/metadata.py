from collections.abc import Callable
from typing import Any

from robot.utils.normalizing import NormalizedDict


class Metadata(NormalizedDict[str]):
    """A suite's free metadata. Names and values are turned into text."""

    def __init__(self, initial: Any = None, on_change: Callable[[], None] | None = None) -> None:
        self._on_change = None
        super().__init__(initial, ignore="_")
        self._on_change = on_change

    def __setitem__(self, key: object, value: object) -> None:
        super().__setitem__(str(key), str(value))
        self._changed()

    def __delitem__(self, key: str) -> None:
        super().__delitem__(key)
        self._changed()

    def _changed(self) -> None:
        if self._on_change:
            self._on_change()

    def __str__(self) -> str:
        return f"{{{', '.join(f'{name}: {value}' for name, value in self.items())}}}"

    def copy(self) -> Metadata:
        return Metadata(self)

    def to_dict(self) -> dict[str, str]:
        return dict(self)
