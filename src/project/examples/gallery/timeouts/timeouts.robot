*** Settings ***
Test Timeout    10 seconds

*** Test Cases ***
Retry Until It Works
    VAR    ${TRIES}    ${0}    scope=TEST
    Wait Until Keyword Succeeds    5x    50 ms    Read The Card
    Should Be Equal    ${TRIES}    ${3}

A Timeout Ends A Slow Test
    [Documentation]    This one fails on purpose.
    [Timeout]    200 ms
    Sleep    1 minute
    [Teardown]    Log    The teardown still runs.

*** Keywords ***
Read The Card
    [Timeout]    1 second
    VAR    ${TRIES}    ${TRIES + 1}    scope=TEST
    IF    $TRIES < 3    Fail    Please try again.
