*** Settings ***
Documentation    Tasks do work, where tests check it. The
...              result is under Written files.
Library          OperatingSystem
Task Tags        daily

*** Variables ***
&{SALES}    tea=${14}    espresso=${33}    latte=${60}

*** Tasks ***
Write The Day's Report
    Create File    ${CURDIR}/sales.csv    drink,euros\n
    FOR    ${drink}    ${euros}    IN    &{SALES}
        Append To File    ${CURDIR}/sales.csv    ${drink},${euros}\n
    END
