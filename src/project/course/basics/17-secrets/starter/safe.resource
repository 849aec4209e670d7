*** Keywords ***
Open The Safe
    [Documentation]    Takes a secret or a text, and logs neither.
    [Arguments]    ${code}
    IF    getattr($code, 'value', $code) == os.environ['SAFE_CODE']
        RETURN    open
    END
    RETURN    locked
