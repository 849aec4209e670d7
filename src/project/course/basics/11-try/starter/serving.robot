*** Settings ***
Resource    waiter.resource

*** Test Cases ***
A Latte Is Served
    ${cup} =    Serve    latte
    Should Be Equal    ${cup}    a cup of latte

Tea Stands In For What Is Sold Out
    ${cup} =    Serve    mocha
    Should Be Equal    ${cup}    a cup of tea

Other Failures Get Through
    Run Keyword And Expect Error    The machine is jammed.
    ...    Serve    soup
