*** Settings ***
Documentation    Three of these fail on purpose. Select a red
...              row in the log to see why.

*** Test Cases ***
A Failure Ends The Test
    Should Be Equal    tea\nlatte\nmocha    tea\nlate\nmocha
    Log    This step is not run.

Going On Collects Every Failure
    [Tags]    robot:continue-on-failure
    Should Be True    2 + 2 == 5
    Should Start With    espresso    ex
    Log    This step is run.

One Step May Go On
    Run Keyword And Continue On Failure    Fail    No sugar.
    Log    Serving it anyway.

An Expected Failure Is A Pass
    Run Keyword And Expect Error    *cannot be converted*
    ...    Convert To Integer    many
