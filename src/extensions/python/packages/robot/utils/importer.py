"""Importing classes and modules in the way that libraries, listeners and modifiers are imported."""

import inspect
import os
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from robot.errors import DataError
from robot.utils.error import ErrorDetails


class Importer:
    """`type` is what messages call the imported thing, such as `listener`."""

    def __init__(self, type: str | None = None, logger: object = None) -> None:
        self._type = type or ""

    def import_class_or_module(
        self,
        name_or_path: str | Path,
        instantiate_with_args: Sequence[object] | None = None,
        return_source: bool = False,
    ) -> Any:
        """With `instantiate_with_args`, a class is also called. Text such as `name=value` is a named argument."""
        code, source = self._import(str(name_or_path), instantiate_with_args, classes=True)
        return (code, source) if return_source else code

    def import_module(self, name_or_path: str | Path) -> Any:
        return self._import(str(name_or_path), None, classes=False)[0]

    def import_class_or_module_by_path(
        self, path: str | Path, instantiate_with_args: Sequence[object] | None = None
    ) -> Any:
        if not os.path.exists(path):
            raise self._failure(str(path), "File or directory does not exist.")
        return self.import_class_or_module(path, instantiate_with_args)

    def _import(self, name: str, args: Sequence[object] | None, *, classes: bool) -> tuple[Any, Path | None]:
        # `robopad` is built on this package.
        from robopad.importing import import_code, source_of

        try:
            code = import_code(name, classes=classes, library=self._type == "library")
            source = source_of(code)
            return code if args is None else self._instantiate(code, args), Path(source) if source else None
        except DataError as error:
            raise self._failure(name, str(error)) from None

    def _instantiate(self, code: Any, args: Sequence[object]) -> object:
        from robopad.signatures import constructor_signature

        if not inspect.isclass(code):
            if args:
                raise DataError("Modules do not take arguments.")
            return code
        try:
            positional, named = constructor_signature(code).resolve(
                args, f"{self._type.capitalize()} '{code.__name__}'".strip()
            )
        except ValueError as error:
            raise DataError(str(error)) from None
        try:
            return code(*positional, **named)
        except Exception as error:
            details = ErrorDetails(error)
            raise DataError(f"Creating instance failed: {details.message}\n{details.traceback}") from None

    def _failure(self, name: str, cause: str) -> DataError:
        return DataError(f"Importing {f'{self._type} ' if self._type else ''}'{name}' failed: {cause}")
