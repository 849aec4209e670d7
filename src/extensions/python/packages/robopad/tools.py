"""Importing and calling modifiers, parsers and language files. See `model/build-tools.ts` and `model/results.ts`."""

import inspect
import json
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from robopad import host, mirrors
from robopad.host import Data, Live
from robopad.model_wire import plain_result, result_from_plain
from robot.conf.languages import BDD_PREFIXES, Language
from robot.errors import DataError
from robot.model.modelobject import as_tuple
from robot.running import TestDefaults, TestSuite
from robot.utils.error import ErrorDetails
from robot.utils.importer import Importer
from robot.utils.robottypes import type_name


def modify_suite(described: str, name: str, args: Sequence[str]) -> None:
    _modify(mirrors.find(mirrors.receive(described)), name, args)


def modify_result(plain: str, modifiers: list[dict[str, Any]], allow_empty: bool) -> str:
    suite = result_from_plain(json.loads(plain)["suite"])
    for modifier in modifiers:
        _modify(suite, modifier["name"], modifier["args"])
    if not (allow_empty or suite.has_tests):
        raise DataError(f"Suite '{suite.name}' contains no tests after model modifiers.")
    return json.dumps({"suite": plain_result(suite), "errors": []})


def _modify(suite: Any, name: str, args: Sequence[str]) -> None:
    """A modifier that fails is reported, and the others go on."""
    try:
        visitor = Importer("model modifier").import_class_or_module(name, args)
    except DataError as error:
        host.call("report", str(error))
        return
    try:
        suite.visit(visitor)
    except Exception as error:
        details = ErrorDetails(error)
        host.call(
            "report", f"Executing model modifier '{type_name(visitor)}' failed: {details.message}\n{details.traceback}"
        )


def _name_of(parser: object) -> str:
    return getattr(parser, "__name__", None) or type_name(parser)


def import_parser(name: str, args: Sequence[str]) -> Data:
    parser = Importer("parser").import_class_or_module(name, args)
    extensions = as_tuple(getattr(parser, "EXTENSION", None) or getattr(parser, "extension", None))
    if not getattr(parser, "parse", None):
        lacking = "'parse' method"
    elif not extensions:
        lacking = "'EXTENSION' or 'extension' attribute"
    else:
        return Data({"code": Live(parser), "extensions": [f".{each.lower().lstrip('.')}" for each in extensions]})
    raise DataError(f"Importing parser '{name}' failed: '{_name_of(parser)}' does not have mandatory {lacking}.")


def parse(parser: object, path: str, is_init: bool, inherited: dict[str, Any]) -> Data:
    name = "parse_init" if is_init else "parse"
    defaults = TestDefaults(TestDefaults(**inherited))
    unsupported = DataError(f"'{_name_of(parser)}' does not support parsing initialization files.")
    method = getattr(parser, name, None)
    if method is None:
        raise unsupported
    try:
        suite = method(*(Path(path), defaults)[: 2 if len(inspect.signature(method).parameters) == 2 else 1])
        if not isinstance(suite, TestSuite):
            raise TypeError(f"Return value should be 'robot.running.TestSuite', got '{type_name(suite)}'.")
    except Exception as error:
        if is_init and isinstance(error, NotImplementedError):
            raise unsupported from None
        raise DataError(f"Calling '{_name_of(parser)}.{name}()' failed: {ErrorDetails(error).message}") from None
    return mirrors.hand_over([suite], lambda drafts: Data({"suite": drafts[0], "defaults": defaults.to_dict()}))


def import_languages(name: str) -> Data:
    module = Importer("language file").import_module(name)
    classes = (cls for _, cls in inspect.getmembers(module, inspect.isclass) if issubclass(cls, Language))
    return Data([_describe_language(cls()) for cls in classes if cls is not Language])


def _describe_language(language: Language) -> object:
    """As `LanguageFacts`."""
    return {
        "code": language.code,
        "name": language.name,
        "headers": [(english, word) for word, english in language.headers.items()],
        "settings": [(english, word) for word, english in language.settings.items()],
        "bddPrefixes": {kind: as_tuple(getattr(language, f"{kind}_prefixes")) for kind in BDD_PREFIXES},
        "trueStrings": as_tuple(language.true_strings),
        "falseStrings": as_tuple(language.false_strings),
    }
