class BadInputError(ValueError):
    """A study, an answer or a file was refused. The message names the place."""

    __module__ = "bfo"


class JavaError(RuntimeError):
    """Java is missing or too old, or its process has failed."""

    __module__ = "bfo"
