"""The running model: what listeners get as `data`, what pre-run modifiers change and what parsers return."""

from robopad.unsupported import missing_attribute
from robot.running.arguments import ArgInfo as ArgInfo, ArgumentSpec as ArgumentSpec
from robot.running.builder import TestDefaults as TestDefaults, TestSuiteBuilder as TestSuiteBuilder
from robot.running.keywords import (
    InvalidKeyword as InvalidKeyword,
    KeywordImplementation as KeywordImplementation,
    LibraryKeyword as LibraryKeyword,
    TestLibrary as TestLibrary,
    UserKeyword as UserKeyword,
)
from robot.running.model import *  # noqa: F403 - its `__all__` lists them
from robot.running.resourcemodel import Import as Import, ResourceFile as ResourceFile, Variable as Variable


def __getattr__(name: str) -> object:
    return missing_attribute(__name__, name)
