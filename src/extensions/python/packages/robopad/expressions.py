"""The expressions that the native evaluator declines."""

import builtins
import token
from functools import lru_cache
from io import StringIO
from tokenize import generate_tokens, untokenize
from types import CodeType
from typing import Any

from robopad import host
from robopad.importing import forget_listings
from robopad.output import Captured

_PREFIX = "RF_VAR_"


class _Locals(dict[str, object]):
    """Only an expression's top level sees these: the `$variables`, and modules that import themselves."""

    def __init__(self, names: dict[str, object]) -> None:
        super().__init__()
        self._names = names

    def __missing__(self, name: str) -> object:
        if name in self._names or hasattr(builtins, name):
            raise KeyError(name)
        try:
            return __import__(name)
        except ImportError:
            raise NameError(f"name '{name}' is not defined nor importable as module") from None


def evaluate(source: str, names: dict[str, object], modules: tuple[str, ...]) -> Any:
    source, variables = _replace_variables(source) if "$" in source else (source, ())
    scope = _Locals(names)
    scope.update({_PREFIX + name: host.call("expression_variable", name) for name in variables})
    if modules:
        forget_listings()
    with Captured():
        for module in modules:
            names[module.partition(".")[0]] = __import__(module)
        return _run(source, names, scope)


def evaluate_plain(source: str, names: dict[str, object], _modules: tuple[str, ...]) -> Any:
    with Captured():
        return _run(source, names, None)


def _run(source: str, names: dict[str, object], scope: _Locals | None) -> Any:
    # A copy, because `eval` adds all the built-ins, and the engine has a twin of the original.
    return eval(_compile(source), dict(names), scope)


@lru_cache(maxsize=1000)
def _compile(source: str) -> CodeType:
    return compile(source.lstrip(" \t"), "<string>", "eval", dont_inherit=True)


@lru_cache(maxsize=1000)
def _replace_variables(source: str) -> tuple[str, tuple[str, ...]]:
    tokens: list[tuple[int, str]] = []
    variables: list[str] = []
    for kind, text, *_ in generate_tokens(StringIO(source).readline):
        if kind == token.NAME and tokens and tokens[-1][1] == "$" and tokens[-1][0] != token.FSTRING_MIDDLE:
            variables.append(text)
            tokens[-1] = (token.NAME, _PREFIX + text)
        else:
            tokens.append((kind, text))
    return (untokenize(tokens).strip() if variables else source), tuple(variables)
