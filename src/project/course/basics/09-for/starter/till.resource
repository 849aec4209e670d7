*** Variables ***
&{PRICES}    tea=2    espresso=3    latte=5

*** Keywords ***
Total Of
    [Arguments]    @{drinks}
    RETURN    ${PRICES}[${drinks}[0]]
