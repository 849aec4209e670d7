*** Settings ***
Resource    kettle.resource

*** Test Cases ***
The Water Gets Hot
    ${degrees} =    Heat A Little
    Should Be True    ${degrees} >= 90
