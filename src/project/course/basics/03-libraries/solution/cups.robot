*** Settings ***
Library    String

*** Variables ***
${GUEST}    Grace

*** Test Cases ***
The Cup Has A Label
    ${label} =    Convert To Upper Case    ${GUEST}
    Should Be Equal    ${label}    GRACE
