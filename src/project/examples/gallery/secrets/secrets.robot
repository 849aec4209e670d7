*** Settings ***
Documentation    Set the environment variable PIN under Options
...              to use another value than the default.

*** Variables ***
${PIN: Secret}    %{PIN=8642}

*** Test Cases ***
A Secret Is Hidden In The Log
    Log    The PIN is ${PIN}.
    Should Be Equal As Strings    ${PIN}    <secret>

A Keyword Can Insist On One
    Unlock The Till    ${PIN}

*** Keywords ***
Unlock The Till
    [Arguments]    ${pin: Secret}
    Should Be True    $pin.value.isdigit()
