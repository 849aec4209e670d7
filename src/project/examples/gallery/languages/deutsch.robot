Language: German

*** Testfälle ***
Ein Gast Bestellt
    Angenommen die Karte enthält Tee
    Dann kann man Tee bestellen

*** Schlüsselwörter ***
die Karte enthält ${getränk}
    VAR    @{KARTE}    ${getränk}    scope=TEST

kann man ${getränk} bestellen
    Should Contain    ${KARTE}    ${getränk}
