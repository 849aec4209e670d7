*** Settings ***
Resource    cafe.resource

*** Test Cases ***
The First Guest Is Welcomed
    ${words} =    Welcome    Ada
    Should Be Equal    ${words}    Ada, meet Robot Café!
