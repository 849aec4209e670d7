"""Escaping text for test data, glob patterns and markup."""

import re
from typing import Any

from robopad import host

_URL = re.compile(r"""(?<![^\s"'(\[{])[a-z][\w+.-]*://[^\s|]+?(?=[)\]}"'.,!?:;|]*(?:$|\s))""", re.IGNORECASE)
_CONTROL_CHARACTERS = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def escape(item: Any) -> Any:
    return host.call("escape", item) if isinstance(item, str) else item


def unescape(item: Any) -> Any:
    return host.call("unescape", item) if isinstance(item, str) else item


def split_from_equals(value: str) -> tuple[str, str | None]:
    return host.call("split_from_equals", value)


def glob_escape(item: str) -> str:
    return re.sub(r"[\[*?]", r"[\g<0>]", item)


def _escape_markup(text: str) -> str:
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")


def xml_escape(text: str) -> str:
    return _CONTROL_CHARACTERS.sub("", _escape_markup(text))


def attribute_escape(attr: str) -> str:
    return xml_escape(attr).translate({ord('"'): "&quot;", ord("\n"): "&#10;", ord("\r"): "&#13;", ord("\t"): "&#09;"})


def html_escape(text: str, linkify: bool = True) -> str:
    def link(match: re.Match[str]) -> str:
        address = match[0].replace('"', "&quot;")
        return f'<a href="{address}">{match[0]}</a>'

    escaped = _escape_markup(text)
    return _URL.sub(link, escaped) if linkify else escaped
