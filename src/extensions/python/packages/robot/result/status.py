"""The status and the times that every result has."""

from datetime import datetime, timedelta
from typing import Any, ClassVar

from robot import model
from robot.utils.robottime import parse_timestamp


def as_datetime(moment: datetime | str | None) -> datetime | None:
    return parse_timestamp(moment) if moment else None


def old_timestamp(moment: datetime | None) -> str | None:
    """As in `20260115 12:00:00.123`."""
    return moment.isoformat(" ", timespec="milliseconds").replace("-", "") if moment else None


def _status_flag(status: str, otherwise: str | None = None) -> property:
    def set_flag(result: Any, value: bool) -> None:
        if not value and otherwise is None:
            raise ValueError(f"`{status.lower()}` can only be set to a true value, got '{value}'.")
        result.status = status if value else otherwise

    return property(lambda result: result.status == status, set_flag)


def _moment(name: str) -> property:
    return property(
        lambda result: old_timestamp(getattr(result, name)), lambda result, value: setattr(result, name, value)
    )


class ResultObject(model.ModelObject):
    """The base of the result model's classes."""

    CLASSES: ClassVar[dict[str, type[Any]]] = {}
    # Its row in the result that it was read from.
    row: int | None = None

    def __init_subclass__(cls) -> None:
        ResultObject.CLASSES.setdefault(cls.__name__, cls)


class Outcome(ResultObject):
    """Of the start, the end and the elapsed time, any two give the third."""

    PASS = "PASS"
    FAIL = "FAIL"
    SKIP = "SKIP"
    NOT_RUN = "NOT RUN"
    NOT_SET = "NOT SET"

    status: Any = FAIL
    message = ""
    passed = _status_flag(PASS, FAIL)
    failed = _status_flag(FAIL, PASS)
    skipped = _status_flag(SKIP)
    not_run = _status_flag(NOT_RUN)
    starttime = _moment("start_time")
    endtime = _moment("end_time")

    def __init_subclass__(cls) -> None:
        super().__init_subclass__()
        cls.FIELDS = tuple(dict.fromkeys((*cls.FIELDS, "status", "message", "start_time", "end_time", "elapsed_time")))

    def _times(self) -> tuple[datetime | None, datetime | None, timedelta | None]:
        state = vars(self)
        return state.get("start_time"), state.get("end_time"), state.get("elapsed_time")

    @property
    def start_time(self) -> datetime | None:
        start, end, _ = self._times()
        return start or (end and end - self.elapsed_time)

    @start_time.setter
    def start_time(self, moment: datetime | str | None) -> None:
        vars(self)["start_time"] = as_datetime(moment)

    @property
    def end_time(self) -> datetime | None:
        start, end, _ = self._times()
        return end or (start and start + self.elapsed_time)

    @end_time.setter
    def end_time(self, moment: datetime | str | None) -> None:
        vars(self)["end_time"] = as_datetime(moment)

    @property
    def elapsed_time(self) -> timedelta:
        start, end, elapsed = self._times()
        if elapsed is not None:
            return elapsed
        if start and end:
            return end - start
        return sum((child.elapsed_time for child in self.children() if isinstance(child, Outcome)), timedelta())

    @elapsed_time.setter
    def elapsed_time(self, elapsed: timedelta | float | None) -> None:
        vars(self)["elapsed_time"] = timedelta(seconds=elapsed) if isinstance(elapsed, (int, float)) else elapsed

    @property
    def elapsedtime(self) -> int:
        """In milliseconds."""
        return round(self.elapsed_time.total_seconds() * 1000)

    def children(self) -> list[Any]:
        """All that is directly inside it, in the order of the log."""
        parts: list[Any] = [getattr(self, name) for name in self.PARTS]
        return [child for part in parts if part for child in ([part] if isinstance(part, Outcome) else part)]
