from enum import Enum

from robot.api import logger
from robot.api.deco import keyword, library


class Drink(Enum):
    TEA = 2
    ESPRESSO = 3
    LATTE = 5


@library
class Till:
    """Keeps one guest's bill."""

    def __init__(self, currency: str = "$") -> None:
        self.currency = currency
        self.total = 0

    @keyword
    def ring_up(self, drink: Drink, count: int = 1) -> None:
        """Adds ``count`` of the drink to the bill."""
        self.total += count * drink.value
        logger.info(f"The bill is now <b>{self.total}</b>.", html=True)

    @keyword("The bill should be ${expected}")
    def check_bill(self, expected: str) -> None:
        bill = f"{self.total} {self.currency}"
        if bill != expected:
            raise AssertionError(f"The bill is {bill}.")
