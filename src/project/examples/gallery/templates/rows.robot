*** Settings ***
Resource    till.resource

*** Test Cases ***
Every Row Is A Case
    [Template]    Change Should Be
    10    3    7
    50    1    49

Rows Can Come From A Loop
    [Template]    Change Should Be
    FOR    ${bill}    IN RANGE    1    4
        10    ${bill}    ${10 - ${bill}}
    END
