"""Finds CPFs and borrowers' CNPJs inside the names that users type, so that no mart or message shows them."""

import hashlib
import re

CPF = re.compile(r"(?<!\d)(?=((?:\d{3}[.\s_-]?){2}\d{3}[-./\s_]?\d\d|\d\d?\.\d{3}\.\d{3}-\d\d|\d{9,10})(?!\d))")
"""With or without its punctuation and leading zeros. It looks ahead, so that a number before a CPF cannot hide it."""
CNPJ = re.compile(r"(?<![0-9A-Z])(?=((?:[0-9A-Z]{2}\.?)(?:[0-9A-Z]{3}\.?){2}/?[0-9A-Z]{4}-?\d\d|\d{12,13})(?!\d))")
IPOC = re.compile(r"\d{21}")
"""A lender's root, a modality and a kind of client make thirteen digits, and the borrower's CPF or root follows."""
HAS_DIGITS = r"\d\D?\d{3}\D?\d{3}"
CODE_LETTERS = 4
"""Few enough that some two thousand CPFs share each code, which therefore does not give one away."""


def is_cpf(digits: str) -> bool:
    numbers = [int(digit) for digit in digits.zfill(11)]
    checks = [10 * sum(digit * (size + 1 - n) for n, digit in enumerate(numbers[:size])) % 11 % 10 for size in (9, 10)]
    return checks == numbers[9:] and len(set(numbers)) > 1


def is_cnpj(text: str) -> bool:
    """Whether fourteen characters end in the right check digits."""
    digits = [ord(character) - 48 for character in text]
    for length in (12, 13):
        remainder = sum(digit * (2 + n % 8) for n, digit in enumerate(reversed(digits[:length]))) % 11
        if digits[length] != (0 if remainder < 2 else 11 - remainder):
            return False
    return True


def without_cpfs(name: str) -> str:
    """'Ana 111.444.777-35' gives 'Ana CPF-' and four letters, which are the same wherever that CPF stands."""
    for found in CPF.findall(name):
        if is_cpf(digits := re.sub(r"\D", "", found)):
            digest = hashlib.sha256(b"%d" % int(digits)).digest()
            name = name.replace(found, "CPF-" + "".join(chr(65 + byte % 26) for byte in digest[:CODE_LETTERS]))
    return name


def names_a_borrower(name: str) -> bool:
    """Whether it holds a CPF, a CNPJ or an IPOC."""
    cnpjs = (re.sub(r"\W", "", found).zfill(14) for found in CNPJ.findall(re.sub(r"(?i)cnpj", " ", name).upper()))
    return without_cpfs(name) != name or bool(IPOC.search(name)) or any(map(is_cnpj, cnpjs))
