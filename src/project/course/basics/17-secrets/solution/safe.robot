*** Settings ***
Resource    safe.resource

*** Variables ***
${CODE: Secret}    %{SAFE_CODE}

*** Test Cases ***
The Manager Opens The Safe
    Log    Trying the code ${CODE}
    ${door} =    Open The Safe    ${CODE}
    Should Be Equal    ${door}    open
