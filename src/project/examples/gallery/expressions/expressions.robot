*** Variables ***
${ORDER}     Flat White
@{PRICES}    ${2}    ${3}    ${5}

*** Test Cases ***
Evaluate Runs Python
    ${dear} =    Evaluate    [p for p in $PRICES if p > 2]
    Should Be Equal    ${dear}    ${{ [3, 5] }}

Modules Need No Import
    ${tables} =    Evaluate    math.ceil(10 / 4)
    Should Be Equal    ${tables}    ${3}
    ${order} =    Evaluate    json.loads('{"cups": 2}')
    Should Be Equal    ${order}[cups]    ${2}

An Expression Fits In A Cell
    Should Be Equal    ${{ f'{sum($PRICES):.2f}' }} €    10.00 €

A Variable Has Methods
    Should Be Equal    ${ORDER.upper()}    FLAT WHITE
    Should Be Equal    ${ORDER.split()}[0]    Flat
