"""The YAML files of words that ship with the package."""

from pathlib import Path
from typing import Any

import yaml


def read_yaml(name: str) -> dict[str, Any]:
    text = (Path(__file__).parent / name).read_text(encoding="utf-8")
    return yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
