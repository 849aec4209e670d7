*** Variables ***
@{SIZES}     small    medium    large
&{PRICES}    tea=2    latte=5

*** Test Cases ***
There Are Three Sizes
    Length Should Be    ${SIZES}    3
    Should Be Equal    ${SIZES}[0]    small
    Should Be Equal    ${SIZES}[1]    medium
    Should Be Equal    ${SIZES}[-1]    large

Each Drink Has A Price
    Should Be Equal    ${PRICES}[tea]    2
    Should Be Equal    ${PRICES}[latte]    5
