*** Keywords ***
Prepare
    [Arguments]    ${dish}
    RETURN    ${dish} on a plate
