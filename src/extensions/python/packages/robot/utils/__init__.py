"""The commonly used utilities, all importable from here."""

from importlib import import_module

from robopad.unsupported import missing_attribute
from robot.utils import asserts as asserts
from robot.utils.connectioncache import ConnectionCache as ConnectionCache
from robot.utils.dotdict import DotDict as DotDict
from robot.utils.error import ErrorDetails as ErrorDetails
from robot.utils.error import get_error_details as get_error_details
from robot.utils.error import get_error_message as get_error_message
from robot.utils.escaping import attribute_escape as attribute_escape
from robot.utils.escaping import escape as escape
from robot.utils.escaping import glob_escape as glob_escape
from robot.utils.escaping import html_escape as html_escape
from robot.utils.escaping import split_from_equals as split_from_equals
from robot.utils.escaping import unescape as unescape
from robot.utils.escaping import xml_escape as xml_escape
from robot.utils.importer import Importer as Importer
from robot.utils.match import Matcher as Matcher
from robot.utils.match import MultiMatcher as MultiMatcher
from robot.utils.match import eq as eq
from robot.utils.misc import classproperty as classproperty
from robot.utils.misc import isatty as isatty
from robot.utils.misc import parse_re_flags as parse_re_flags
from robot.utils.misc import plural_or_not as plural_or_not
from robot.utils.misc import printable_name as printable_name
from robot.utils.misc import seq2str as seq2str
from robot.utils.misc import seq2str2 as seq2str2
from robot.utils.misc import setter as setter
from robot.utils.misc import test_or_task as test_or_task
from robot.utils.normalizing import NormalizedDict as NormalizedDict
from robot.utils.normalizing import normalize as normalize
from robot.utils.normalizing import normalize_whitespace as normalize_whitespace
from robot.utils.notset import NOT_SET as NOT_SET
from robot.utils.notset import NotSet as NotSet
from robot.utils.platform import CONSOLE_ENCODING as CONSOLE_ENCODING
from robot.utils.platform import IRONPYTHON as IRONPYTHON
from robot.utils.platform import JYTHON as JYTHON
from robot.utils.platform import PY2 as PY2
from robot.utils.platform import PY3 as PY3
from robot.utils.platform import PY_VERSION as PY_VERSION
from robot.utils.platform import PYPY as PYPY
from robot.utils.platform import SYSTEM_ENCODING as SYSTEM_ENCODING
from robot.utils.platform import UNIXY as UNIXY
from robot.utils.platform import WINDOWS as WINDOWS
from robot.utils.platform import console_decode as console_decode
from robot.utils.platform import console_encode as console_encode
from robot.utils.platform import del_env_var as del_env_var
from robot.utils.platform import get_env_var as get_env_var
from robot.utils.platform import get_env_vars as get_env_vars
from robot.utils.platform import set_env_var as set_env_var
from robot.utils.platform import system_decode as system_decode
from robot.utils.platform import system_encode as system_encode
from robot.utils.robotpath import abspath as abspath
from robot.utils.robotpath import find_file as find_file
from robot.utils.robotpath import get_link_path as get_link_path
from robot.utils.robotpath import normpath as normpath
from robot.utils.robotpath import split_args_from_name_or_path as split_args_from_name_or_path
from robot.utils.robottime import elapsed_time_to_string as elapsed_time_to_string
from robot.utils.robottime import get_elapsed_time as get_elapsed_time
from robot.utils.robottime import get_time as get_time
from robot.utils.robottime import get_timestamp as get_timestamp
from robot.utils.robottime import parse_time as parse_time
from robot.utils.robottime import parse_timestamp as parse_timestamp
from robot.utils.robottime import secs_to_timestamp as secs_to_timestamp
from robot.utils.robottime import secs_to_timestr as secs_to_timestr
from robot.utils.robottime import timestamp_to_secs as timestamp_to_secs
from robot.utils.robottime import timestr_to_secs as timestr_to_secs
from robot.utils.robottypes import FALSE_STRINGS as FALSE_STRINGS
from robot.utils.robottypes import TRUE_STRINGS as TRUE_STRINGS
from robot.utils.robottypes import is_bytes as is_bytes
from robot.utils.robottypes import is_dict_like as is_dict_like
from robot.utils.robottypes import is_falsy as is_falsy
from robot.utils.robottypes import is_integer as is_integer
from robot.utils.robottypes import is_list_like as is_list_like
from robot.utils.robottypes import is_number as is_number
from robot.utils.robottypes import is_pathlike as is_pathlike
from robot.utils.robottypes import is_string as is_string
from robot.utils.robottypes import is_truthy as is_truthy
from robot.utils.robottypes import is_union as is_union
from robot.utils.robottypes import type_name as type_name
from robot.utils.robottypes import type_repr as type_repr
from robot.utils.secret import Secret as Secret
from robot.utils.text import get_char_width as get_char_width
from robot.utils.text import get_console_length as get_console_length
from robot.utils.text import getdoc as getdoc
from robot.utils.text import getshortdoc as getshortdoc
from robot.utils.text import pad_console_length as pad_console_length
from robot.utils.text import split_tags_from_doc as split_tags_from_doc
from robot.utils.unic import prepr as prepr
from robot.utils.unic import safe_str as safe_str
from robot.utils.unic import unic as unic


def __getattr__(name: str) -> object:
    return import_module("xml.etree.ElementTree") if name == "ET" else missing_attribute(__name__, name)
