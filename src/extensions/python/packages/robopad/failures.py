"""Exceptions on their way across. See `bridge/errors.ts`."""

import builtins
from typing import Any

from robopad import output
from robopad.host import Data
from robot import errors
from robot.api.exceptions import SkipExecution
from robot.utils.error import ErrorDetails, has_flag
from robot.utils.unic import safe_str

_FLAGS = {"skip": "ROBOT_SKIP_EXECUTION", "fatal": "ROBOT_EXIT_ON_FAILURE", "continuable": "ROBOT_CONTINUE_ON_FAILURE"}
_KINDS: dict[str, type] = {"variable": errors.VariableError, "data": errors.DataError, "pass": errors.PassExecution}
_ORIGIN = "_robopad_origin"


def describe(error: BaseException) -> Data:
    details = ErrorDetails(error)
    traits = _traits_of(error)
    return Data(
        {
            "origin": vars(error).get(_ORIGIN),
            "kind": next((kind for kind, cls in _KINDS.items() if isinstance(error, cls)), "python"),
            "typeName": type(error).__name__,
            "text": safe_str(error),
            "message": details.message,
            "traceback": details.traceback if output.wants_tracebacks() and not traits["skip"] else None,
            "traits": traits,
        }
    )


def _traits_of(error: BaseException) -> dict[str, bool]:
    if isinstance(error, errors.ExecutionStatus):
        traits = {"skip": error.skip, "fatal": error.exit, "continuable": error.continue_on_failure}
    else:
        traits = {trait: has_flag(error, flag) for trait, flag in _FLAGS.items()}
    if isinstance(error, (errors.ExecutionStatus, errors.TimeoutExceeded)):
        traits |= {"testTimeout": error.test_timeout, "keywordTimeout": error.keyword_timeout}
    traits["fatal"] |= isinstance(error, (SystemExit, KeyboardInterrupt))
    return traits


def from_engine(thrown: dict[str, Any]) -> BaseException:
    name, text, traits = thrown["typeName"], thrown["text"], thrown.get("traits", {})
    cls: Any = (
        SkipExecution if name == "SkipExecution" else getattr(builtins, name, None) or getattr(errors, name, None)
    )
    if cls is errors.TimeoutExceeded:
        error = errors.TimeoutExceeded(text, test_timeout=traits.get("testTimeout", False))
    elif cls is errors.HandlerExecutionFailed:
        error = errors.HandlerExecutionFailed(
            text,
            test_timeout=traits.get("testTimeout", False),
            keyword_timeout=traits.get("keywordTimeout", False),
            exit=traits.get("fatal", False),
            continue_on_failure=traits.get("continuable", False),
            skip=traits.get("skip", False),
        )
    else:
        error = _with_text(name, cls, text)
        vars(error).update({flag: True for trait, flag in _FLAGS.items() if traits.get(trait)})
    vars(error)[_ORIGIN] = thrown.get("origin")
    return error


def _with_text(name: str, cls: type[BaseException] | None, text: str) -> BaseException:
    if cls is not None and not issubclass(cls, (KeyError, UnicodeError)):
        return cls(text)
    # These build their text from details that the engine does not have.
    base = cls or (ValueError if name == "JSONDecodeError" else Exception)
    derived: Any = type(name, (base,), {"__init__": Exception.__init__, "__str__": Exception.__str__})
    return derived(text)
