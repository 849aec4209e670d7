*** Settings ***
Resource    kettle.resource

*** Test Cases ***
The Water Gets Hot
    ${degrees} =    Heat A Little
    WHILE    ${degrees} < 90    limit=20
        ${degrees} =    Heat A Little
    END
    Should Be True    ${degrees} >= 90
