"""The standard libraries, for use from Python."""

STDLIBS = frozenset({"BuiltIn", "Collections", "DateTime", "Dialogs", "OperatingSystem", "String", "XML"})
