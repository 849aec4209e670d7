"""What the running model and the result model have in common."""

from robopad.unsupported import missing_attribute
from robot.model.body import Body, BodyItem
from robot.model.itemlist import ItemList
from robot.model.metadata import Metadata
from robot.model.modelobject import ModelObject
from robot.model.steps import (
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
    Try,
    TryBranch,
    Var,
    While,
    WhileIteration,
)
from robot.model.suites import TestCase, TestSuite
from robot.model.tags import TagPatterns, Tags
from robot.model.visitor import SuiteVisitor

__all__ = [
    "Body",
    "BodyItem",
    "Break",
    "Continue",
    "Error",
    "For",
    "ForIteration",
    "Group",
    "If",
    "IfBranch",
    "ItemList",
    "Keyword",
    "Metadata",
    "ModelObject",
    "Return",
    "SuiteVisitor",
    "TagPatterns",
    "Tags",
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
