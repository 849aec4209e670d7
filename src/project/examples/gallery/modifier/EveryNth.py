from robot.api import SuiteVisitor
from robot.running import TestSuite


class EveryNth(SuiteVisitor):
    """Changes the suites before they run: it keeps only every nth test."""

    def __init__(self, step: int) -> None:
        self.step = step

    def start_suite(self, suite: TestSuite) -> None:
        suite.tests = list(suite.tests)[:: self.step]
