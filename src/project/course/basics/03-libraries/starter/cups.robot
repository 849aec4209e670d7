*** Variables ***
${GUEST}    Grace

*** Test Cases ***
The Cup Has A Label
    # Make the label here.
    Should Be Equal    ${label}    GRACE
