"""A listener is told of each step of a run, and may change what it hears of."""

from robot import result, running
from robot.api import logger


def end_test(data: running.TestCase, test: result.TestCase) -> None:
    if test.failed and "known-issue" in test.tags:
        test.status = "SKIP"
        test.message = f"Known issue: {test.message}"


def end_suite(data: running.TestSuite, suite: result.TestSuite) -> None:
    logger.console(f"Triage has been through '{suite.name}'.")
