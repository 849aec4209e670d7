class NotSet:
    """Stands for a missing value where `None` is a real one."""

    def __repr__(self) -> str:
        return ""


NOT_SET = NotSet()
