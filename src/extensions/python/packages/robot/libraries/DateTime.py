from robopad.standard import library_functions

globals().update(library_functions("DateTime"))
