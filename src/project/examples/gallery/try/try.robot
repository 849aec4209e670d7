*** Test Cases ***
Catch By Message
    TRY
        Brew    mocha
    EXCEPT    The machine is jammed.
        Fail    That was not the trouble.
    EXCEPT    Sold out: *    type=GLOB    AS    ${error}
        Should End With    ${error}    mocha
    END

Else And Finally
    TRY
        Brew    tea
    EXCEPT    Sold out: \\w+    type=REGEXP
        VAR    ${outcome}    apologised
    ELSE
        VAR    ${outcome}    served
    FINALLY
        Log    The counter is wiped either way.
    END
    Should Be Equal    ${outcome}    served

*** Keywords ***
Brew
    [Arguments]    ${drink}
    IF    $drink == 'mocha'    Fail    Sold out: ${drink}
