"""Exceptions that end a keyword in a certain way. Their class names are left out of messages."""


def _marked(message: str, html: bool) -> str:
    return f"*HTML* {message}" if html else message


class Failure(AssertionError):
    """The system under test misbehaved."""

    ROBOT_SUPPRESS_NAME = True

    def __init__(self, message: str, html: bool = False) -> None:
        super().__init__(_marked(message, html))


class ContinuableFailure(Failure):
    """Fails the test, which still goes on."""

    ROBOT_CONTINUE_ON_FAILURE = True


class Error(RuntimeError):
    """The keyword was used wrongly, or could not do its work."""

    ROBOT_SUPPRESS_NAME = True

    def __init__(self, message: str, html: bool = False) -> None:
        super().__init__(_marked(message, html))


class FatalError(Error):
    """Fails this test and all that remain."""

    ROBOT_EXIT_ON_FAILURE = True
    ROBOT_SUPPRESS_NAME = False


class SkipExecution(Exception):
    """Skips the test."""

    ROBOT_SKIP_EXECUTION = True
    ROBOT_SUPPRESS_NAME = True

    def __init__(self, message: str, html: bool = False) -> None:
        super().__init__(_marked(message, html))
