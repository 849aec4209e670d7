*** Variables ***
&{PRICES}    tea=2    espresso=3    latte=5

*** Keywords ***
Total Of
    [Arguments]    @{drinks}
    VAR    ${total}    ${0}
    FOR    ${drink}    IN    @{drinks}
        ${total} =    Evaluate    ${total} + ${PRICES}[${drink}]
    END
    RETURN    ${total}
