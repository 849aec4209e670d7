"""Wording."""

import re
from collections.abc import Callable, Iterable, Sized
from typing import Any

from robot.utils.unic import safe_str


def printable_name(string: str, code_style: bool = False) -> str:
    """Capitalizes each word. With `code_style`, underscores and camel case also separate words."""
    words = (string.replace("_", " ") if code_style else string).split()
    if code_style and len(words) == 1:
        words = _split_camel_case(words[0])
    return " ".join(word[0].upper() + word[1:] for word in words)


def _split_camel_case(name: str) -> list[str]:
    words = [name[0]]
    for previous, current, following in zip(name, name[1:], f"{name[2:]} ", strict=False):
        if previous.isdigit() or current.isdigit():
            starts_word = previous.isdigit() != current.isdigit()
        else:
            starts_word = current.isupper() and (following.islower() or (previous.isalpha() and not previous.isupper()))
        if starts_word:
            words.append("")
        words[-1] += current
    return words


def plural_or_not(item: int | Sized) -> str:
    return "" if abs(item if isinstance(item, int) else len(item)) == 1 else "s"


def seq2str(sequence: Iterable[object], quote: str = "'", sep: str = ", ", lastsep: str = " and ") -> str:
    """`'a', 'b' and 'c'`"""
    items = [f"{quote}{safe_str(item)}{quote}" for item in sequence]
    return lastsep.join([sep.join(items[:-1]), items[-1]]) if len(items) > 1 else "".join(items)


def seq2str2(sequence: Iterable[object]) -> str:
    """`[ a | b | c ]`"""
    items = list(map(safe_str, sequence))
    return f"[ {' | '.join(items)} ]" if items else "[ ]"


def test_or_task(text: str, rpa: bool) -> str:
    """Words `test`, or each `{test}` in a longer text, for the mode. Letter case is kept."""

    def reword(word: str) -> str:
        task = "".join(new.upper() if old.isupper() else new for old, new in zip(word, "task", strict=True))
        return task if rpa else word

    return reword(text) if text.lower() == "test" else re.sub(r"(?i)\{(test)\}", lambda match: reword(match[1]), text)


def isatty(stream: Any) -> bool:
    try:
        return bool(stream.isatty())
    except AttributeError, ValueError:
        return False


def parse_re_flags(flags: str | None = None) -> int:
    """Reads text such as `IGNORECASE | DOTALL`."""
    result = 0
    for name in flags.split("|") if flags else ():
        flag = re.RegexFlag.__members__.get(name.strip().upper())
        if flag is None:
            raise ValueError(f"Unknown regexp flag: {name}")
        result |= flag
    return result


class classproperty[Value]:
    """A read-only property of a class and of its instances."""

    def __init__(self, fget: Callable[[Any], Value]) -> None:
        self.fget = fget
        self.__doc__ = fget.__doc__

    def __get__(self, instance: object, owner: type) -> Value:
        return self.fget(owner)

    def __set__(self, instance: object, value: object) -> None:
        raise AttributeError("A class property cannot be set.")


class setter[Value]:
    """Turns a method that checks or converts a new value into a property that stores its result."""

    def __init__(self, method: Callable[[Any, Any], Value]) -> None:
        self.method = method
        self.attr_name = f"_setter__{method.__name__}"
        self.__doc__ = method.__doc__

    def __get__(self, instance: object, owner: type) -> Any:
        return self if instance is None else getattr(instance, self.attr_name)

    def __set__(self, instance: object, value: object) -> None:
        setattr(instance, self.attr_name, self.method(instance, value))
