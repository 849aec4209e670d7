"""Showing any value as text, without failing."""

from unicodedata import normalize

from robopad import host
from robot.errors import TimeoutExceeded


def safe_str(item: object) -> str:
    if isinstance(item, (bytes, bytearray)):
        item = item.decode("latin-1")
    try:
        text = item if isinstance(item, str) else str(item)
    except TimeoutExceeded:
        raise
    except Exception as error:
        text = f"<Unrepresentable object {type(item).__name__}. Error: {_describe(error)}>"
    return normalize("NFC", str.__str__(text))


def _describe(error: Exception) -> str:
    # `robot.utils.error` is built on this module.
    from robot.utils.error import ErrorDetails

    return ErrorDetails(error).message


def prepr(item: object, width: int = 80) -> str:
    return host.call("pretty_repr", item, width)


unic = safe_str
