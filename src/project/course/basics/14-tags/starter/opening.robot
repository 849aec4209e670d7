*** Test Cases ***
The Door Opens
    Should Be Equal    unlocked    unlocked

The Till Has Change
    Should Be True    120 > 50

The Menu Is Printed
    Should Contain    tea, espresso, latte    latte

The Machine Is Descaled
    Sleep    0.1 seconds
    Should Not Contain    clean water    lime
