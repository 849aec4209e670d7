*** Settings ***
Library    counting.py

*** Variables ***
${N}    0
${HELD}    0

*** Test Cases ***
Python keywords
    ${rows} =    Hold Rows    ${HELD}
    FOR    ${i}    IN RANGE    ${N}
        Add    ${i}    1
    END
