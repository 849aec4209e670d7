*** Settings ***
Documentation    The run has the option
...              --prerunmodifier EveryNth.py:2.

*** Test Cases ***
Tea
    Log    First, so it runs.

Espresso
    Fail    Second, so it is left out.

Latte
    Log    Third, so it runs.
