"""A keyword of a Python library, and running one."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from robopad import event_loop
from robopad.output import Captured
from robopad.signatures import Signature
from robot.utils.normalizing import NormalizedDict

type Runner = Callable[[Any, tuple[object, ...], dict[str, object]], object]

# How many arguments get their variables replaced, by full name, for the keywords that run other keywords.
RUN_KEYWORD_VARIANTS = NormalizedDict[int](ignore="_")


class Keyword(NamedTuple):
    runner: Runner
    name: str
    doc: str
    tags: Sequence[str]
    signature: Signature
    source: str | None = None
    line: int | None = None


def run(runner: Runner, instance: object, positional: tuple[object, ...], named: dict[str, object]) -> object:
    with Captured():
        return event_loop.resolve(runner(instance, positional, named))
