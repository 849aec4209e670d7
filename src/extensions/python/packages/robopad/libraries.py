"""Importing a library, creating its instances and listing its keywords. See `library.ts`."""

import inspect
import os
import sys
from collections.abc import Callable
from importlib.util import find_spec
from typing import Any

from robopad import dynamic_keywords, host, static_keywords
from robopad.converter_choice import CustomConverters
from robopad.dynamic_keywords import dynamic_method
from robopad.host import Data, Live
from robopad.importing import forget_listings, import_code, source_of
from robopad.keywords import RUN_KEYWORD_VARIANTS, Keyword
from robopad.output import Captured
from robopad.signatures import Signature, constructor_signature
from robot.errors import DataError
from robot.utils.error import ErrorDetails
from robot.utils.misc import seq2str2
from robot.utils.normalizing import normalize
from robot.utils.unic import safe_str

_SCOPES = {"global": "GLOBAL", "suite": "SUITE", "testsuite": "SUITE"}


class LibraryCode:
    """A class or a module that has been imported as a library."""

    def __init__(self, name: str, code: Any) -> None:
        self.name = name
        self.code = code
        self.is_module = inspect.ismodule(code)
        self.converters = CustomConverters(getattr(code, "ROBOT_LIBRARY_CONVERTERS", None) or {})

    @property
    def scope(self) -> str:
        written = normalize(safe_str(getattr(self.code, "ROBOT_LIBRARY_SCOPE", "")), ignore="_")
        return "GLOBAL" if self.is_module else _SCOPES.get(written, "TEST")

    @property
    def version(self) -> str:
        return safe_str(getattr(self.code, "ROBOT_LIBRARY_VERSION", "") or getattr(self.code, "__version__", ""))


def import_library(name: str) -> Data | None:
    """`None` when there is no module of that name."""
    by_path = os.path.isabs(name)
    if not by_path and not _exists(name.partition(".")[0]):
        return None
    try:
        with Captured():
            code = import_code(name, library=True)
    except DataError as error:
        raise DataError(f"Importing library '{name}' failed: {error}") from None
    library = LibraryCode(os.path.splitext(os.path.basename(os.path.normpath(name)))[0] if by_path else name, code)
    for problem in library.converters.problems:
        host.call("report", f"Error in library '{library.name}': {problem}")
    signature = Signature([]) if library.is_module else constructor_signature(code)
    return Data(
        {
            "code": Live(library),
            "name": library.name,
            "doc": inspect.getdoc(code) or "",
            "version": library.version,
            "docFormat": safe_str(getattr(code, "ROBOT_LIBRARY_DOC_FORMAT", "")).upper(),
            "source": source_of(code),
            "scope": library.scope,
            "args": signature.describe(library.converters),
            "converters": Live(library.converters),
        }
    )


def _exists(module: str) -> bool:
    forget_listings()
    return module in sys.modules or (module != "" and find_spec(module) is not None)


def instantiate(library: LibraryCode, positional: tuple[object, ...], named: dict[str, object]) -> object:
    if library.is_module:
        return library.code
    try:
        with Captured():
            return library.code(*positional, **named)
    except Exception as error:
        details = ErrorDetails(error)
        args = [*positional, *(f"{name}={safe_str(value)}" for name, value in named.items())]
        given = f"arguments {seq2str2(args)}" if args else "no arguments"
        raise DataError(
            f"Initializing library '{library.name}' with {given} failed: {details.message}\n{details.traceback}"
        ) from None


def has_listeners(instance: object) -> bool:
    return getattr(instance, "ROBOT_LIBRARY_LISTENER", None) is not None


def keywords(library: LibraryCode, instance: object) -> Data:
    lists_names = not library.is_module and dynamic_method(library.code, "get_keyword_names")
    is_dynamic = lists_names and dynamic_method(library.code, "run_keyword")
    try:
        names = (dynamic_keywords if lists_names else static_keywords).keyword_names(instance)
    except Exception as error:
        message = ErrorDetails(error).message
        raise DataError(f"Getting keyword names from library '{library.name}' failed: {message}") from None
    create = (dynamic_keywords if is_dynamic else static_keywords).create_keyword
    return Data([_describe(library, instance, name, create) for name in names])


def _describe(library: LibraryCode, instance: object, name: str, create: Callable[[object, str], Keyword]) -> object:
    """As `KeywordFacts` in `keywords.ts`."""
    try:
        keyword = create(instance, name)
    except DataError as error:
        return {"name": name, "problem": str(error)}
    facts = {
        "runner": Live(keyword.runner),
        "name": keyword.name,
        "doc": keyword.doc,
        "tags": keyword.tags,
        "args": keyword.signature.describe(library.converters),
        "source": keyword.source,
        "line": keyword.line,
        "resolves": RUN_KEYWORD_VARIANTS.get(f"{library.name}.{keyword.name}"),
    }
    return {key: value for key, value in facts.items() if value is not None}
