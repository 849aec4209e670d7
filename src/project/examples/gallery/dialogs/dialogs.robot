*** Settings ***
Library    Dialogs

*** Test Cases ***
Take An Order
    ${name} =    Get Value From User    What is your name?    Ada
    ${drink} =    Get Selection From User    What would you like?
    ...    tea    espresso    latte
    Pause Execution    One ${drink} for ${name}, coming up.
    Execute Manual Step    Was the ${drink} good?
