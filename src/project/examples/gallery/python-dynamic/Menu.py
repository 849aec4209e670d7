from robot.libraries.BuiltIn import BuiltIn

PRICES = {"Tea": 2, "Espresso": 3, "Latte": 5}


class Menu:
    """A dynamic library: it decides its keywords when it is imported."""

    def get_keyword_names(self) -> list[str]:
        return [f"Order {drink}" for drink in PRICES]

    def get_keyword_arguments(self, name: str) -> list[str]:
        return ["count"]

    def run_keyword(self, name: str, args: list[str]) -> int:
        drink = name.removeprefix("Order ")
        BuiltIn().set_test_variable("${LAST DRINK}", drink)
        return PRICES[drink] * int(args[0])
