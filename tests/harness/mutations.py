"""The ways in which `make mutate` changes a model's SQL. Each change is where it starts and ends, and its new text."""

import re

SWAPS = {"+": "-", "-": "+", "*": "/", "/": "*", "<": ">=", "<=": ">", ">": "<=", ">=": "<", "=": "!=", "!=": "="}
SWAPS |= {"greatest": "least", "least": "greatest"}
OPERATOR = re.compile(r"(?<=\s)([-+*/=]|[<>!]=|[<>])(?= )(?! (from|exclude|replace|rename)\b)|\b(greatest|least)\b")
CONSTANT = re.compile(r"(?<![\w.'\[{:$%-])\d+(\.\d+)?(e-?\d+)?(?![\w.'\]}-])")
FILTER = re.compile(r"(?:\b(?:where|having|qualify)|^ +and) ", re.MULTILINE)
END_OF_FILTER = re.compile(r"\n| and | or | then | as \w+,?\n")
NOT_SQL = re.compile(r"--.*|{%.*?%}|{{ config\((?s:.*?)\) }}")
TEXT = re.compile(r"'(?:[^'\"\n]|'')*'")
IN_A_MACRO = re.compile(r'"[^"\n]*"')
"""A macro's argument is SQL in quotes. Text within it is a message, and its numbers are no constants."""

JOIN = r"(asof |cross )?(inner |left |full |semi |anti )?join"
END_OF_CLAUSE = re.compile(rf"\s(where|group|having|qualify|window|union|except|order by|{JOIN})\s|\s*§|\s*\Z")
END_OF_PARTITION = re.compile(r"\s(order by|rows|range)\s")
AND, COMMA = re.compile(r"\sand\s"), re.compile(",")
EQUALITY = re.compile(r"(?s).*[a-z]\.\w.*(\s=\s|\sis not distinct from\s).*[a-z]\.\w.*")
SAME_VALUES = re.compile(r"same_values\([^\[]*\[")


def _hidden(found):
    return re.sub(".", "§", found[0])


def _code(text):
    return IN_A_MACRO.sub(lambda argument: TEXT.sub(_hidden, argument[0]), NOT_SQL.sub(_hidden, text))


def _end(code, start, stop):
    """Where the pattern next matches outside any bracket, or the bracket that was open at the start closes."""
    depth, end = 0, start
    while end < len(code) and (depth or not (code[end] in ")]" or stop.match(code, end))):
        depth, end = depth + (code[end] in "({[") - (code[end] in ")}]"), end + 1
    return end


def _items(code, start, end, separator):
    """The spans of a list's items, without the space around them."""
    while start < end:
        stop = _end(code[:end], start, separator)
        item = code[start:stop]
        yield start + len(item) - len(item.lstrip()), start + len(item.rstrip())
        start = found.end() if (found := separator.match(code, stop, end)) else end


def _without_each(text, spans):
    """Each item of a list in turn, with the list that remains."""
    for span in spans:
        yield text[slice(*span)], ", ".join(text[slice(*other)] for other in spans if other != span)


def of_formulas(text, _keys):
    """An operator swapped, a constant doubled or a filter taken away."""
    code = _code(text)
    for found in OPERATOR.finditer(code):
        yield *found.span(), SWAPS[found[0]]
    for found in CONSTANT.finditer(code):
        doubled = 2 * float(found[0]) or 1
        yield *found.span(), str(int(doubled) if found[0].isdigit() else doubled)
    for found in FILTER.finditer(code):
        yield found.end(), _end(code, found.end(), END_OF_FILTER), "true"


def of_partitions(text, _keys):
    """One key of a window dropped."""
    code = _code(text)
    for found in re.finditer(r"partition by\s", code):
        spans = list(_items(code, found.end(), _end(code, found.end(), END_OF_PARTITION), COMMA))
        for _, rest in _without_each(text, spans):
            yield found.start(), spans[-1][1], f"partition by {rest}" if rest else ""


def of_joins(text, _keys):
    """One equality between two relations dropped."""
    code = _code(text)
    for found in re.finditer(r"(?<!distinct)\son\s", code):
        for span in _items(code, found.end(), _end(code, found.end(), END_OF_CLAUSE), AND):
            if EQUALITY.fullmatch(code[slice(*span)]):
                yield *span, "true"
    for found in (*SAME_VALUES.finditer(code), *re.finditer(r"\susing \(", code)):
        spans = list(_items(code, found.end(), _end(code, found.end(), END_OF_CLAUSE), COMMA))
        yield from ((spans[0][0], spans[-1][1], rest) for _, rest in _without_each(text, spans) if rest)


def of_groups(text, keys):
    """One key of a group dropped. If it is selected, its least value stands in its place.

    A selected column counts as a key only if it is among `keys`, since others, such as a name, just come along.
    """
    code = _code(text)
    for found in re.finditer(r"(?m)^( *)group by\s", code):
        spans = list(_items(code, found.end(), _end(code, found.end(), END_OF_CLAUSE), COMMA))
        start = code.rfind(f"\n{found[1]}select", 0, found.start())
        selected = text[start : found.start()]
        lines = {line[1]: line for line in re.finditer(rf"(?m)(?<=^{found[1]}    )([\w.]+)(?=( as \w+)?,?$)", selected)}
        choices = _without_each(text, spans)
        if text[slice(*spans[0])] == "all":
            choices = ((key, "all") for key in lines)
        for key, rest in choices:
            if not (line := lines.get(key)):
                yield spans[0][0], spans[-1][1], rest or "()"
            elif key.rpartition(".")[2] in keys:
                least = f"min({key})" + f" as {key.rpartition('.')[2]}" * (not line[2])
                head = selected[: line.start()] + least + selected[line.end() :]
                yield start + line.start(), spans[-1][1], f"{head[line.start() :]}{found[1]}group by {rest or '()'}"


KINDS = {"formulas": of_formulas, "partitions": of_partitions, "joins": of_joins, "groups": of_groups}
