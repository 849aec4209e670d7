"""Finding users' classes and modules, by name or by path."""

import inspect
import os
import sys
from collections.abc import Callable
from importlib import import_module
from importlib.machinery import FileFinder, SourceFileLoader
from importlib.util import module_from_spec, spec_from_file_location
from types import ModuleType
from typing import Any

from robot.errors import DataError
from robot.utils.error import ErrorDetails
from robot.utils.robottypes import type_name

# Pyodide builds every extension module in. These are built in on other platforms too.
_BUILT_IN = frozenset({"atexit", "builtins", "errno", "faulthandler", "gc", "itertools", "marshal", "sys", "time"})


def forget_listings() -> None:
    """A suite may have just written the module."""
    for finder in sys.path_importer_cache.values():
        if isinstance(finder, FileFinder):
            finder.invalidate_caches()


def import_code(name: str, *, classes: bool = True, library: bool = False) -> Any:
    """A module, or the class that it stands for. Fails with a `DataError` that gives only the cause."""
    forget_listings()
    if os.path.exists(name) and (os.path.isabs(name) or os.sep in name or name.lower().endswith(".py")):
        code = _import_path(name)
    elif os.path.isabs(name):
        raise DataError("File or directory does not exist.")
    else:
        code = _import_name(name)
    if classes and inspect.ismodule(code):
        return _class_in(code, library) or code
    if inspect.isclass(code) or inspect.ismodule(code):
        return code
    raise DataError(f"Expected class or module, got {type_name(code)}.")


def source_of(code: Any) -> str | None:
    try:
        return os.path.abspath(inspect.getfile(code))
    except TypeError, OSError:
        return None


def _class_in(module: ModuleType, library: bool) -> type | None:
    namesake = getattr(module, module.__name__.rpartition(".")[2], None)
    if inspect.isclass(namesake):
        return namesake
    decorated = {
        member
        for member in vars(module).values()
        if library
        and inspect.isclass(member)
        and hasattr(member, "ROBOT_AUTO_KEYWORDS")
        and member.__module__ == module.__name__
    }
    return decorated.pop() if len(decorated) == 1 else None


def _import_name(name: str) -> object:
    parent_name, _, member = name.rpartition(".")
    if not parent_name:
        return _explaining(lambda: import_module(name))
    parent = _explaining(lambda: import_module(parent_name))
    if hasattr(parent, "__path__") and not hasattr(parent, member):
        _explaining(lambda: __import__(parent_name, fromlist=[member]))
    if not hasattr(parent, member):
        raise DataError(f"Module '{parent_name}' does not contain '{member}'.")
    return getattr(parent, member)


def _import_path(given: str) -> ModuleType:
    if not os.path.isabs(given):
        raise DataError("Import path must be absolute.")
    path = os.path.normpath(given)
    if os.path.basename(path) == "__init__.py":
        path = os.path.dirname(path)
    directory, file_name = os.path.split(path)
    name, extension = os.path.splitext(file_name)
    if not os.path.isdir(path) and extension.lower() != ".py":
        raise DataError("Not a valid file or directory to import.")
    if name in _BUILT_IN:
        raise DataError("Cannot import custom module with same name as Python built-in module.")
    source = os.path.join(path, "__init__.py") if os.path.isdir(path) else path
    if getattr(sys.modules.get(name), "__file__", None) == source:
        return sys.modules[name]
    for known in [known for known in sys.modules if known.partition(".")[0] == name]:
        del sys.modules[known]
    sys.path.insert(0, directory)
    try:
        return _explaining(lambda: _execute(name, source))
    finally:
        if directory in sys.path:
            sys.path.remove(directory)


def _execute(name: str, source: str) -> ModuleType:
    # Python chooses no loader by itself for an extension in upper case.
    loader = SourceFileLoader(name, source)
    spec = spec_from_file_location(name, source, loader=loader) if os.path.isfile(source) and "." not in name else None
    if spec is None or spec.loader is None:
        return import_module(name)
    module = sys.modules[name] = module_from_spec(spec)
    try:
        spec.loader.exec_module(module)
    except BaseException:
        sys.modules.pop(name, None)
        raise
    return sys.modules.get(name, module)


def _explaining(load: Callable[[], ModuleType]) -> ModuleType:
    try:
        return load()
    except (Exception, SystemExit) as error:
        details = ErrorDetails(error, full_traceback=False)
        path = "".join(f"\n  {entry}" for entry in sys.path)
        raise DataError(f"{details.message}\n{details.traceback}\nPYTHONPATH:{path}") from None
