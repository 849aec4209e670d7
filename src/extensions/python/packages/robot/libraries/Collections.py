from robopad.standard import library_class

Collections = library_class("Collections")
