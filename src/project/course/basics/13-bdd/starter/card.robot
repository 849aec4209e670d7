*** Settings ***
Resource    steps.resource

*** Test Cases ***
Paying With A Gift Card
    Given a gift card with 20 euros
    When the guest pays 5 euros
    Then the card has 15 euros left

Paying Twice
    Given a gift card with 10 euros
    When the guest pays 3 euros
    And the guest pays 7 euros
    Then the card has 0 euros left
