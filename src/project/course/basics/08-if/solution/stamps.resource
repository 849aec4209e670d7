*** Keywords ***
Reward For
    [Arguments]    ${stamps}
    IF    ${stamps} >= 10
        RETURN    cake
    ELSE IF    ${stamps} >= 5
        RETURN    cookie
    ELSE
        RETURN    smile
    END
