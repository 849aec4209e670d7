from robopad.unsupported import missing_attribute
from robot.conf.languages import Language, Languages

__all__ = ["Language", "Languages"]


def __getattr__(name: str) -> object:
    return missing_attribute(__name__, name)
