"""Calls between the engine and Python. `bridge/bridge.ts` is the other end."""

import signal
from collections.abc import Callable
from functools import cache
from importlib import import_module
from typing import Any

from robopad import failures, host
from robopad.wire import Codec


def connect(send: Callable[[str], object]) -> Callable[[str], str]:
    connection = Connection(send)
    host.transport = connection.call
    signal.signal(signal.SIGINT, connection.interrupt)
    return connection.serve


@cache
def _find_operation(name: str) -> Callable[..., object]:
    module, function = name.rsplit(".", 1)
    return getattr(import_module(f"robopad.{module}"), function)


def _await(promise: object) -> str:
    """Suspends the whole call until the engine has answered."""
    return import_module("pyodide.ffi").run_sync(promise)


class Connection:
    def __init__(self, send: Callable[[str], object]) -> None:
        self._send = send
        self._codec = Codec()
        # An exception in the middle of a message would leave the two sides disagreeing.
        self._interruptible = False

    def call(self, service: str, args: tuple[object, ...]) -> Any:
        before, self._interruptible = self._interruptible, False
        try:
            reply = self._send(self._codec.pack(service, list(args)))
            outcome, (value,) = self._codec.unpack(reply if isinstance(reply, str) else _await(reply))
        finally:
            self._interruptible = before
        if outcome == "raise":
            raise failures.from_engine(value)
        return value

    def serve(self, message: str) -> str:
        return self._codec.pack(*self._perform(message))

    def _perform(self, message: str) -> tuple[str, list[object]]:
        """The arguments go out of scope with this frame, which lets `pack` release their twins."""
        try:
            name, args = self._codec.unpack(message)
            operation = _find_operation(name)
            self._interruptible = True
            result = operation(*args)
            self._interruptible = False
        except BaseException as error:
            self._interruptible = False
            return "raise", [failures.describe(error)]
        return "return", [] if result is host.ABSENT else [result]

    def interrupt(self, *_: object) -> None:
        if self._interruptible:
            self.call("interrupt", ())
