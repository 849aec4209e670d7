*** Test Cases ***
The Change Is Right
    Change Should Be    10    3     7
    Change Should Be    20    12    8
    Change Should Be    5     2     3

*** Keywords ***
Change Should Be
    [Arguments]    ${paid}    ${bill}    ${expected}
    ${change} =    Evaluate    ${paid} - ${bill}
    Should Be Equal As Numbers    ${change}    ${expected}
