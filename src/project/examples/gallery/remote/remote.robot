*** Settings ***
Documentation    This fails until a server is running. Download
...              server.py, and start it on your own computer
...              with the address of this page:
...
...              | python server.py https://where.robopad.is
...
...              Robopad asks before it contacts the server.
Library          Remote    ${SERVER}

*** Variables ***
${SERVER}    http://127.0.0.1:8270

*** Test Cases ***
A Keyword Runs In Another Process
    ${price} =    Price Of    latte
    Should Be Equal    ${price}    ${5}

Its Failures Come Back
    Run Keyword And Expect Error    We have no soup.
    ...    Price Of    soup
