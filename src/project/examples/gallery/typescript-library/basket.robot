*** Settings ***
Documentation    TypeScript libraries are Robopad's own extension.
Library          Basket.ts

*** Test Cases ***
Types Convert The Arguments
    Add    latte    count=2
    Add    TEA
    ${summary} =    Summary
    Should Be Equal    ${summary.total}    ${12}
    Length Should Be    ${summary.drinks}    3

An Error Fails The Keyword
    Run Keyword And Expect Error    *at least one*
    ...    Add    tea    count=0
