"""The running model: what listeners get as `data`, what pre-run modifiers change and what parsers return."""

from robopad.unsupported import missing_attribute
from robot.running.arguments import ArgInfo, ArgumentSpec
from robot.running.builder import TestDefaults, TestSuiteBuilder
from robot.running.keywords import InvalidKeyword, KeywordImplementation, LibraryKeyword, TestLibrary, UserKeyword
from robot.running.model import (
    Break,
    Continue,
    Error,
    For,
    ForIteration,
    Group,
    If,
    IfBranch,
    Keyword,
    Return,
    TestCase,
    TestSuite,
    Try,
    TryBranch,
    Var,
    While,
    WhileIteration,
)
from robot.running.resourcemodel import Import, ResourceFile, Variable

__all__ = [
    "ArgInfo",
    "ArgumentSpec",
    "Break",
    "Continue",
    "Error",
    "For",
    "ForIteration",
    "Group",
    "If",
    "IfBranch",
    "Import",
    "InvalidKeyword",
    "Keyword",
    "KeywordImplementation",
    "LibraryKeyword",
    "ResourceFile",
    "Return",
    "TestCase",
    "TestDefaults",
    "TestLibrary",
    "TestSuite",
    "TestSuiteBuilder",
    "Try",
    "TryBranch",
    "UserKeyword",
    "Var",
    "Variable",
    "While",
    "WhileIteration",
]


def __getattr__(name: str) -> object:
    return missing_attribute(__name__, name)
