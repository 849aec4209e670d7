"""The version of Robot Framework that Robopad behaves as."""

import sys

VERSION = "7.4.2"


def get_version(naked: bool = False) -> str:
    return VERSION


def get_interpreter() -> str:
    return "Python"


def get_full_version(program: str | None = None, naked: bool = False) -> str:
    return f"{program or ''} {VERSION} (Python {sys.version.split()[0]} on {sys.platform})".strip()
