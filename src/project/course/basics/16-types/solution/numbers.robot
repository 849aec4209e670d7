*** Variables ***
${SEATS: int}    12

*** Test Cases ***
There Are Twelve Seats
    Should Be Equal    ${SEATS}    ${12}

Three Cups Cost Six
    ${price} =    Price Of Cups    3
    Should Be Equal    ${price}    ${6}

Nonsense Is Refused
    VAR    ${answer}    lots
    Run Keyword And Expect Error    *cannot be converted*
    ...    Price Of Cups    ${answer}

*** Keywords ***
Price Of Cups
    [Arguments]    ${cups: int}
    ${price} =    Evaluate    $cups * 2
    RETURN    ${price}
