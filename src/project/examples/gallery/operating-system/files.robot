*** Settings ***
Documentation    A run works on a copy of the project. What it
...              writes is under Written files.
Library          OperatingSystem

*** Test Cases ***
Read A File
    ${teas} =    Grep File    ${CURDIR}/orders.txt    *tea*
    Should Be Equal    ${teas}    Ada: tea\nGrace: green tea

Write Files
    Create Directory    ${CURDIR}/archive
    Copy File    ${CURDIR}/orders.txt    ${CURDIR}/archive/
    Create File    ${CURDIR}/archive/note.txt    All served.
    ${count} =    Count Files In Directory    ${CURDIR}/archive
    Should Be Equal    ${count}    ${2}

Environment Variables
    Set Environment Variable    SHIFT    morning
    Environment Variable Should Be Set    SHIFT
