"""Calls between the engine and Python. `bridge/bridge.ts` is the other end."""

import signal
from collections.abc import Callable
from functools import cache
from importlib import import_module
from typing import Any, Protocol

from robopad import failures, host
from robopad.wire import Codec


class Mailbox(Protocol):
    text: str


@cache
def _find_operation(name: str) -> Callable[..., object]:
    module, function = name.rsplit(".", 1)
    return getattr(import_module(f"robopad.{module}"), function)


class Connection:
    """`send` gives `None` when the reply will come later, in `mailbox`. See `runtime/channel.ts`."""

    def __init__(self, send: Callable[[str], str | None], mailbox: Mailbox) -> None:
        self._send = send
        self._mailbox = mailbox
        self._codec = Codec()
        # An exception in the middle of a message would leave the two sides disagreeing.
        self._interruptible = False
        self._entry = self._serve_mailbox
        self._suspenders: list[Callable[[None], None]] = []
        self.entry_address = id(self._entry)
        self.suspenders_address = id(self._suspenders)
        host.transport = self.call
        signal.signal(signal.SIGINT, self._interrupt)

    def call(self, service: str, args: tuple[object, ...]) -> Any:
        before, self._interruptible = self._interruptible, False
        try:
            reply = self._send(self._codec.pack(service, list(args)))
            outcome, (value,) = self._codec.unpack(reply or self._wait())
        finally:
            self._interruptible = before
        if outcome == "raise":
            raise failures.from_engine(value)
        return value

    def serve(self, message: str) -> str:
        return self._codec.pack(*self._perform(message))

    def _serve_mailbox(self) -> None:
        self._mailbox.text = self.serve(self._mailbox.text)

    def _wait(self) -> str:
        self._suspenders[0](None)
        return self._mailbox.text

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

    def _interrupt(self, *_: object) -> None:
        if self._interruptible:
            self.call("interrupt", ())
