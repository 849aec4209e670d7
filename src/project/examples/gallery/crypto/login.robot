*** Settings ***
Documentation    These keys are a public sample, so they protect
...              nothing. The command palette can make a new key
...              pair, and encrypt a text with it.
Library          CryptoLibrary    variable_decryption=True
...              password=%{KEY_PASSWORD=sample-password}
...              key_path=${CURDIR}/keys

*** Variables ***
${PASSWORD}    crypt:9P4L29OhMIdJdoGBn52vL17Ut4bPneNuETD65+o/aibd4CrhFvxtnH8ZZxcOAXUoy8yvPPV2jZgLIOE/AJImvw==

*** Test Cases ***
A Variable Is Decrypted, And Masked In The Log
    Should Not Start With    ${PASSWORD}    crypt:
    Log    Logging in with ${PASSWORD}

A Keyword Decrypts On Request
    ${token} =    Get Decrypted Text
    ...    M39RrC0jYGhUZ2DwGndhHMf77FzaK5LhU8yJMNZkVEgTxdLp3KvAzt+CJnKbbqQxENPszlANLXtocidDtfNjUONY
    Length Should Be    ${token}    10
