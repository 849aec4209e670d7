"""The framework's own exceptions. Libraries should raise those of `robot.api` instead."""


class RobotError(Exception):
    def __init__(self, message: str = "", details: str = "") -> None:
        super().__init__(message)
        self.details = details

    @property
    def message(self) -> str:
        return str(self)


class FrameworkError(RobotError):
    """A fault in the framework itself."""


class DataError(RobotError):
    """Invalid test data or options."""

    def __init__(self, message: str = "", details: str = "", syntax: bool = False) -> None:
        super().__init__(message, details)
        self.syntax = syntax


class VariableError(DataError):
    """A variable is missing or misused."""


class KeywordError(DataError):
    """A name means no keyword, or several."""


class Information(RobotError):
    """Carries the text of `--help` or `--version`."""


class TimeoutExceeded(RobotError):
    """Raised in a keyword when its time is up. Code that catches it must raise it again."""

    def __init__(self, message: str = "", test_timeout: bool = True) -> None:
        super().__init__(message)
        self.test_timeout = test_timeout

    @property
    def keyword_timeout(self) -> bool:
        return not self.test_timeout


TimeoutError = TimeoutExceeded


class ExecutionStatus(RobotError):
    """How a keyword that library code ran came to its end."""

    def __init__(
        self,
        message: str,
        test_timeout: bool = False,
        keyword_timeout: bool = False,
        syntax: bool = False,
        exit: bool = False,
        continue_on_failure: bool = False,
        skip: bool = False,
        return_value: object = None,
    ) -> None:
        super().__init__(message)
        self.test_timeout = test_timeout
        self.keyword_timeout = keyword_timeout
        self.syntax = syntax
        self.exit = exit
        self.continue_on_failure = continue_on_failure
        self.skip = skip
        self.return_value = return_value

    @property
    def timeout(self) -> bool:
        return self.test_timeout or self.keyword_timeout

    @property
    def dont_continue(self) -> bool:
        return self.timeout or self.syntax or self.exit

    @property
    def status(self) -> str:
        return "SKIP" if self.skip else "FAIL"

    def get_errors(self) -> list[ExecutionStatus]:
        return [self]


class ExecutionFailed(ExecutionStatus):
    """It failed or was skipped."""


class HandlerExecutionFailed(ExecutionFailed):
    """What `BuiltIn().run_keyword` raises for a failure."""


class ExecutionFailures(ExecutionFailed):
    """Several failures together."""


class UserKeywordExecutionFailed(ExecutionFailures):
    """The failures of a user keyword."""


class ExecutionPassed(ExecutionStatus):
    """It left a test, a keyword or a loop early."""

    @property
    def status(self) -> str:
        return "PASS"


class PassExecution(ExecutionPassed):
    """Ends the test as passed."""


class ContinueLoop(ExecutionPassed):
    """Goes on to the loop's next round."""


class BreakLoop(ExecutionPassed):
    """Leaves the loop."""


class ReturnFromKeyword(ExecutionPassed):
    """Leaves the user keyword."""


class RobotNotRunningError(AttributeError):
    """`BuiltIn` was used while nothing runs."""
