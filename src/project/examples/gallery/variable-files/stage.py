def get_variables(stage: str) -> dict[str, str]:
    return {"TILL": f"till.{stage}.example.com"}
