"""The result model: what listeners get as `result`, what pre-Rebot modifiers change and what outputs are read into."""

from robopad.unsupported import missing_attribute
from robot.result.executionresult import ExecutionResult, Result
from robot.result.model import (
    Break,
    Continue,
    Error,
    For,
    ForIteration,
    Group,
    If,
    IfBranch,
    Keyword,
    Message,
    Return,
    TestCase,
    TestSuite,
    Try,
    TryBranch,
    Var,
    While,
    WhileIteration,
)
from robot.result.visitor import ResultVisitor

__all__ = [
    "Break",
    "Continue",
    "Error",
    "ExecutionResult",
    "For",
    "ForIteration",
    "Group",
    "If",
    "IfBranch",
    "Keyword",
    "Message",
    "Result",
    "ResultVisitor",
    "Return",
    "TestCase",
    "TestSuite",
    "Try",
    "TryBranch",
    "Var",
    "While",
    "WhileIteration",
]


def __getattr__(name: str) -> object:
    return missing_attribute(__name__, name)
