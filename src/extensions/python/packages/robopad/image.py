"""Prepares the interpreter whose memory every run starts from. Nothing here can call the engine."""

import gc
import logging
import sys
from importlib import import_module

from robopad import event_loop, output
from robopad.unsupported import UnsupportedModules

_PRELOADED = (
    *("robopad.connection", "robopad.conversion", "robopad.expressions", "robopad.libraries", "robopad.objects"),
    *("robopad.process", "robopad.standard", "robopad.variable_files", "robopad.listeners", "robopad.tools"),
    *("robot.api", "robot.api.deco", "robot.api.interfaces", "robot.api.types", "robot.utils.asserts"),
)


def prepare() -> None:
    for name in _PRELOADED:
        import_module(name)
    sys.meta_path.append(UnsupportedModules())
    event_loop.install()
    logging.raiseExceptions = False
    logging.getLogger().addHandler(output.RobotHandler())
    output.set_level("INFO")
    gc.collect()
    # The collector need not walk all this again in every run.
    gc.freeze()
