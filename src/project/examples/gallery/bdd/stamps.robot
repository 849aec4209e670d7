*** Test Cases ***
The Tenth Stamp Earns A Cake
    Given Ada has 8 stamps
    When she buys 2 lattes
    Then she gets a cake

Nine Stamps Are Not Enough
    Given Alan has 7 stamps
    When he buys 1 tea
    And he buys 1 mocha
    Then he gets nothing

*** Keywords ***
${guest} has ${count: int} stamps
    Log    ${guest} shows the card.
    VAR    ${STAMPS}    ${count}    scope=TEST

${who:s?he} buys ${count:\d+} ${drinks}
    Log    Stamps for the ${drinks} that ${who} bought
    VAR    ${STAMPS}    ${STAMPS + ${count}}    scope=TEST

${who:s?he} gets ${reward}
    ${due} =    Set Variable If    $STAMPS >= 10    a cake    nothing
    Should Be Equal    ${due}    ${reward}    What ${who} gets
