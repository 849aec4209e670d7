*** Settings ***
Resource    shop.resource

*** Test Cases ***
Tea Costs Two
    ${price} =    Price Of Tea
