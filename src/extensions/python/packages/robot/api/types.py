"""Types for the arguments of keywords."""

from robot.utils.secret import Secret

__all__ = ["KeywordArgument", "KeywordName", "Secret"]


class KeywordName(str):
    """An argument that names another keyword."""


class KeywordArgument:
    """An argument that is passed on to another keyword."""
