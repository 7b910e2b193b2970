"""Text and numbers in one language. Labels, which are chosen by a key, are in labels.yml and report/."""

from dataclasses import dataclass
from datetime import date

from custo_credito.language import formats
from custo_credito.language.messages import Message
from custo_credito.language.packaged import read_yaml

FILES = ("report/texts.yml", "report/note.yml", "report/views.yml", "report/site.yml", "labels.yml")
TEXTS: dict[str, list[str]] = {key: texts for name in FILES for key, texts in read_yaml(name).items()}


@dataclass(frozen=True)
class Words:
    language: str

    def __call__(self, key: str, /, **values: object) -> str:
        """A message, or the label of a key. A key that has none, such as a name of the user's, stands for itself.

        With a `count` of one, the text whose key ends in _one is taken.
        """
        if isinstance(key, Message):
            return key.inside(self.language)
        if values.get("count") == 1 and f"{key}_one" in TEXTS:
            key = f"{key}_one"
        if key not in TEXTS:
            return key
        shown = {
            name: self.month(v) if isinstance(v, date) else self.number(v, 1) if isinstance(v, float) else v
            for name, v in values.items()
        }
        return TEXTS[key][self.language == "pt"].format(**shown)

    def translated(self, english: str) -> str:
        """A message, or a whole text that the catalogues have."""
        from custo_credito.language.translation import to_portuguese

        return to_portuguese(english) if self.language == "pt" else english

    @property
    def separators(self) -> str:
        """The decimal mark, then the mark between thousands."""
        return formats.separators(self.language)

    def number(self, value: float, decimals: int = 2) -> str:
        return formats.with_separators(f"{value:,.{decimals}f}", self.language).replace("-", "−")

    def signed(self, value: float, decimals: int = 2) -> str:
        return "+" * bool(round(value, decimals) > 0) + self.number(round(value, decimals) + 0.0, decimals)

    def reais(self, value: float) -> str:
        for scale, name in ((1e9, "in_billions"), (1e6, "in_millions"), (1e3, "in_thousands")):
            if abs(value) >= scale:
                return self(name, amount=float(value / scale))
        return f"R$ {self.number(value, 0)}"

    def month(self, day: date) -> str:
        return formats.month(day, self.language)

    def modality(self, name: str, segment: str) -> str:
        """Households and companies have modalities of the same name."""
        return f"{name} ({self(segment[-2:])})"
