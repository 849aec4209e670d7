*** Settings ***
Variables    menu.yaml
Variables    hours.json
Variables    stage.py    test

*** Test Cases ***
From YAML
    Should Be Equal    ${MENU.latte.price}    ${5}
    Should Contain    ${MENU}[tea][kinds]    green

From JSON
    Should Be True    ${CLOSES} - ${OPENS} == 10

From Python With An Argument
    Should Be Equal    ${TILL}    till.test.example.com
