*** Settings ***
Library    XML

*** Test Cases ***
The Delivery Is Complete
    ${note} =    Parse XML    ${CURDIR}/delivery.xml
