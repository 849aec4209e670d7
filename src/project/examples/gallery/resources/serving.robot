*** Settings ***
Resource    resources/bar.resource
Resource    resources/kitchen.resource

*** Test Cases ***
The File Name Tells Keywords Apart
    ${drink} =    bar.Prepare    latte
    ${food} =    kitchen.Prepare    toast
    Should Be Equal    ${drink}    latte in a cup
    Should Be Equal    ${food}    toast on a plate

Variables Are Shared Too
    Should Be Equal    ${BARISTA}    Robbie
