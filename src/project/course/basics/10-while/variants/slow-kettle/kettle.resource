*** Variables ***
${WATER}    ${20}

*** Keywords ***
Heat A Little
    [Documentation]    Returns the new temperature.
    VAR    ${WATER}    ${WATER + 5}    scope=TEST
    RETURN    ${WATER}
