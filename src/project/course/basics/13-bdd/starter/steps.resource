*** Keywords ***
a gift card with ${amount} euros
    VAR    ${BALANCE}    ${amount}    scope=TEST
