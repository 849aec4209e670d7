*** Keywords ***
Price Of Tea
    RETURN    20
