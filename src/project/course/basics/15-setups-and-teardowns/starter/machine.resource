*** Variables ***
${POWER}    off
${DREGS}    ${EMPTY}

*** Keywords ***
Switch On
    VAR    ${POWER}    on    scope=SUITE

Switch Off
    VAR    ${POWER}    off    scope=SUITE

Rinse
    VAR    ${DREGS}    ${EMPTY}    scope=SUITE

Brew
    [Documentation]    Returns what the drink tastes of.
    [Arguments]    ${drink}
    IF    $POWER == 'off'    Fail    The machine is off.
    VAR    ${taste}    ${drink}${DREGS}
    VAR    ${DREGS}    ${SPACE}and old ${drink}    scope=SUITE
    RETURN    ${taste}
