*** Settings ***
Documentation    The run has the option --listener triage.py.
...              The listener also writes under Console.

*** Test Cases ***
Tea Is Served
    Should Be Equal    tea    tea

The Milk Is Frothed
    [Tags]    known-issue
    Fail    The frother is broken.
