from robopad.standard import library_class

String = library_class("String")
