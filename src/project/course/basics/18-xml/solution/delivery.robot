*** Settings ***
Library    XML

*** Test Cases ***
The Delivery Is Complete
    ${note} =    Parse XML    ${CURDIR}/delivery.xml
    ${count} =    Get Element Count    ${note}    item
    Should Be Equal As Integers    ${count}    3
    Element Text Should Be    ${note}    12
    ...    xpath=item[@id='beans']/kilos
