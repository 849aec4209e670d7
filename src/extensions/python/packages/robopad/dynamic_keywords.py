"""Keywords that a library describes and runs through the dynamic API."""

from collections.abc import Callable
from contextlib import suppress
from typing import Any

from robopad import event_loop
from robopad.keywords import Keyword
from robopad.signatures import Argument, Signature, signature_of
from robot.errors import DataError
from robot.utils.error import ErrorDetails
from robot.utils.misc import printable_name
from robot.utils.robottypes import is_list_like, type_name


def spellings_of(name: str) -> tuple[str, str]:
    """A method that the framework looks for may also be spelled in camel case."""
    first, *rest = name.split("_")
    return name, first + "".join(map(str.title, rest))


def dynamic_method(library: object, name: str) -> Any:
    candidates = (getattr(library, spelling, None) for spelling in spellings_of(name))
    return next(filter(callable, candidates), None)


def _ask[Answer](library: object, name: str, check: Callable[[Any], Answer], *args: str) -> Answer | None:
    method = dynamic_method(library, name)
    if method is None:
        return None
    try:
        answer = event_loop.resolve(method(*args))
        return None if answer is None else check(answer)
    except Exception as error:
        raise DataError(f"Calling dynamic method '{method.__name__}' failed: {ErrorDetails(error).message}") from None


def _text(value: object) -> str:
    if isinstance(value, bytes):
        return value.decode()
    if isinstance(value, str):
        return str.__str__(value)
    raise DataError(f"Return value must be a string, got {type_name(value)}.")


def _list_of[Item](value: Any, read: Callable[[Any], Item], expected: str) -> list[Item]:
    with suppress(DataError):
        if is_list_like(value):
            return list(map(read, value))
    raise DataError(f"Return value must be a list of {expected}.")


def _texts(value: object) -> list[str]:
    return _list_of(value, _text, "strings")


def _argument_item(item: Any) -> object:
    return tuple[object, ...](item) if is_list_like(item) and item else _text(item)


def _argument_items(value: object) -> list[object]:
    return _list_of(value, _argument_item, "strings or non-empty tuples")


def keyword_names(library: object) -> list[str]:
    return list(dict.fromkeys(_ask(library, "get_keyword_names", _texts) or ()))


def documentation(library: object, name: str) -> str:
    return _ask(library, "get_keyword_documentation", _text, name) or ""


def create_keyword(library: object, name: str) -> Keyword:
    takes_named = (
        sum(each.is_positional for each in signature_of(dynamic_method(library, "run_keyword")).arguments) == 3
    )
    items = _ask(library, "get_keyword_arguments", _argument_items, name)
    arguments = _parse_arguments(
        (["*varargs", "**kwargs"] if takes_named else ["*varargs"]) if items is None else items
    )
    for kind, what in (("VAR_NAMED", "free named"), ("NAMED_ONLY", "named-only")):
        if not takes_named and any(argument.kind == kind for argument in arguments):
            raise DataError(f"Too few 'run_keyword' method parameters to support {what} arguments.")
    has_types = dynamic_method(library, "get_keyword_types") is not None
    types = _ask(library, "get_keyword_types", lambda answer: answer, name) if has_types else ()

    def runner(current: object, positional: tuple[object, ...], named: dict[str, object]) -> object:
        run_keyword = dynamic_method(current, "run_keyword")
        if takes_named:
            return run_keyword(name, positional, named)
        return run_keyword(name, _as_positional(arguments, positional, named))

    # Libraries may rely on being asked for tags before documentation.
    tags = _ask(library, "get_keyword_tags", _texts, name) or ()
    return Keyword(
        runner,
        printable_name(name, code_style=True),
        documentation(library, name),
        tags,
        Signature(arguments, types),
        *_place_of(library, name),
    )


def _place_of(library: object, name: str) -> tuple[str | None, int | None]:
    try:
        source = _ask(library, "get_keyword_source", _text, name) or ""
    except DataError:
        return None, None
    path, _, line = source.rpartition(":")
    return (path or None, int(line)) if ":" in source and line.isdigit() else (source or None, None)


def _as_positional(
    arguments: list[Argument], given: tuple[object, ...], named: dict[str, object]
) -> tuple[object, ...]:
    """Defaults fill the gaps before the last argument that was named."""
    rest = [argument for argument in arguments if argument.is_positional][len(given) :]
    while rest and rest[-1].name not in named:
        rest.pop()
    return (*given, *(named.get(argument.name, argument.default) for argument in rest))


def _invalid(problem: str) -> DataError:
    return DataError(f"Invalid argument specification: {problem}")


def _parse_arguments(items: list[Any]) -> list[Argument]:
    arguments: list[Argument] = []
    named_only = separated = False
    for item in items:
        name, *default = item.split("=", 1) if isinstance(item, str) else item
        if (
            len(default) > 1
            or not isinstance(name, str)
            or (default and name.startswith("*") and item.__class__ is tuple)
        ):
            raise _invalid(f'Invalid argument "{item}".')
        if arguments and arguments[-1].kind == "VAR_NAMED":
            raise _invalid("Only last argument can be kwargs.")
        if name == "/":
            if separated:
                raise _invalid("Too many positional-only separators.")
            if named_only:
                raise _invalid("Positional-only separator must be before named-only arguments.")
            separated = True
            arguments = [Argument(each.name, "POSITIONAL_ONLY", each.default) for each in arguments]
        elif name.startswith("**"):
            arguments.append(Argument(name[2:], "VAR_NAMED"))
        elif name.startswith("*"):
            if named_only:
                raise _invalid("Cannot have multiple varargs.")
            named_only = True
            arguments += [Argument(name[1:], "VAR_POSITIONAL")] if name != "*" else []
        elif not named_only and not default and any(each.has_default for each in arguments):
            raise _invalid("Non-default argument after default arguments.")
        else:
            arguments.append(Argument(name, "NAMED_ONLY" if named_only else "POSITIONAL_OR_NAMED", *default))
    return arguments
