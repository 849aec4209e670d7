*** Settings ***
Resource    till.resource

*** Test Cases ***
An Oat Tea
    ${bill} =    Bill For    tea    milk=oat
    Should Be Equal As Numbers    ${bill}    3

A Plain Latte
    ${bill} =    Bill For    latte
    Should Be Equal As Numbers    ${bill}    5
