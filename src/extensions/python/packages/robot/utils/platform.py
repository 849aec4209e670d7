"""The platform, its encodings and its environment. Robopad's Python is always Unix-like and uses UTF-8."""

import os
import sys

from robot.utils.unic import safe_str

PY_VERSION = sys.version_info[:3]
PY2 = PYPY = WINDOWS = JYTHON = IRONPYTHON = False
PY3 = UNIXY = True
CONSOLE_ENCODING = SYSTEM_ENCODING = "UTF-8"


def _codec(encoding: str | None) -> str:
    return "UTF-8" if encoding is None or encoding.upper() in ("CONSOLE", "SYSTEM") else encoding


def console_decode(string: object, encoding: str = CONSOLE_ENCODING) -> str:
    try:
        return string.decode(_codec(encoding)) if isinstance(string, bytes) else safe_str(string)
    except UnicodeError:
        return safe_str(string)


def console_encode(
    string: object, encoding: str | None = None, errors: str = "replace", stream: object = None, force: bool = False
) -> str | bytes:
    encoded = safe_str(string).encode(_codec(encoding), errors)
    return encoded if force else encoded.decode(_codec(encoding))


system_decode = system_encode = safe_str


def get_env_var(name: str, default: str | None = None) -> str | None:
    return os.environ.get(name, default)


def set_env_var(name: str, value: str) -> None:
    os.environ[name] = value


def del_env_var(name: str) -> str | None:
    return os.environ.pop(name, None)


def get_env_vars(upper: bool = False) -> dict[str, str]:
    return {name.upper() if upper else name: value for name, value in os.environ.items()}
