*** Test Cases ***
Compare
    Should Be Equal    Latte    LATTE    ignore_case=True
    Should Be Equal As Numbers    2.499    2.5    precision=1
    Should Match    table 12    table ??
    Should Contain X Times    tea, tea, latte    tea    2

Convert
    ${cups} =    Convert To Integer    ff    base=16
    Should Be Equal    ${cups}    ${255}
    ${line} =    Catenate    SEPARATOR=/    tea    cake
    Should Be Equal    ${line}    tea/cake

Run Other Keywords
    VAR    ${keyword}    Get Length
    ${length} =    Run Keyword    ${keyword}    mocha
    Should Be Equal    ${length}    ${5}
    ${passed} =    Run Keyword And Return Status    Fail
    Should Not Be True    ${passed}
    Repeat Keyword    3 times    Log    Stir
