def add_tip(bill: float, percent: int = 10) -> float:
    if percent < 0:
        raise ValueError("A tip cannot be negative.")
    return bill + bill * percent / 100


def split_bill(bill: float, guests: int) -> float:
    if guests < 1:
        raise ValueError("Somebody has to pay.")
    return round(bill / guests, 2)
