"""Walking through a suite, to read it or to change it."""

from collections.abc import Callable
from typing import Any

type Method = Callable[[Any, Any], Any]


def _visit_parts(visitor: object, item: Any) -> None:
    for part in item.PARTS:
        if part != "resource":
            getattr(item, part).visit(visitor)


def visiting(kind: str, visit_parts: Method = _visit_parts) -> Method:
    def visit(self: object, item: Any) -> None:
        if getattr(self, f"start_{kind}")(item) is not False:
            visit_parts(self, item)
            getattr(self, f"end_{kind}")(item)

    return visit


def ignoring(self: object, item: Any) -> Any:
    return None


def _step_methods(kind: str) -> tuple[Method, Method, Method]:
    return visiting(kind), lambda self, item: self.start_body_item(item), lambda self, item: self.end_body_item(item)


class SuiteVisitor:
    """Has three methods for each kind of object. Override those that you need.

    `visit_x` calls `start_x`, visits what is inside, and calls `end_x`. When `start_x` returns `False`, the rest is
    left out. For keywords, control structures and messages, `start_x` and `end_x` call the `body_item` methods.
    """

    visit_suite, start_suite, end_suite = visiting("suite"), ignoring, ignoring
    visit_test, start_test, end_test = visiting("test"), ignoring, ignoring
    visit_keyword, start_keyword, end_keyword = _step_methods("keyword")
    visit_for, start_for, end_for = _step_methods("for")
    visit_for_iteration, start_for_iteration, end_for_iteration = _step_methods("for_iteration")
    visit_while, start_while, end_while = _step_methods("while")
    visit_while_iteration, start_while_iteration, end_while_iteration = _step_methods("while_iteration")
    visit_if, start_if, end_if = _step_methods("if")
    visit_if_branch, start_if_branch, end_if_branch = _step_methods("if_branch")
    visit_try, start_try, end_try = _step_methods("try")
    visit_try_branch, start_try_branch, end_try_branch = _step_methods("try_branch")
    visit_group, start_group, end_group = _step_methods("group")
    visit_var, start_var, end_var = _step_methods("var")
    visit_return, start_return, end_return = _step_methods("return")
    visit_continue, start_continue, end_continue = _step_methods("continue")
    visit_break, start_break, end_break = _step_methods("break")
    visit_error, start_error, end_error = _step_methods("error")
    visit_message, start_message, end_message = _step_methods("message")
    start_body_item, end_body_item = ignoring, ignoring
