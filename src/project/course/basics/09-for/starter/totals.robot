*** Settings ***
Resource    till.resource

*** Test Cases ***
One Drink
    ${total} =    Total Of    latte
    Should Be Equal As Numbers    ${total}    5

A Round For The Team
    ${total} =    Total Of    tea    latte    espresso
    Should Be Equal As Numbers    ${total}    10
