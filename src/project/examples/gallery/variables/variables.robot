*** Variables ***
${CAFE}      Robot Café
@{DRINKS}    tea    espresso    latte
&{PRICES}    tea=${2}    espresso=${3}    latte=${5}
${MOTTO}     Brewed    by    robots    separator=-

*** Test Cases ***
Scalars
    Should Be Equal    Welcome to ${CAFE}    Welcome to Robot Café
    Should Be Equal    ${MOTTO}    Brewed-by-robots

Lists
    Should Be Equal    ${DRINKS}[0]    tea
    Length Should Be    ${DRINKS}[1:]    2
    ${first}    @{rest} =    Set Variable    @{DRINKS}
    Should Be Equal    ${first} and ${rest}[-1]    tea and latte

Dictionaries
    Should Be Equal    ${PRICES}[tea]    ${2}
    Should Be Equal    ${PRICES.latte}    ${5}
    VAR    &{menu}    &{PRICES}    mocha=${6}
    ${menu}[tea] =    Set Variable    ${1}
    Should Be True    sum($menu.values()) == 15

Built-In Variables
    Should Be Equal    ${TEST NAME}    Built-In Variables
    Should Be Empty    ${EMPTY}
    Should Be Equal    %{WAITER=nobody}    nobody
