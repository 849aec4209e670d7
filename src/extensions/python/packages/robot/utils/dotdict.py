from collections import OrderedDict
from reprlib import recursive_repr
from typing import Any

from robot.utils.robottypes import is_dict_like


class DotDict(OrderedDict[Any, Any]):
    """Its items are also attributes. Dictionaries among the initial values become `DotDict`s too."""

    def __init__(self, *args: Any, **items: Any) -> None:
        super().__init__((key, _with_dot_access(value)) for key, value in dict[Any, Any](*args, **items).items())

    def __getattr__(self, name: str) -> Any:
        try:
            return self[name]
        except KeyError:
            raise AttributeError(name) from None

    def __setattr__(self, name: str, value: object) -> None:
        self[name] = value

    def __delattr__(self, name: str) -> None:
        if name not in self:
            raise AttributeError(name)
        del self[name]

    def __eq__(self, other: object) -> bool:
        return dict(self) == other

    def __ne__(self, other: object) -> bool:
        return not self == other

    @recursive_repr("{...}")
    def __repr__(self) -> str:
        return repr(dict(self))


def _with_dot_access(value: Any) -> Any:
    if is_dict_like(value):
        return DotDict(value)
    if value.__class__ is list:
        value[:] = map(_with_dot_access, value)
    return value
