*** Settings ***
Documentation    The run has the option --skiponfailure flaky.

*** Variables ***
${SEASON}    winter

*** Test Cases ***
Skipped By A Condition
    Skip If    $SEASON == 'winter'    The terrace is closed.
    Log    Laying the tables outside

Skipped By A Tag
    [Tags]    robot:skip
    Fail    This is never run.

Skipped Because It Failed
    [Tags]    flaky
    Fail    The card reader did not answer.

Passed Early
    Pass Execution If    $SEASON != 'summer'    No ice needed.
    Fail    The ice machine is empty.
