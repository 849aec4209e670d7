*** Keywords ***
a gift card with ${amount} euros
    VAR    ${BALANCE}    ${amount}    scope=TEST

the guest pays ${amount} euros
    ${left} =    Evaluate    ${BALANCE} - ${amount}
    VAR    ${BALANCE}    ${left}    scope=TEST

the card has ${expected} euros left
    Should Be Equal As Numbers    ${BALANCE}    ${expected}
