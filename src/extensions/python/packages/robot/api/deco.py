"""Decorators that set what a library would otherwise declare with attributes."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, Literal

Scope = Literal["GLOBAL", "SUITE", "TEST", "TASK"]
DocFormat = Literal["ROBOT", "HTML", "TEXT", "REST"]


def not_keyword[Function](func: Function) -> Function:
    """Keeps a public function from becoming a keyword."""
    marked: Any = func
    marked.robot_not_keyword = True
    return func


# A library that imports it must not get it as a keyword.
not_keyword(not_keyword)


@not_keyword
def keyword(name: Any = None, tags: Sequence[str] = (), types: Mapping[str, Any] | Sequence[Any] | None = ()) -> Any:
    """Marks a keyword, and may give its name, tags and argument types. It works with or without parentheses."""
    if callable(name):
        return keyword()(name)

    def decorate(func: Any) -> Any:
        func.robot_name = name
        func.robot_tags = tags
        func.robot_types = types
        return func

    return decorate


@not_keyword
def library(
    scope: Scope | type | None = None,
    version: str | None = None,
    converters: Mapping[type, Callable[..., Any] | None] | None = None,
    doc_format: DocFormat | None = None,
    listener: object = None,
    auto_keywords: bool = False,
) -> Any:
    """Marks a class as a library. Its keywords then need `@keyword`, unless `auto_keywords` is true."""
    if isinstance(scope, type):
        return library()(scope)
    settings = {
        "SCOPE": scope,
        "VERSION": version,
        "CONVERTERS": converters,
        "DOC_FORMAT": doc_format,
        "LISTENER": listener,
    }

    def decorate(cls: Any) -> Any:
        for name, value in settings.items():
            if value is not None:
                setattr(cls, f"ROBOT_LIBRARY_{name}", value)
        cls.ROBOT_AUTO_KEYWORDS = auto_keywords
        return cls

    return decorate
