*** Settings ***
Resource    steps.resource

*** Test Cases ***
A Story That Is Not True
    Given a gift card with 20 euros
    When the guest pays 5 euros
    Then the card has 20 euros left
