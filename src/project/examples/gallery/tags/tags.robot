*** Settings ***
Documentation    The run has the option --exclude slowORmanual.
...              Report has statistics for each tag.
Test Tags        opening

*** Test Cases ***
Tags Add Up
    [Tags]    smoke    owner:ada
    Length Should Be    ${TEST TAGS}    3

A Minus Takes One Away
    [Tags]    -opening    closing
    Should Not Contain    ${TEST TAGS}    opening

Tags Can Change While Running
    Set Tags    checked
    Should Contain    ${TEST TAGS}    checked

This One Is Left Out
    [Tags]    slow
    Sleep    1 hour
