"""The two ways in which a call can fail."""


class InputError(ValueError):
    """The request is malformed or past a limit. Nothing was computed."""


class ComputationError(RuntimeError):
    """A worker died, or the double check disagreed. No value is returned."""
