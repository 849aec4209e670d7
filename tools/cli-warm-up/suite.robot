*** Settings ***
Documentation    The build runs this once, so that the code of an ordinary run is in the command's bytecode cache.
Library          Collections
Library          DateTime
Library          OperatingSystem
Library          String
Library          XML
Resource         prices.resource
Suite Setup      No Operation
Test Tags        common


*** Variables ***
${WORD}       tea
@{ITEMS}      a    b
&{PRICES}     tea=2


*** Test Cases ***
Control Structures
    FOR    ${item}    IN    @{ITEMS}
        IF    $item == 'a'    CONTINUE    ELSE    Log    ${item}
    END
    FOR    ${index}    IN RANGE    2
        VAR    ${count: int}    ${index}
    END
    WHILE    ${count} < 2
        ${count} =    Evaluate    $count + 1
    END
    TRY
        Fail    Expected
    EXCEPT    Expected
        Should Contain    ${WORD.upper()}    T
    END

Keywords
    [Tags]    prices
    [Setup]    Log    ${PRICES}[tea]    level=INFO
    ${total} =    Price Of 2 Cups
    Should Be Equal As Integers    ${total}    4
    [Teardown]    Should Be True    len($ITEMS) == 2

Libraries
    ${menu} =    Parse XML    <menu day="2026-03-01"><drink>mint tea</drink></menu>
    ${drink} =    Get Element Text    ${menu}    drink
    ${day} =    Get Element Attribute    ${menu}    day
    ${next} =    Add Time To Date    ${day}    1 day
    @{words} =    Split String    ${drink}
    ${word} =    Convert To Upper Case    ${words}[0]
    Should Match Regexp    ${word}    ^[A-Z]+$
    VAR    &{order}    day=${next}
    Append To List    ${words}    ${order}
    Dictionary Should Contain Key    ${order}    day
    Length Should Be    ${words}    3
    Should Not Be Empty    ${words}
    Directory Should Exist    ${CURDIR}

Failure
    [Template]    Should Be Equal
    ${WORD}    coffee
