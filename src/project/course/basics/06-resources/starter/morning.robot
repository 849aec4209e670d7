*** Variables ***
${CAFE}    Robot Café

*** Test Cases ***
The First Guest Is Welcomed
    ${words} =    Welcome    Ada
    Should Be Equal    ${words}    Ada, meet Robot Café!

*** Keywords ***
Welcome
    [Arguments]    ${guest}
    RETURN    ${guest}, meet ${CAFE}!
