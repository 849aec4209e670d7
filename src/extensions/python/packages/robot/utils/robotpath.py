"""Paths."""

import os
import sys

from robot.errors import DataError

type PathLike = str | os.PathLike[str]


def normpath(path: PathLike, case_normalize: bool = False) -> str:
    return os.path.normpath(path)


def abspath(path: PathLike, case_normalize: bool = False) -> str:
    return os.path.abspath(path)


def get_link_path(target: PathLike, base: PathLike) -> str:
    """The address of `target` for a page that is the file `base`, or is in the directory `base`."""
    # Few runs need this module, and importing it is slow.
    from urllib.parse import quote

    return quote(os.path.relpath(target, os.path.dirname(base) if os.path.isfile(base) else base))


def find_file(path: PathLike, basedir: PathLike = ".", file_type: str | None = None) -> str:
    """Looks in `basedir`, and then in the module search path."""
    for directory in (basedir, *sys.path):
        candidate = os.path.abspath(os.path.join(directory, path))
        if os.path.isfile(candidate) or os.path.isfile(os.path.join(candidate, "__init__.py")):
            return candidate
    raise DataError(f"{file_type or 'File'} '{path}' does not exist.")


def split_args_from_name_or_path(name: str) -> tuple[str, list[str]]:
    """Splits `name:a:b` or `name;a;b`. A name that is an existing path is made absolute."""
    separator = next((character for character in name if character in ":;"), None)
    first, *args = name.split(separator) if separator and not os.path.exists(name) else [name]
    return os.path.abspath(first) if os.path.exists(first) else first, args
