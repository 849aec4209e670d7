*** Variables ***
${MENU}       tea, espresso, mocha
${POSTER}     Try our mocha!
${SPECIAL}    mocha

*** Test Cases ***
The Special Is On The Menu
    Log    Looking for ${SPECIAL}
    Should Contain    ${MENU}    ${SPECIAL}

The Poster Names The Special
    Should Be Equal    ${POSTER}    Try our ${SPECIAL}!
