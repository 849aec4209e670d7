Language: Finnish

*** Muuttujat ***
${JUOMA}    kahvi

*** Testit ***
Kahvia On Tarjolla
    [Tagit]    aamu
    Should Be Equal    ${JUOMA}    kahvi
