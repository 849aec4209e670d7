*** Keywords ***
Price Of Tea
    RETURN    2
