*** Settings ***
Library    DateTime

*** Test Cases ***
Formats
    ${day} =    Convert Date    17.05.2030
    ...    date_format=%d.%m.%Y    result_format=%A, %B %d
    Should Be Equal    ${day}    Friday, May 17

Arithmetic
    ${ready} =    Add Time To Date    2030-05-17 08:00    1h 30min
    Should Be Equal    ${ready}    2030-05-17 09:30:00.000
    ${open} =    Subtract Date From Date
    ...    2030-05-17 18:00    2030-05-17 08:00    verbose
    Should Be Equal    ${open}    10 hours

Now
    ${now} =    Get Current Date    result_format=datetime
    Should Be True    $now.year > 2020
