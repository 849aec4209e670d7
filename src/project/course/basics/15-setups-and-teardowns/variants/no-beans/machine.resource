*** Keywords ***
Switch On
    No Operation

Switch Off
    No Operation

Rinse
    No Operation

Brew
    [Arguments]    ${drink}
    Fail    There is nothing to make ${drink} of.
