*** Settings ***
Documentation    JavaScript libraries are Robopad's own extension.
Library          receipts.js

*** Test Cases ***
Money Is Formatted
    ${text} =    Format Euros    1234.5
    Should Be Equal    ${text}    €1,234.50

A Keyword May Be Async
    ${cup} =    Brew    tea    milliseconds=50
    Should Be Equal    ${cup}    a cup of tea
