*** Variables ***
${SEATS: int}           12
@{TIPS: float}          0.5    1.25
&{STOCK: str=int}       tea=40    beans=12
${BREAK: timedelta}     1 hour 30 minutes

*** Test Cases ***
Variables Are Converted
    Should Be Equal    ${SEATS}    ${12}
    Should Be True    sum($TIPS) == 1.75
    Should Be Equal    ${STOCK}[beans]    ${12}
    Should Be Equal    ${BREAK.seconds}    ${5400}

Arguments Are Converted
    ${booking} =    Book    2030-05-17    guests=3    area=TERRACE
    Should Be Equal    ${booking}    4 chairs, terrace, 2030

Loop Variables Are Converted
    FOR    ${cups: int}    IN    1    2    3
        Should Be True    $cups < 4
    END

*** Keywords ***
Book
    [Arguments]    ${day: date}    ${guests: int}
    ...    ${area: Literal['inside', 'terrace']}=inside
    RETURN    ${guests + 1} chairs, ${area}, ${day.year}
