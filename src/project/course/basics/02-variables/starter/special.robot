*** Variables ***
${MENU}      tea, espresso, mocha
${POSTER}    Try our mocha!

*** Test Cases ***
The Special Is On The Menu
    Log    Looking for latte
    Should Contain    ${MENU}    latte

The Poster Names The Special
    Should Be Equal    ${POSTER}    Try our latte!
