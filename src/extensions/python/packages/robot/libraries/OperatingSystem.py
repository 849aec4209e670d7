from robopad.standard import library_class

OperatingSystem = library_class("OperatingSystem")
