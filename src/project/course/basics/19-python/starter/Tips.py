def add_tip(bill: float, percent: int = 10) -> float:
    if percent < 0:
        raise ValueError("A tip cannot be negative.")
    return bill + bill * percent / 100
