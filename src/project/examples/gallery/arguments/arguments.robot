*** Test Cases ***
Defaults And Names
    ${order} =    Order    tea
    Should Be Equal    ${order}    medium tea
    ${order} =    Order    size=large    drink=latte
    Should Be Equal    ${order}    large latte

Any Number Of Arguments
    ${line} =    Join    tea    cake    between=+
    Should Be Equal    ${line}    tea+cake

Free Names And Several Results
    ${count}    ${names} =    Extras    milk=oat    sugar=2
    Should Be Equal    ${count}    ${2}
    Should Contain    ${names}    milk

*** Keywords ***
Order
    [Arguments]    ${drink}    ${size}=medium
    RETURN    ${size} ${drink}

Join
    [Documentation]    What follows a list is given only by name.
    [Arguments]    @{items}    ${between}=,
    RETURN    ${{ $between.join($items) }}

Extras
    [Arguments]    &{extras}
    RETURN    ${{ len($extras) }}    ${{ list($extras) }}
