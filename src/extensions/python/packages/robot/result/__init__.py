"""The result model: what listeners get as `result`, what pre-Rebot modifiers change and what outputs are read into."""

from robopad.unsupported import missing_attribute
from robot.result.executionresult import ExecutionResult as ExecutionResult, Result as Result
from robot.result.model import *  # noqa: F403 - its `__all__` lists them
from robot.result.visitor import ResultVisitor as ResultVisitor


def __getattr__(name: str) -> object:
    return missing_attribute(__name__, name)
