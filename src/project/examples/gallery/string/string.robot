*** Settings ***
Library    String

*** Variables ***
${RECEIPT}    2 x tea 4.00\n1 x latte 5.00\nTotal 9.00

*** Test Cases ***
Lines
    ${total} =    Get Lines Containing String    ${RECEIPT}    Total
    ${label}    ${sum} =    Split String    ${total}
    Should Be Equal    ${label}: ${sum}    Total: 9.00

Regular Expressions
    ${drinks} =    Get Regexp Matches    ${RECEIPT}    x (\\w+)    1
    Should Be Equal    ${drinks}    ${{ ['tea', 'latte'] }}

Building Text
    ${line} =    Format String    {:.<10}{}    tea    2.00
    Should Be Equal    ${line}    tea.......2.00
    ${code} =    Generate Random String    6    [UPPER]
    Should Be Upper Case    ${code}
