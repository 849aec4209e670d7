*** Test Cases ***
The Robot Wakes Up
    Log    Good morning!
    Should Be Equal    coffee    coffee

The Cafe Is Open
    Log    Checking the sign
    Should Contain    Open every day    Open
