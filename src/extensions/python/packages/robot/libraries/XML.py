from robopad.standard import library_class

XML = library_class("XML")
