*** Variables ***
&{DRINKS}      tea=2    espresso=3    latte=5
&{CARTONS}     none=0    oat=3
&{SPLASHES}    none=0    oat=1
&{CUPS}        paper=0    own=1

*** Keywords ***
Bill For
    [Arguments]    ${drink}    ${milk}=none    ${cup}=paper
    ${price} =    Drink Price    ${drink}
    ${extra} =    Milk Charge    ${milk}
    ${off} =    Cup Discount    ${cup}
    ${bill} =    Evaluate    ${price} + ${extra} - ${off}
    RETURN    ${bill}

Drink Price
    [Arguments]    ${drink}
    RETURN    ${DRINKS}[${drink}]

Milk Charge
    [Arguments]    ${milk}
    Log    Adding a splash of milk: ${milk}
    RETURN    ${SPLASHES}[${milk}]

Cup Discount
    [Arguments]    ${cup}
    RETURN    ${CUPS}[${cup}]
