import { DEFAULT_RUN_SETTINGS, type Project } from './project';

const SUITE = `*** Settings ***
Documentation    A robot runs the café. One of its tests fails:
...              press Run, and follow the log to the bug.
Resource         barista.resource

*** Test Cases ***
A Quick Espresso
    \${bill} =    Order    espresso
    Should Be Equal    \${bill}    \${3}

A Round For The Team
    \${bill} =    Order    latte    cocoa    espresso
    Should Be Equal    \${bill}    \${12}

Every Fifth Cup Is Free
    VAR    @{week}    latte    latte    latte    latte    latte
    \${bill} =    Order    @{week}
    Should Be Equal    \${bill}    \${20}
`;

const RESOURCE = `*** Variables ***
&{PRICES}    espresso=\${3}    cocoa=\${4}    latte=\${5}

*** Keywords ***
Order
    [Documentation]    Brews the drinks and returns the bill.
    [Arguments]    @{drinks}
    VAR    \${bill}    \${0}
    FOR    \${cup}    \${drink}    IN ENUMERATE    @{drinks}    start=1
        # Is it really the fifth cup that gets this treat?
        IF    \${cup} % 6 == 0
            Log    This \${drink} is on the house!
        ELSE
            Log    One \${drink}, coming right up.
            \${bill} =    Evaluate    $bill + $PRICES[$drink]
        END
    END
    RETURN    \${bill}
`;

/** What a first visit shows. */
export const WELCOME_PROJECT: Project = {
  name: 'Robot Café',
  files: new Map([
    ['cafe.robot', SUITE],
    ['barista.resource', RESOURCE],
  ]),
  openFile: 'cafe.robot',
  runSettings: DEFAULT_RUN_SETTINGS,
};
