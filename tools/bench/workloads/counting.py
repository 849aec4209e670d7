_rows: list[dict[str, int]] = []


def add(first: int, second: int) -> int:
    return first + second


def hold_rows(count: int) -> list[dict[str, int]]:
    _rows.extend({"id": number} for number in range(count))
    return _rows
