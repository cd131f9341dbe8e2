"""Faults that a user can mend. Front ends print them without a traceback."""


class WenluError(Exception):
    """The message names the cause and the remedy."""


class InputError(WenluError):
    """A request, lattice or file cannot be read, or is past a limit."""


class GrammarError(WenluError):
    """A fault in a grammar, with where it is."""

    def __init__(self, file: str, line: int, cause: str, remedy: str) -> None:
        super().__init__(f"{file}:{line}: {cause}. {remedy}.")
        self.file, self.line, self.cause, self.remedy = file, line, cause, remedy
