"""The exceptions of the library."""


class Error(Exception):
    """The base of everything that the library raises on purpose."""


class InvalidInstance(Error, ValueError):
    """The data does not describe an instance. `generate` may raise it to discard what it drew."""


class Overflow(InvalidInstance):
    """A number, or a sum that the objective could reach, lies beyond 2^61."""


class InvalidSolution(Error, ValueError):
    """A solution has the wrong length, names a choice that does not exist, or is infeasible."""


class InvalidArgument(Error, ValueError):
    """A call that cannot be right on any instance."""


class InputError(Error, ValueError):
    """A file or a frame cannot be read as what it should be. `line` is 0 for the whole of it."""

    def __init__(self, message: str, line: int = 0) -> None:
        super().__init__(message)
        self.line = line


class NotApplicable(Error):
    """A reduction or solver declines this instance. Raise it from your own, with the reason."""


class Unsound(Error):
    """A step was caught breaking a claim while solving, so there is no answer."""

    def __init__(self, message: str, step: str = "", claim: str = "") -> None:
        super().__init__(message)
        self.step = step
        self.claim = claim
