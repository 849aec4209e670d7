*** Settings ***
Resource    waiter.resource

*** Test Cases ***
Tea Stands In For Cocoa
    ${cup} =    Serve    cocoa
    Should Be Equal    ${cup}    a cup of tea
