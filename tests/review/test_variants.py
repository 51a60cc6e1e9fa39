"""The wordings that the report holds ready are those that the simplifier writes."""

from itertools import combinations
from pathlib import Path

from spacy_simplify.documents.comparison import compare
from spacy_simplify.documents.decisions.sentences import sentences_of
from spacy_simplify.documents.decisions.variants import MOST_APART, groups_of
from spacy_simplify.syntax.edits import Edit, apply_edits

HARBOUR = (Path(__file__).parents[2] / "examples" / "harbour.txt").read_text("utf-8")


def wording(sentence, groups, made):
    chosen = (
        group.variants[sum({bit for one, bit in group.bits.items() if one in made})] for group in groups
    )
    edits = sorted(
        (edit for edits in chosen for edit in edits), key=lambda edit: (edit.start_char, edit.end_char)
    )
    return apply_edits(sentence.text, edits)


def test_each_choice_has_the_simplifiers_wording(simplify):
    text = f"{HARBOUR}\nThe boats left the port in May; approximately 300 stayed until the end of June."
    result = simplify("combined", text)
    starts, largest = [one.start_char for one in result.sentences], 0
    revisions = [revision for one in result.sentences for revision in one.revisions]
    for sentence in sentences_of(compare(text, result.edits), starts, revisions):
        groups, changes = groups_of(sentence), [one.change for one in sentence.changes]
        others = {edit.change for edit in result.edits} - set(changes)
        largest = max([largest, *(len(group.bits) for group in groups)])
        for made in (made for size in range(len(changes) + 1) for made in combinations(changes, size)):
            expected = result.apply(reject=[*others, *set(changes) - set(made)])
            assert (
                text[: sentence.start_char] + wording(sentence, groups, made) + text[sentence.end_char :]
                == expected
            )
    assert largest > 1


def test_changes_that_do_not_meet_cost_two_wordings_each():
    edits = [Edit(2 * n, 2 * n + 1, "b", ("substitute",), ("rule",), f"c{n}") for n in range(3 * MOST_APART)]
    (sentence,) = sentences_of(compare("a " * len(edits), edits), [0], ())
    assert [group.variants for group in groups_of(sentence)] == [[[], [edit]] for edit in edits]
