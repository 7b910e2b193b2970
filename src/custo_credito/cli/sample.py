"""`custo sample`."""

import re
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from pathlib import Path

from custo_credito.language.words import Words
from custo_credito.sample import SEED, write_sample

HELP = "write a synthetic input folder"


def add_flags(command: ArgumentParser) -> None:
    command.add_argument("folder", type=Path)
    command.add_argument("--size", type=_size, default=1.0, help="multiplies the number of loans (default 1)")
    command.add_argument("--seed", type=_seed, default=SEED)


def run(options: Namespace, say: Words) -> int:
    write_sample(options.folder, options.size, options.seed)
    return 0


def _size(text: str) -> float:
    if re.fullmatch(r"[1-9]\d{0,2}[.,]\d{3}", text):
        raise ArgumentTypeError(f"{text} may be {re.sub('[.,]', '', text)} or {text}0; write it in one of these ways")
    if not re.fullmatch(r"\d*[.,]?\d+", text) or not 0 < (size := float(text.replace(",", "."))) <= 10_000:
        raise ArgumentTypeError(f"it must be a number above 0 and up to 10,000, not {text}")
    return size


def _seed(text: str) -> int:
    if not text.isdecimal():
        raise ArgumentTypeError(f"it must be a whole number from 0, not {text}")
    return int(text)
