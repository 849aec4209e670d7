*** Test Cases ***
The Robot Wakes Up
    Log    Good morning!
    Should Be Equal    coffee    coffee
