*** Test Cases ***
A Size Can Be Chosen
    ${text} =    Describe Order    latte    size=large
    Should Be Equal    ${text}    One large latte

Medium Is The Usual Size
    ${text} =    Describe Order    tea
    Should Be Equal    ${text}    One medium tea
