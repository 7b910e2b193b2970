"""The errors that users are meant to read."""


class CustoError(Exception):
    """Something the user can fix. The message says what; no traceback is needed."""


class InputError(CustoError):
    """A refused input. Readers give the cause and place, and the landing layer adds the file."""

    def __init__(self, cause: str, line: int | None = None, *, place: str = "", file: str = "") -> None:
        super().__init__(cause)
        self.cause, self.line, self.place, self.file = cause, line, place, file

    def __str__(self) -> str:
        where = [self.file, f"line {self.line}" if self.line else "", self.place]
        return ": ".join(filter(None, [", ".join(filter(None, where)), self.cause]))
