"""Reading and saving output files. The engine knows their formats."""

import json
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from robopad import host
from robot.errors import DataError
from robot.result.model import Message, TestSuite
from robot.result.statistics import Statistics


class ExecutionErrors:
    def __init__(self, messages: Sequence[Message] = ()) -> None:
        self.messages = list(messages)

    def __iter__(self) -> Iterator[Message]:
        return iter(self.messages)

    def __len__(self) -> int:
        return len(self.messages)

    def __getitem__(self, index: int) -> Message:
        return self.messages[index]

    def visit(self, visitor: Any) -> None:
        visitor.visit_errors(self)


class Result:
    def __init__(
        self, source: Path | str | None = None, suite: TestSuite | None = None, errors: ExecutionErrors | None = None
    ) -> None:
        self.source = Path(source) if source else None
        self.suite = suite or TestSuite()
        self.errors = errors or ExecutionErrors()

    @property
    def rpa(self) -> bool:
        return bool(self.suite.rpa)

    @property
    def statistics(self) -> Statistics:
        """Counted anew each time."""
        return Statistics(self.suite)

    @property
    def return_code(self) -> int:
        return min(self.suite.statistics.failed, 250)

    def visit(self, visitor: Any) -> None:
        visitor.visit_result(self)

    def save(self, target: Any = None) -> None:
        """Writes to a path or an open file, by default over the source. A name that ends in `.json` gives JSON."""
        target = target or self.source
        if not target:
            raise ValueError("Path required.")
        self._write(target, "json" if str(getattr(target, "name", target)).lower().endswith(".json") else "xml")

    def to_json(self, file: Any = None) -> str | None:
        """Returns the text, unless it is given a path or an open file to write it to."""
        return self._write(file, "json")

    def _write(self, target: Any, format: str) -> str | None:
        # `robopad.model_wire` is built on this package.
        from robopad.model_wire import plain_result

        is_path = isinstance(target, (str, Path))
        plain = {"suite": plain_result(self.suite), "errors": list(map(plain_result, self.errors))}
        text = host.call("write_result", json.dumps(plain), format, str(target) if is_path else None)
        if is_path or target is None:
            return text
        target.write(text)
        return None


def ExecutionResult(
    *sources: Any, merge: bool = False, include_keywords: bool = True, flattened_keywords: Sequence[str] = ()
) -> Result:
    """Reads outputs, each given as a path, an open file or its text. Several are combined, or else merged."""
    from robopad.model_wire import result_from_plain

    if not sources:
        raise DataError("One or more data source needed.")
    described = list(map(_describe, sources))
    reading = {"sources": described, "merge": merge, "flattenKeywords": list(flattened_keywords or ())}
    plain = json.loads(host.call("read_result", host.Data(reading)))
    suite = result_from_plain(plain["suite"], steps=include_keywords)
    errors = ExecutionErrors([result_from_plain(error) for error in plain["errors"]])
    return Result(described[0].get("path") if merge or len(sources) == 1 else None, suite, errors)


def _describe(source: Any) -> dict[str, str]:
    content = source.read() if hasattr(source, "read") else source
    text = content.decode() if isinstance(content, bytes) else str(content)
    return {"text": text.lstrip()} if text.lstrip().startswith(("<", "{")) else {"path": text}
