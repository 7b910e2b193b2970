"""The errors that users are meant to read."""

from custo_credito.language.messages import _, chosen_language, joined, worded
from custo_credito.readers.personal import without_cpfs


class CustoError(Exception):
    """Something the user can fix. The message says what; no traceback is needed."""

    @property
    def message(self) -> str:
        """In English, and able to give itself in Portuguese."""
        return joined(", ", self.args)

    def __str__(self) -> str:
        return worded(self.message, chosen_language())


class InputError(CustoError):
    """A refused input. Readers give the cause and place, and the landing layer adds the file."""

    def __init__(self, cause: str, line: int | None = None, *, place: str = "", file: str = "") -> None:
        super().__init__(cause)
        self.cause, self.line, self.place, self.file = cause, line, place, file

    @property
    def message(self) -> str:
        where = joined(", ", [without_cpfs(self.file), self.line and _("line {line}", line=self.line), self.place])
        return joined(": ", [where, self.cause])
