class Secret:
    """Holds a value that must not be shown. Only `value` gives it."""

    def __init__(self, value: str) -> None:
        self.value = value

    def __str__(self) -> str:
        return "<secret>"

    def __repr__(self) -> str:
        return f"{type(self).__name__}(value=<secret>)"
