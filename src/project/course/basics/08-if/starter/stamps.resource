*** Keywords ***
Reward For
    [Arguments]    ${stamps}
    RETURN    smile
