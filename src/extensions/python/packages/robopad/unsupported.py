"""Says why something cannot be imported: parts of Robot Framework's API, and wheels with compiled code."""

import os
from typing import NoReturn


def _message(name: str) -> str:
    return f"'{name}' is not supported by Robopad, whose 'robot' package has only a part of Robot Framework's API."


class UnsupportedModules:
    """The last finder to be asked. It also answers `from robot.api import missing`."""

    def find_spec(self, fullname: str, *_: object) -> None:
        if fullname.startswith("robot."):
            raise ModuleNotFoundError(_message(fullname))


class CompiledWheels:
    """Answers for the modules that are named as one of these wheels is, when no other finder has."""

    def __init__(self, paths: list[str]) -> None:
        self._wheels = {name.partition("-")[0].lower(): name for name in map(os.path.basename, paths)}

    def find_spec(self, fullname: str, *_: object) -> None:
        if wheel := self._wheels.get(fullname.lower()):
            raise ModuleNotFoundError(
                f"'{wheel}' has compiled code. "
                "Robopad can import only pure-Python wheels, whose names end with '-none-any.whl'."
            )


def missing_attribute(module: str, name: str) -> NoReturn:
    raise AttributeError(_message(f"{module}.{name}"))
