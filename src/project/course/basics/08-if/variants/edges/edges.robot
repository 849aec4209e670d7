*** Settings ***
Resource         stamps.resource
Test Template    Reward Should Be

*** Test Cases ***
Four Stamps    4     smile
Five Stamps    5     cookie
Nine Stamps    9     cookie
Ten Stamps     10    cake

*** Keywords ***
Reward Should Be
    [Arguments]    ${stamps}    ${expected}
    ${reward} =    Reward For    ${stamps}
    Should Be Equal    ${reward}    ${expected}
