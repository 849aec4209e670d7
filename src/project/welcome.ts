import { DEFAULT_RUN_SETTINGS, type Project } from './project';

const SUITE = `*** Settings ***
Documentation    A robot runs the café, but one test fails.
...              Press Run and follow the log to the bug.
Resource         barista.resource

*** Test Cases ***
A Quick Espresso
    \${bill} =    Order    espresso
    Should Be Equal    \${bill}    \${3}

A Round For The Team
    \${bill} =    Order    latte    latte    tea
    Should Be Equal    \${bill}    \${12}

The Fifth Cup Is Free
    \${bill} =    Order    tea    tea    tea    tea    tea
    Should Be Equal    \${bill}    \${8}
`;

const RESOURCE = `*** Variables ***
&{PRICES}    tea=\${2}    espresso=\${3}    latte=\${5}

*** Keywords ***
Order
    [Documentation]    Brews the cups and returns the bill.
    [Arguments]    @{cups}
    VAR    \${bill}    \${0}
    # Where do robots start counting?
    FOR    \${number}    \${cup}    IN ENUMERATE    @{cups}
        IF    \${number} == 5
            Log    This \${cup} is on the house!
        ELSE
            Log    One \${cup}, coming right up.
            \${bill} =    Evaluate    $bill + $PRICES[$cup]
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
