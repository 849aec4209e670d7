*** Test Cases ***
Groups Give A Long Test Chapters
    GROUP    Take the order
        VAR    @{order}    tea    latte
        Length Should Be    ${order}    2
    END
    GROUP    Serve ${order}[0] and ${order}[1]
        FOR    ${drink}    IN    @{order}
            Log    Here is your ${drink}.
        END
    END
