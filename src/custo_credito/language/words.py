"""Text and numbers in English or Brazilian Portuguese. The text is in report/texts.yml and in messages.yml."""

from dataclasses import dataclass
from datetime import date

from custo_credito.language.packaged import read_yaml
from custo_credito.language.translation import to_portuguese

TEXTS: dict[str, list[str]] = read_yaml("report/texts.yml") | read_yaml("messages.yml")


@dataclass(frozen=True)
class Words:
    language: str

    def __call__(self, key: str, /, **values: object) -> str:
        """A key that has no text, such as a name of the user's, stands for itself."""
        if key not in TEXTS:
            return key
        shown = {
            name: self.month(v) if isinstance(v, date) else self.number(v, 1) if isinstance(v, float) else v
            for name, v in values.items()
        }
        return TEXTS[key][self.language == "pt"].format(**shown)

    def translated(self, english: str) -> str:
        """A refusal or a warning that the code or a mart has worded."""
        return to_portuguese(english) if self.language == "pt" else english

    @property
    def separators(self) -> str:
        """The decimal mark, then the mark between thousands."""
        return ",." if self.language == "pt" else ".,"

    def number(self, value: float, decimals: int = 2) -> str:
        return f"{value:,.{decimals}f}".translate(str.maketrans(".,-", self.separators + "−"))

    def signed(self, value: float, decimals: int = 2) -> str:
        return "+" * bool(round(value, decimals) > 0) + self.number(round(value, decimals) + 0.0, decimals)

    def reais(self, value: float) -> str:
        for scale, name in ((1e9, "in_billions"), (1e6, "in_millions"), (1e3, "in_thousands")):
            if abs(value) >= scale:
                return self(name, amount=float(value / scale))
        return f"R$ {self.number(value, 0)}"

    def month(self, day: date) -> str:
        from custo_credito.readers.dates import MONTH_NAMES  # it loads Arrow, which most commands can do without

        name = MONTH_NAMES[self.language != "pt"].split()[day.month - 1]
        return (
            f"{name.replace('marco', 'março')} de {day.year}" if self.language == "pt" else f"{name.title()} {day.year}"
        )

    def modality(self, name: str, segment: str) -> str:
        """Households and companies have modalities of the same name."""
        return f"{name} ({self(segment[-2:])})"
