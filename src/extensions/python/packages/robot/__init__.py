"""The part of Robot Framework's Python API that users' code can rely on in Robopad."""

from importlib import import_module

from robopad.unsupported import missing_attribute
from robot.version import get_version

__version__ = get_version()

_SUBMODULES = ("api", "conf", "errors", "libraries", "model", "result", "running", "utils")


def __getattr__(name: str) -> object:
    return import_module(f"robot.{name}") if name in _SUBMODULES else missing_attribute(__name__, name)
