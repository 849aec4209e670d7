*** Keywords ***
Change Should Be
    [Arguments]    ${paid: float}    ${bill: float}    ${change: float}
    Should Be Equal    ${{ $paid - $bill }}    ${change}
