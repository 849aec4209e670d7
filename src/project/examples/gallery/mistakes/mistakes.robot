*** Settings ***
Documentation    Each test has a common mistake. Point at an
...              underline to read about it, and choose Quick Fix.

*** Variables ***
${DRINK}    tea

*** Test Cases ***
One Space Is No Separator
    Log Hello

A Misspelt Keyword
    Should Be Equl    ${DRINK}    tea

A Misspelt Variable
    Log    ${DRINKK}

A Library Is Not Imported
    Convert To Upper Case    ${DRINK}

A Loop Has No End
    FOR    ${cup}    IN RANGE    3
        Log    ${cup}
