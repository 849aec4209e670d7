*** Test Cases ***
Ada Is Greeted
    ${text} =    Greeting For    Ada
    Should Be Equal    ${text}    Hello, Ada!

*** Keywords ***
Greeting For
    [Arguments]    ${name}
    RETURN    Hello!
