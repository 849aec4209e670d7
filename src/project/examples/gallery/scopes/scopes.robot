*** Settings ***
Documentation    The run has the option --variable CITY:Oulu.

*** Variables ***
${CITY}    Helsinki

*** Test Cases ***
The Command Line Wins
    Should Be Equal    ${CITY}    Oulu

A Keyword Sets Three Variables
    Take An Order
    Variable Should Not Exist    \${note}
    Should Be Equal    ${TABLE}    4
    Should Be Equal    ${WAITER}    Robbie

Only The Suite's Variable Is Left
    Variable Should Not Exist    \${TABLE}
    Should Be Equal    ${WAITER}    Robbie

*** Keywords ***
Take An Order
    VAR    ${note}    no sugar
    VAR    ${TABLE}    4    scope=TEST
    VAR    ${WAITER}    Robbie    scope=SUITE
    Log    ${WAITER} writes '${note}' for table ${TABLE}.
