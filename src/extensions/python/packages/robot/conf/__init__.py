from robopad.unsupported import missing_attribute
from robot.conf.languages import Language

__all__ = ["Language"]


def __getattr__(name: str) -> object:
    return missing_attribute(__name__, name)
