import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from spacy_simplify.documents.decisions.decisions import Decisions, Reviewed, Ruling, one_line
from spacy_simplify.documents.decisions.decisions_file import read_decisions, write_decisions
from spacy_simplify.documents.decisions.wording import wording_edits
from spacy_simplify.documents.formats.passages import cut_passages
from spacy_simplify.documents.formats.plain_text import text_segments
from spacy_simplify.documents.formats.restoring import Restorer
from spacy_simplify.errors import SimplifyError
from spacy_simplify.syntax.edits import apply_edits

VERSION_1 = """\
{
  "kind": "spacy-simplify decisions",
  "format_version": 1,
  "never_rules": [
    "own:*"
  ],
  "never_words": [
    "prior to"
  ],
  "sentences": [
    {
      "source": "We left.",
      "wording": "We went.",
      "changes": []
    },
    {
      "source": "We purchased it.",
      "result": "We purchased it.",
      "changes": [
        {
          "change": "c1",
          "rule": "swap",
          "edit": "“purchased” → “bought”",
          "decision": "reject"
        }
      ]
    }
  ],
  "unchanged": [
    "It fell."
  ]
}
"""
SENTENCES = st.text('ab ,."é😀\\', min_size=1).map(one_line).filter(bool)


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    return tmp_path_factory.mktemp("decisions") / "decisions.json"


@pytest.mark.parametrize(
    ("encoding", "newline"), [("utf-8", "\n"), ("utf-8-sig", "\r\n"), ("utf-16", "\r\n")]
)
def test_version_1_opens_and_is_written_as_it_was(path, encoding, newline):
    path.write_text(VERSION_1, encoding, newline=newline)
    decisions = read_decisions(path)
    assert decisions.verdict("We\npurchased it.", "c1", "swap", "purchased") is False
    assert decisions.verdict("It fell.", "c2", "swap", "fell") is False
    assert decisions.verdict("It is new.", "c3", "own:x", "new") is False
    assert decisions.verdict("It is new.", "c3", "swap", "Prior  to") is False
    assert decisions.verdict("It is new.", "c3", "swap", "priority") is None
    write_decisions(decisions, path)
    assert path.read_bytes() == VERSION_1.encode()


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"format_version": 1', '"format_version": 2', "Upgrade spacy-simplify"),
        ('"reject"', '"no"', "has the decision 'no', not accept, reject or open"),
        ('"wording"', '"wordings"', "has the key 'wordings'"),
        ('"We went."', "7", "'wording' of a sentence must be text"),
        ('"We went."', '"\\ud800"', "holds the character"),
        ('"It fell."', "null", "each item of 'unchanged'"),
        ('"changes": []', '"changes": [3]', "must be an object"),
        ('"source": "We left.",', "", "'source' of a sentence"),
        ("We left.", "We purchased it.", "decided twice"),
        ('    "It fell."', "<<<<<<< HEAD", "line 30 holds a merge conflict"),
        ('"own:*"', "own", "line 5 is not valid JSON"),
        pytest.param('"own:*"', "[" * 100_000, "holds no decisions", id="deep"),
    ],
)
def test_a_fault_is_named(path, old, new, message):
    path.write_text(VERSION_1.replace(old, new), "utf-8")
    with pytest.raises(SimplifyError, match=message):
        read_decisions(path)


@given(st.dictionaries(SENTENCES, st.tuples(SENTENCES, st.sampled_from(["accept", "reject", "open"]))))
def test_what_is_written_is_read_and_the_order_is_fixed(path, drawn):
    sentences = [Reviewed(old, new, (Ruling("c", "r", new, answer),)) for old, (new, answer) in drawn.items()]
    decisions = Decisions().with_sentences(sentences)
    write_decisions(decisions, path)
    assert read_decisions(path) == decisions
    assert [entry["source"] for entry in json.loads(path.read_bytes())["sentences"]] == sorted(drawn)


@given(SENTENCES, SENTENCES)
def test_the_edits_of_a_wording_give_that_wording(source, wording):
    (passage,) = cut_passages(text_segments(source))
    assert apply_edits(source, wording_edits(Restorer(passage), 0, len(source), wording)) == wording


def test_never_a_rule_holds_for_the_same_swap_in_another_list():
    decisions = Decisions(never_rules=frozenset({"plain:obtain>get"}))
    assert decisions.forbids("harvested:obtain>get:dobj", "obtained")
    assert not decisions.forbids("plain:obtain>win", "obtained")
