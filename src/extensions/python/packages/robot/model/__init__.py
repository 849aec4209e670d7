"""What the running model and the result model have in common."""

from robopad.unsupported import missing_attribute
from robot.model.body import Body as Body, BodyItem as BodyItem
from robot.model.itemlist import ItemList as ItemList
from robot.model.metadata import Metadata as Metadata
from robot.model.modelobject import ModelObject as ModelObject
from robot.model.steps import *  # noqa: F403 - its `__all__` lists them
from robot.model.suites import TestCase as TestCase, TestSuite as TestSuite
from robot.model.tags import TagPatterns as TagPatterns, Tags as Tags
from robot.model.visitor import SuiteVisitor as SuiteVisitor


def __getattr__(name: str) -> object:
    return missing_attribute(__name__, name)
