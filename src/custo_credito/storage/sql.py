"""Text in SQL statements that take no parameters."""


def literal(text: object) -> str:
    return "'" + str(text).replace("'", "''") + "'"
