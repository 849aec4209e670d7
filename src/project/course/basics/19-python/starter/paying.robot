*** Settings ***
Library    Tips.py

*** Test Cases ***
A Tip Is Added
    ${total} =    Add Tip    20
    Should Be Equal    ${total}    ${22}

A Bill Is Split Evenly
    ${share} =    Split Bill    24    guests=4
    Should Be Equal    ${share}    ${6}

A Share Is Rounded
    ${share} =    Split Bill    10    guests=3
    Should Be Equal    ${share}    ${3.33}

Somebody Has To Pay
    Run Keyword And Expect Error
    ...    ValueError: Somebody has to pay.
    ...    Split Bill    10    guests=0
