*** Settings ***
Documentation    The build runs this once, so that the code of an ordinary run is in the command's bytecode cache.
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
    [Setup]    Log    ${PRICES}[tea]    level=INFO
    ${total} =    Price Of 2 Cups
    Should Be Equal As Integers    ${total}    4
    [Teardown]    Should Be True    len($ITEMS) == 2

Failure
    [Template]    Should Be Equal
    ${WORD}    coffee


*** Keywords ***
Price Of ${cups: int} Cups
    [Arguments]    ${drink}=tea
    RETURN    ${{ $cups * int($PRICES[$drink]) }}
