*** Keywords ***
Price Of ${cups: int} Cups
    [Arguments]    ${drink}=tea
    RETURN    ${{ $cups * int($PRICES[$drink]) }}
