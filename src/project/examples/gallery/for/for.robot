*** Variables ***
@{GUESTS}    Ada    Alan    Grace
@{DRINKS}    tea    latte    mocha
&{PRICES}    tea=2    latte=5

*** Test Cases ***
Over A List
    FOR    ${guest}    IN    @{GUESTS}
        Should Not Be Empty    ${guest}
    END

Over A Dictionary
    FOR    ${drink}    ${price}    IN    &{PRICES}
        Should Be Equal    ${PRICES}[${drink}]    ${price}
    END

Over Numbers
    FOR    ${hour}    IN RANGE    8    18    4
        Should Be True    $hour in (8, 12, 16)
    END

With A Counter
    FOR    ${n}    ${guest}    IN ENUMERATE    @{GUESTS}    start=1
        Should Be Equal    ${GUESTS}[${n - 1}]    ${guest}
    END

Two Lists In Step
    FOR    ${guest}    ${drink}    IN ZIP    ${GUESTS}    ${DRINKS}
    ...    mode=STRICT
        Log    A ${drink} for ${guest}
    END

Leaving Early
    FOR    ${drink}    IN    @{DRINKS}
        IF    $drink == 'tea'    CONTINUE
        IF    $drink in $PRICES    BREAK
    END
    Should Be Equal    ${drink}    latte
