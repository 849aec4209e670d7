# What both suites need goes here.
