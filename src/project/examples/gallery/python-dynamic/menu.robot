*** Settings ***
Library    Menu.py

*** Test Cases ***
Each Drink Is A Keyword
    ${price} =    Order Latte    2
    Should Be Equal    ${price}    ${10}
    Should Be Equal    ${LAST DRINK}    Latte

*** Variables ***
${LAST DRINK}    none
