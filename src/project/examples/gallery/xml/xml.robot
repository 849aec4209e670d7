*** Settings ***
Library    XML

*** Variables ***
${MENU}    ${CURDIR}/menu.xml

*** Test Cases ***
Find And Check
    Element Text Should Be    ${MENU}    5    drink[name='Latte']/price
    Element Attribute Should Be    ${MENU}    season    winter
    ${hot} =    Get Elements Texts    ${MENU}    drink[@hot='yes']/name
    Should Be Equal    ${hot}    ${{ ['Tea', 'Latte'] }}

Change And Save
    ${menu} =    Parse XML    ${MENU}
    Remove Element    ${menu}    drink[@hot='no']
    Add Element    ${menu}    <drink><name>Cocoa</name></drink>
    Save XML    ${menu}    ${CURDIR}/new-menu.xml
    Element Should Exist    ${CURDIR}/new-menu.xml    drink[name='Cocoa']
