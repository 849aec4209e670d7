*** Settings ***
Documentation    Every section of a suite file. Documentation
...              can have *bold*, _italic_ and ``code``.
Name             Anatomy Of A Suite
Metadata         Owner    The café team
Library          String

*** Variables ***
${DRINK}    flat white

*** Test Cases ***
The Sign Is In Title Case
    [Documentation]    Two or more spaces separate cells.
    ${sign} =    Sign For    ${DRINK}    # A comment.
    Should Be Equal    ${sign}    Today: Flat White

A Long Step Goes On Below
    Should Contain Any    ${DRINK}
    ...    black    white    green

A Backslash Escapes
    Length Should Be    \${DRINK}    8
    Length Should Be    a\tb    3
    Length Should Be    ${SPACE * 2}    2

*** Keywords ***
Sign For
    [Arguments]    ${drink}
    ${title} =    Convert To Title Case    ${drink}
    RETURN    Today: ${title}

*** Comments ***
Nothing in this section is run.
