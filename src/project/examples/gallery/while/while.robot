*** Test Cases ***
Until The Water Is Hot
    VAR    ${degrees}    ${20}
    WHILE    $degrees < 90
        VAR    ${degrees}    ${degrees + 25}
    END
    Should Be Equal    ${degrees}    ${95}

A Limit Can End It Quietly
    VAR    ${stirs}    ${0}
    WHILE    True    limit=3    on_limit=PASS
        VAR    ${stirs}    ${stirs + 1}
    END
    Should Be Equal    ${stirs}    ${3}

A Limit Fails An Endless Loop
    [Documentation]    This one fails on purpose.
    WHILE    True    limit=5    on_limit_message=Nobody came.
        Log    Waiting for a guest
    END
