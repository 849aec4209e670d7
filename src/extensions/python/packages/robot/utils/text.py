"""Documentation, and text on the console."""

import inspect
from itertools import takewhile
from unicodedata import combining, east_asian_width


def getdoc(item: object) -> str:
    return inspect.getdoc(item) or ""


def getshortdoc(doc_or_item: object, linesep: str = "\n") -> str:
    """The first paragraph."""
    doc = doc_or_item if isinstance(doc_or_item, str) else getdoc(doc_or_item) if doc_or_item else ""
    return linesep.join(takewhile(str.strip, doc.splitlines()))


def split_tags_from_doc(doc: str) -> tuple[str, list[str]]:
    body, _, last = doc.rstrip().rpartition("\n")
    if not last.strip().upper().startswith("TAGS:"):
        return doc.rstrip(), []
    return body.rstrip(), [tag.strip() for tag in last.partition(":")[2].split(",")]


def get_char_width(char: str) -> int:
    return 0 if combining(char) else 2 if east_asian_width(char) in "WF" else 1


def get_console_length(text: str) -> int:
    return sum(map(get_char_width, text))


def pad_console_length(text: str, width: int) -> str:
    """Pads or cuts `text` to take exactly `width` columns."""
    width = max(width, 5)
    if get_console_length(text) > width:
        text = text[:width]
        while get_console_length(text) > width - 3:
            text = text[:-1]
        text += "..."
    return text + " " * (width - get_console_length(text))
