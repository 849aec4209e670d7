"""Names the parts of Robot Framework's API that Robopad's `robot` package lacks."""

from typing import NoReturn


def _message(name: str) -> str:
    return f"'{name}' is not supported by Robopad, whose 'robot' package has only a part of Robot Framework's API."


class UnsupportedModules:
    """The last finder to be asked. It also answers `from robot.api import missing`."""

    def find_spec(self, fullname: str, *_: object) -> None:
        if fullname.startswith("robot."):
            raise ModuleNotFoundError(_message(fullname))


def missing_attribute(module: str, name: str) -> NoReturn:
    raise AttributeError(_message(f"{module}.{name}"))
