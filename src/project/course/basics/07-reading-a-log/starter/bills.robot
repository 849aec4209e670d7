*** Settings ***
Resource    till.resource

*** Test Cases ***
A Plain Tea
    ${bill} =    Bill For    tea
    Should Be Equal As Numbers    ${bill}    2

An Espresso In My Own Cup
    ${bill} =    Bill For    espresso    cup=own
    Should Be Equal As Numbers    ${bill}    2

An Oat Latte In My Own Cup
    ${bill} =    Bill For    latte    milk=oat    cup=own
    Should Be Equal As Numbers    ${bill}    5
