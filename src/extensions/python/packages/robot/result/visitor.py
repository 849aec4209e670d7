"""Walking through a whole result."""

from typing import Any

from robot.model.visitor import SuiteVisitor, ignoring, visiting


def _visit_result(visitor: Any, result: Any) -> None:
    result.suite.visit(visitor)
    result.statistics.visit(visitor)
    result.errors.visit(visitor)


def _visit_statistics(visitor: Any, statistics: Any) -> None:
    for part in (statistics.total, statistics.tags, statistics.suite):
        part.visit(visitor)


def _visit_stats(visitor: Any, stats: Any) -> None:
    for stat in stats:
        visitor.visit_stat(stat)


def _visit_messages(visitor: Any, errors: Any) -> None:
    for message in errors:
        message.visit(visitor)


class ResultVisitor(SuiteVisitor):
    """A `SuiteVisitor` that goes on to the statistics and the execution errors."""

    visit_result = visiting("result", _visit_result)
    visit_statistics = visiting("statistics", _visit_statistics)
    visit_total_statistics = visiting("total_statistics", _visit_stats)
    visit_tag_statistics = visiting("tag_statistics", _visit_stats)
    visit_suite_statistics = visiting("suite_statistics", _visit_stats)
    visit_stat = visiting("stat", lambda _visitor, _stat: None)
    visit_errors = visiting("errors", _visit_messages)
    start_result = end_result = start_statistics = end_statistics = start_errors = end_errors = ignoring
    start_total_statistics = end_total_statistics = start_tag_statistics = end_tag_statistics = ignoring
    start_suite_statistics = end_suite_statistics = start_stat = end_stat = ignoring
