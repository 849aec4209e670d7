*** Variables ***
@{SOLD OUT}    mocha    cocoa

*** Keywords ***
Brew
    [Arguments]    ${drink}
    IF    $drink in $SOLD_OUT    Fail    Sold out: ${drink}
    IF    $drink == 'soup'    Fail    The machine is jammed.
    RETURN    a cup of ${drink}
