*** Settings ***
Library    Collections

*** Test Cases ***
Lists
    VAR    @{queue}    Grace    Ada    Grace
    Append To List    ${queue}    Alan
    ${guests} =    Remove Duplicates    ${queue}
    Sort List    ${guests}
    Lists Should Be Equal    ${guests}    ${{ ['Ada', 'Alan', 'Grace'] }}
    ${early} =    Get Matches    ${guests}    A*
    Length Should Be    ${early}    2

Dictionaries
    VAR    &{stock}    tea=${40}    beans=${12}
    Set To Dictionary    ${stock}    sugar=${5}
    ${beans} =    Pop From Dictionary    ${stock}    beans
    Should Be Equal    ${beans}    ${12}
    Dictionary Should Contain Key    ${stock}    sugar
    Dictionary Should Not Contain Key    ${stock}    beans
    Log Dictionary    ${stock}
