*** Variables ***
${WATER}    ${20}

*** Keywords ***
Heat A Little
    [Documentation]    Returns the new temperature.
    VAR    ${WATER}    ${WATER + 18}    scope=TEST
    RETURN    ${WATER}
