*** Variables ***
${CAFE}    Robot Café

*** Keywords ***
Welcome
    [Arguments]    ${guest}
    RETURN    ${guest}, meet ${CAFE}!
