"""The errors that users can cause and remedy."""


class SimplifyError(ValueError):
    """Bad input or a bad setting. The message names the cause and the remedy."""


class ModelError(SimplifyError):
    """A stored model or result is missing, damaged or from a newer release."""


class SolverError(SimplifyError):
    """An integer programming solver is missing or gave no solution."""
