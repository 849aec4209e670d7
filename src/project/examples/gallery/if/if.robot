*** Test Cases ***
Branches
    FOR    ${degrees}    ${expected}    IN
    ...    30    iced tea
    ...    15    latte
    ...    -5    cocoa
        ${drink} =    Drink For    ${degrees}
        Should Be Equal    ${drink}    ${expected}
    END

On One Line
    VAR    ${guests}    ${6}
    IF    $guests > 4    Log    Pushing two tables together
    ${pot} =    IF    $guests > 2    Set Variable    large
    ...    ELSE    Set Variable    small
    Should Be Equal    ${pot}    large

*** Keywords ***
Drink For
    [Arguments]    ${degrees: int}
    IF    $degrees > 25
        RETURN    iced tea
    ELSE IF    $degrees > 10
        RETURN    latte
    ELSE
        RETURN    cocoa
    END
