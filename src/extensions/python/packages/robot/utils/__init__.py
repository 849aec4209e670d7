"""The commonly used utilities, all importable from here."""

from importlib import import_module

from robopad.unsupported import missing_attribute
from robot.utils import asserts as asserts
from robot.utils.connectioncache import ConnectionCache as ConnectionCache
from robot.utils.dotdict import DotDict as DotDict
from robot.utils.error import (
    ErrorDetails as ErrorDetails,
    get_error_details as get_error_details,
    get_error_message as get_error_message,
)
from robot.utils.escaping import (
    attribute_escape as attribute_escape,
    escape as escape,
    glob_escape as glob_escape,
    html_escape as html_escape,
    split_from_equals as split_from_equals,
    unescape as unescape,
    xml_escape as xml_escape,
)
from robot.utils.importer import Importer as Importer
from robot.utils.match import Matcher as Matcher, MultiMatcher as MultiMatcher, eq as eq
from robot.utils.misc import (
    classproperty as classproperty,
    isatty as isatty,
    parse_re_flags as parse_re_flags,
    plural_or_not as plural_or_not,
    printable_name as printable_name,
    seq2str as seq2str,
    seq2str2 as seq2str2,
    setter as setter,
    test_or_task as test_or_task,
)
from robot.utils.normalizing import (
    NormalizedDict as NormalizedDict,
    normalize as normalize,
    normalize_whitespace as normalize_whitespace,
)
from robot.utils.notset import NOT_SET as NOT_SET, NotSet as NotSet
from robot.utils.platform import (
    CONSOLE_ENCODING as CONSOLE_ENCODING,
    IRONPYTHON as IRONPYTHON,
    JYTHON as JYTHON,
    PY2 as PY2,
    PY3 as PY3,
    PY_VERSION as PY_VERSION,
    PYPY as PYPY,
    SYSTEM_ENCODING as SYSTEM_ENCODING,
    UNIXY as UNIXY,
    WINDOWS as WINDOWS,
    console_decode as console_decode,
    console_encode as console_encode,
    del_env_var as del_env_var,
    get_env_var as get_env_var,
    get_env_vars as get_env_vars,
    set_env_var as set_env_var,
    system_decode as system_decode,
    system_encode as system_encode,
)
from robot.utils.robotpath import (
    abspath as abspath,
    find_file as find_file,
    get_link_path as get_link_path,
    normpath as normpath,
    split_args_from_name_or_path as split_args_from_name_or_path,
)
from robot.utils.robottime import (
    elapsed_time_to_string as elapsed_time_to_string,
    get_elapsed_time as get_elapsed_time,
    get_time as get_time,
    get_timestamp as get_timestamp,
    parse_time as parse_time,
    parse_timestamp as parse_timestamp,
    secs_to_timestamp as secs_to_timestamp,
    secs_to_timestr as secs_to_timestr,
    timestamp_to_secs as timestamp_to_secs,
    timestr_to_secs as timestr_to_secs,
)
from robot.utils.robottypes import (
    FALSE_STRINGS as FALSE_STRINGS,
    TRUE_STRINGS as TRUE_STRINGS,
    is_bytes as is_bytes,
    is_dict_like as is_dict_like,
    is_falsy as is_falsy,
    is_integer as is_integer,
    is_list_like as is_list_like,
    is_number as is_number,
    is_pathlike as is_pathlike,
    is_string as is_string,
    is_truthy as is_truthy,
    is_union as is_union,
    type_name as type_name,
    type_repr as type_repr,
)
from robot.utils.secret import Secret as Secret
from robot.utils.text import (
    get_char_width as get_char_width,
    get_console_length as get_console_length,
    getdoc as getdoc,
    getshortdoc as getshortdoc,
    pad_console_length as pad_console_length,
    split_tags_from_doc as split_tags_from_doc,
)
from robot.utils.unic import prepr as prepr, safe_str as safe_str, unic as unic


def __getattr__(name: str) -> object:
    return import_module("xml.etree.ElementTree") if name == "ET" else missing_attribute(__name__, name)
