*** Settings ***
Library    Till.py    currency=€

*** Test Cases ***
A Bill Adds Up
    Ring Up    tea    count=2
    Ring Up    LATTE
    The bill should be 9 €

Each Test Gets A New Till
    The bill should be 0 €
