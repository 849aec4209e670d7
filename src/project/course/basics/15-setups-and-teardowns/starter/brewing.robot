*** Settings ***
Resource    machine.resource

*** Test Cases ***
A Mocha Is Brewed
    Switch On
    ${taste} =    Brew    mocha
    Should Be Equal    ${taste}    mocha

A Tea Tastes Of Tea
    ${taste} =    Brew    tea
    Should Be Equal    ${taste}    tea
    Switch Off
