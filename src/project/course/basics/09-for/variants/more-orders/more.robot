*** Settings ***
Resource    till.resource

*** Test Cases ***
No Drinks Cost Nothing
    ${total} =    Total Of
    Should Be Equal As Numbers    ${total}    0

Six Teas
    ${total} =    Total Of    tea    tea    tea    tea    tea    tea
    Should Be Equal As Numbers    ${total}    12
