*** Settings ***
Resource    stamps.resource

*** Test Cases ***
A New Guest Gets A Smile
    ${reward} =    Reward For    1
    Should Be Equal    ${reward}    smile

A Regular Gets A Cookie
    ${reward} =    Reward For    7
    Should Be Equal    ${reward}    cookie

A Fan Gets A Cake
    ${reward} =    Reward For    12
    Should Be Equal    ${reward}    cake
