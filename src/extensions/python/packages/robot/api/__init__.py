"""What libraries and other extensions import."""

from importlib import import_module
from typing import TYPE_CHECKING

from robopad.unsupported import missing_attribute
from robot.api.exceptions import ContinuableFailure, Error, Failure, FatalError, SkipExecution

if TYPE_CHECKING:
    from robot.model import SuiteVisitor as SuiteVisitor

__all__ = ["ContinuableFailure", "Error", "Failure", "FatalError", "SkipExecution"]

_SUBMODULES = ("deco", "interfaces", "logger", "types")
# These are imported on first use, from the module given here.
_HOMES = {
    "ExecutionResult": "robot.result",
    "Language": "robot.conf",
    "Languages": "robot.conf",
    "ResultVisitor": "robot.result",
    "SuiteVisitor": "robot.model",
    "TestSuite": "robot.running",
    "TestSuiteBuilder": "robot.running",
    "TypeInfo": "robopad.type_info",
}


def __getattr__(name: str) -> object:
    if name in _SUBMODULES:
        return import_module(f"{__name__}.{name}")
    return getattr(import_module(_HOMES[name]), name) if name in _HOMES else missing_attribute(__name__, name)
