"""An event loop that blocks. Pyodide's own returns to the browser's, which a keyword cannot wait for."""

import asyncio
import time
from collections.abc import Callable, Coroutine
from functools import cache
from inspect import iscoroutine
from typing import Any, cast

from robopad import host

_IDLE_SECONDS = 1.0


class _Sleeper:
    """Takes the selector's place: there are no sockets, so only time can pass."""

    def select(self, timeout: float | None) -> list[object]:
        if timeout != 0:
            time.sleep(_IDLE_SECONDS if timeout is None else timeout)
        return []


class EventLoop(asyncio.BaseEventLoop):
    _selector = _Sleeper()

    def time(self) -> float:
        return host.call("now")

    def run_in_executor[*Args, Result](
        self, executor: object, func: Callable[[*Args], Result], *args: *Args
    ) -> asyncio.Future[Result]:
        """There are no threads, so the function runs at once."""
        future: asyncio.Future[Result] = self.create_future()
        try:
            future.set_result(func(*args))
        except Exception as error:
            future.set_exception(error)
        return future

    def _process_events(self, events: object) -> None:
        pass

    def _write_to_self(self) -> None:
        pass


def install() -> None:
    # The policy is the only way to choose the loop of `asyncio.run`, and its public names are deprecated.
    events: Any = asyncio.events
    events._set_running_loop(None)
    events._set_event_loop_policy(type("Policy", (events._BaseDefaultEventLoopPolicy,), {"_loop_factory": EventLoop})())
    asyncio.run = asyncio.runners.run
    asyncio.set_event_loop(_shared_loop())


@cache
def _shared_loop() -> EventLoop:
    """All keywords share it, so that a task can outlive the keyword that started it."""
    return EventLoop()


def resolve(result: object) -> Any:
    """Runs a coroutine to its end, unless the caller is itself async and can await it."""
    if not iscoroutine(result) or _shared_loop().is_running():
        return result
    loop = _shared_loop()
    task = loop.create_task(cast("Coroutine[Any, Any, object]", result))
    try:
        return loop.run_until_complete(task)
    finally:
        if task.cancel():
            loop.run_until_complete(asyncio.wait([task]))
