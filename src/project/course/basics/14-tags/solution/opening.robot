*** Settings ***
Test Tags    opening

*** Test Cases ***
The Door Opens
    [Tags]    smoke
    Should Be Equal    unlocked    unlocked

The Till Has Change
    [Tags]    smoke
    Should Be True    120 > 50

The Menu Is Printed
    Should Contain    tea, espresso, latte    latte

The Machine Is Descaled
    [Tags]    slow
    Sleep    0.1 seconds
    Should Not Contain    clean water    lime
