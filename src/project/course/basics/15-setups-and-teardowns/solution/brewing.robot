*** Settings ***
Resource          machine.resource
Suite Setup       Switch On
Suite Teardown    Switch Off
Test Teardown     Rinse

*** Test Cases ***
A Mocha Is Brewed
    ${taste} =    Brew    mocha
    Should Be Equal    ${taste}    mocha

A Tea Tastes Of Tea
    ${taste} =    Brew    tea
    Should Be Equal    ${taste}    tea
