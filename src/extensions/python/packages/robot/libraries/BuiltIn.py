from robopad import host
from robopad.keywords import RUN_KEYWORD_VARIANTS
from robopad.standard import library_class
from robot.errors import RobotNotRunningError

__all__ = ["BuiltIn", "RobotNotRunningError", "register_run_keyword"]


class BuiltIn(library_class("BuiltIn")):
    @property
    def robot_running(self) -> bool:
        return host.call("is_running")

    @property
    def dry_run_active(self) -> bool:
        return host.call("is_dry_run")


def register_run_keyword(
    library: str, keyword: str, args_to_process: int = 0, deprecation_warning: bool = True
) -> None:
    """Lets a keyword that runs other keywords get all but its first arguments as they were written."""
    RUN_KEYWORD_VARIANTS[f"{library}.{keyword}"] = int(args_to_process)
