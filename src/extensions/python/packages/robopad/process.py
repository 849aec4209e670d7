"""Makes a restored interpreter a part of its run: the same environment, directory and clock as the engine's."""

import os
import random
import sys
import tempfile
import time
from collections.abc import Iterator, MutableMapping
from typing import Any

from robopad import host
from robopad.unsupported import CompiledWheels

_change_directory = os.chdir


class _Environment(MutableMapping[bytes, bytes]):
    def __getitem__(self, name: bytes) -> bytes:
        value = host.call("get_environment", os.fsdecode(name))
        if value is None:
            raise KeyError(name)
        return os.fsencode(value)

    def __setitem__(self, name: bytes, value: bytes) -> None:
        host.call("set_environment", os.fsdecode(name), os.fsdecode(value))

    def __delitem__(self, name: bytes) -> None:
        if name not in self:
            raise KeyError(name)
        host.call("set_environment", os.fsdecode(name), None)

    def __iter__(self) -> Iterator[bytes]:
        return map(os.fsencode, host.call("environment_names"))

    def __len__(self) -> int:
        return len(host.call("environment_names"))


def begin(setup: dict[str, Any]) -> None:
    for environment in (os.environ, os.environb):
        vars(environment)["_data"] = _Environment()
    _change_directory(setup["workingDirectory"])
    os.__dict__["chdir"] = chdir
    time.__dict__["sleep"] = sleep
    tempfile.tempdir = setup["tempDirectory"]
    sys.path[:] = [*setup["modulePath"], *filter(None, sys.path)]
    sys.meta_path.append(CompiledWheels(setup["compiledWheels"]))
    sys.argv[:] = ["robot"]
    sys.executable = ""
    # What follows would otherwise be as it was when the image was made.
    random.seed()
    _read_time_zone()
    _hide_javascript()


def chdir(path: str | os.PathLike[str]) -> None:
    _change_directory(path)
    host.call("set_working_directory", os.getcwd())


def sleep(seconds: float, /) -> None:
    if not hasattr(seconds, "__index__") and not isinstance(seconds, float):
        raise TypeError(f"'{type(seconds).__name__}' object cannot be interpreted as an integer or float")
    if not seconds >= 0:
        raise ValueError("sleep length must be non-negative")
    host.call("sleep", float(seconds))


def _hide_javascript() -> None:
    """Robot Framework has no `js` module, and what was done through it would outlast the run."""
    sys.meta_path[:] = [finder for finder in sys.meta_path if type(finder).__name__ != "JsFinder"]
    for name in [name for name in sys.modules if name.partition(".")[0] in ("js", "pyodide_js")]:
        del sys.modules[name]


def _read_time_zone() -> None:
    year = time.gmtime().tm_year
    moments = (time.mktime((year, month, 1, 12, 0, 0, 0, 0, -1)) for month in (1, 7))
    standard, summer = sorted(time.localtime(moment).tm_gmtoff for moment in moments)
    names = tuple(
        f"UTC{'-' if offset < 0 else '+'}{abs(offset) // 3600:02}{abs(offset) // 60 % 60:02}" if offset else "UTC"
        for offset in (standard, summer)
    )
    time.__dict__.update(timezone=-standard, altzone=-summer, daylight=int(standard != summer), tzname=names)
