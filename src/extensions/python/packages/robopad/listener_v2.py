"""The names and dictionaries that listeners of version 2 get."""

from typing import Any

from robot.result.status import old_timestamp

type Attributes = dict[str, object]


def arguments(method: str, notice: dict[str, Any]) -> tuple[object, ...]:
    if "result" in notice:
        return _of_activity(notice["data"], notice["result"], ended=method.startswith("end_"))
    if "importer" in notice:
        return _of_import(notice)
    if "path" in notice:
        return (str(notice["path"]),)
    if "message" not in notice:
        return ()
    message = notice["message"]
    html = "yes" if message.html else "no"
    timestamp = old_timestamp(message.timestamp)
    return ({"timestamp": timestamp, "message": message.message, "level": message.level, "html": html},)


def _of_activity(data: Any, result: Any, *, ended: bool) -> tuple[str, Attributes]:
    attributes: Attributes = {"doc": result.doc, "source": str(data.source or ""), "starttime": result.starttime}
    if ended:
        attributes |= {"endtime": result.endtime, "elapsedtime": result.elapsedtime, "status": result.status}
    if result.type not in ("SUITE", "TEST"):
        attributes |= _of_step(data, result)
        return getattr(result, "full_name", result.kwname), attributes
    attributes |= {"id": data.id, "longname": result.full_name}
    attributes |= _of_test(data, result) if result.type == "TEST" else _of_suite(data, result)
    if ended:
        attributes["message"] = result.message
    if ended and result.type == "SUITE":
        attributes["statistics"] = result.stat_message
    return result.name, attributes


def _of_suite(data: Any, result: Any) -> Attributes:
    return {
        "metadata": dict(result.metadata),
        "suites": [suite.name for suite in data.suites],
        "tests": [test.name for test in data.tests],
        "totaltests": data.test_count,
    }


def _of_test(data: Any, result: Any) -> Attributes:
    return {
        "originalname": data.name,
        "tags": list(result.tags),
        "template": data.template or "",
        "lineno": data.lineno,
    }


def _of_step(data: Any, result: Any) -> Attributes:
    is_keyword = result.type in result.KEYWORD_TYPES
    return {
        "type": result.type,
        "kwname": result.kwname or "",
        "libname": result.libname or "",
        "args": list(result.args),
        "assign": list(result.assign) if is_keyword else [],
        "tags": list(result.tags),
        "lineno": data.lineno,
        "status": result.status,
        **_of_structure(result),
    }


def _of_structure(step: Any) -> Attributes:
    match step.type:
        case "FOR":
            options = {"IN ENUMERATE": {"start": step.start}, "IN ZIP": {"mode": step.mode, "fill": step.fill}}
            loop: Attributes = {"variables": list(step.assign), "flavor": step.flavor, "values": list(step.values)}
            return loop | options.get(step.flavor, {})
        case "ITERATION" if step.parent.type == "FOR":
            return {"variables": dict(step.assign)}
        case "WHILE":
            return {name: getattr(step, name) for name in ("condition", "limit", "on_limit", "on_limit_message")}
        case "IF" | "ELSE IF":
            return {"condition": step.condition}
        case "EXCEPT":
            return {"patterns": list(step.patterns), "pattern_type": step.pattern_type, "variable": step.assign}
        case "GROUP":
            return {"name": step.name}
        case "RETURN":
            return {"values": list(step.values)}
        case "VAR":
            value = (step.separator or " ").join(step.value) if step.name.startswith("$") else list(step.value)
            return {"name": step.name, "value": value, "scope": step.scope or "LOCAL"}
        case _:
            return {}


def _of_import(notice: dict[str, Any]) -> tuple[str, Attributes]:
    importer = notice["importer"]
    place = {"importer": importer.source and str(importer.source)}
    if "variables" in notice:
        file = notice["variables"]
        return file["name"], {"args": file["args"], "source": file["source"], **place}
    if "resource" in notice:
        return notice["resource"].name, {"source": str(notice["resource"].source), **place}
    library = notice["library"]
    details = {"args": list(importer.args), "originalname": library.real_name, "source": str(library.source or "")}
    return library.name, {**details, **place}
