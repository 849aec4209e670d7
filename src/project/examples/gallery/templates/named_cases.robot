*** Settings ***
Test Template    Change Should Be
Resource         till.resource

*** Test Cases ***    PAID    BILL    CHANGE
Exact Money           5       5       0
A Note                20      12      8
Coins                 2.5     2       0.5
