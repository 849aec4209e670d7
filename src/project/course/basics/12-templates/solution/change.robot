*** Test Cases ***
The Change Is Right
    [Template]    Change Should Be
    10    3     7
    20    12    8
    5     2     3
    5     5     0

*** Keywords ***
Change Should Be
    [Arguments]    ${paid}    ${bill}    ${expected}
    ${change} =    Evaluate    ${paid} - ${bill}
    Should Be Equal As Numbers    ${change}    ${expected}
