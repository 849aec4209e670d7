*** Settings ***
Keyword Tags    drinks

*** Variables ***
${BARISTA}    Robbie

*** Keywords ***
Prepare
    [Arguments]    ${drink}
    Warm The Cup
    RETURN    ${drink} in a cup

Warm The Cup
    [Documentation]    Only this file should call it.
    [Tags]    robot:private
    Log    ${BARISTA} warms the cup.
