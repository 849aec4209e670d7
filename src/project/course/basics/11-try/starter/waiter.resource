*** Settings ***
Resource    machine.resource

*** Keywords ***
Serve
    [Arguments]    ${drink}
    ${cup} =    Brew    ${drink}
    RETURN    ${cup}
