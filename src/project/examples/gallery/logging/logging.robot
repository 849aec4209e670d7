*** Settings ***
Documentation    The run has the option --loglevel DEBUG.

*** Test Cases ***
Levels
    Log    For everybody
    Log    For whoever is debugging    DEBUG
    Log    Too fine for this run    TRACE
    Log    Also listed among the run's errors    WARN

Formatted Messages
    Log    <b>Latte</b> is <i>two for one</i>    html=True
    Log Many    one    message    each

The Console And The Report
    Log To Console    \nThis is under Console.
    Set Test Message    This is beside the test's status.
