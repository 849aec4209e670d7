*** Settings ***
Resource    machine.resource

*** Keywords ***
Serve
    [Arguments]    ${drink}
    TRY
        ${cup} =    Brew    ${drink}
    EXCEPT    Sold out*    type=GLOB
        ${cup} =    Brew    tea
    END
    RETURN    ${cup}
