*** Test Cases ***
The Last Guest Is Welcomed
    ${words} =    Welcome    Alan
    Should Be Equal    ${words}    Alan, meet Robot Café!
