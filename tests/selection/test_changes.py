"""Changes are independent: any can be rejected, and the source's text can be followed into the output."""

import re
from itertools import combinations

import prose
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from spacy.tokens import Doc

from spacy_simplify import SimplifyError

FERRY = "The agency purchased an enormous ferry in May, but the old harbour was too small for it."
BAND = "The river flooded the valley in the night, necessitating the closure of all the schools in the town."
MOVED = "Ann Ames, who purchased a new pier in 1990, lives on the west coast of the island."
MOVE = """RULE last
    DELETE relcl(?noun, ?verb) nsubj(?verb, ?noun)
    INSERT nsubj(?verb, ?noun)
    ORDER  ?verb: ^ ?noun
    SPLIT  ?verb AFTER
    purchase/V > buy
    RULE result
    DELETE advcl(?host, ?verb[VBG])
    INSERT nsubj(?verb, ?this[this])
    NODE   AGR-TENSE ?verb ?host; AGR-NUMBER ?verb ?this
    ORDER  ?verb: ^ ?this
    SPLIT  ?verb AFTER
    necessitate/V > force
    enormous/J > huge"""


@pytest.fixture(scope="module")
def own(simplify, tmp_path_factory):
    """With a user's rules and no word list, so that no judge has a say in the swaps."""
    path = tmp_path_factory.mktemp("rules") / "own.rules"
    path.write_text(MOVE)
    return lambda text: simplify("combined", text, rule_files=[str(path)], word_list=False)


def changes(result, kind=None):
    return list(dict.fromkeys(edit.change for edit in result.edits if kind in (None, *edit.kinds)))


def test_a_swap_takes_its_article_along(own):
    result = own(FERRY)
    assert result.text == "The agency bought a huge ferry in May. But the old harbour was too small for it."
    bought, huge, split = changes(result)
    assert result.apply(reject=[huge, split]) == FERRY.replace("purchased", "bought")
    assert result.apply(reject=[bought, split]) == FERRY.replace("an enormous", "a huge")


def test_a_swap_survives_the_split_that_inflects_its_verb(own):
    result = own(BAND)
    assert result.text == BAND.replace(", necessitating", ". This forced")
    assert result.apply(reject=changes(result, "split")) == BAND.replace("necessitating", "forcing")
    assert result.apply(reject=changes(result, "substitute")) == BAND.replace(
        ", necessitating", ". This necessitated"
    )


def test_a_swap_moves_with_its_clause(own):
    result = own(MOVED)
    assert result.text.endswith("the island. Ames bought a new pier in 1990.")
    assert [edit.replacement for edit in result.edits if edit.kinds == ("substitute",)] == ["bought"]
    assert result.apply(reject=changes(result, "split")) == MOVED.replace("purchased", "bought")
    assert result.apply(reject=changes(result, "substitute")) == result.text.replace("bought", "purchased")


def test_a_change_keeps_its_name_when_other_sentences_are_edited(own):
    alone = changes(own(FERRY))
    assert changes(own(f"It rained all day.  {FERRY.replace(' in May', chr(10) + 'in May')}")) == alone
    assert len(set(changes(own(f"{FERRY} {FERRY}"))) - set(alone)) == len(alone)


def test_an_unknown_change_is_an_error(own):
    with pytest.raises(SimplifyError, match="There is no change 'abc'"):
        own(FERRY).apply(reject=["abc"])


def test_changes_survive_storage(simplifier, parser):
    doc = simplifier("combined")(parser(FERRY))
    result, stored = doc._.simplification, Doc(doc.vocab).from_bytes(doc.to_bytes())._.simplification
    assert stored == result
    assert (
        stored.apply(reject=changes(stored, "split")) == result.text.replace(". But", ", but") != result.text
    )


@settings(max_examples=60)
@given(text=prose.sentences, mode=st.sampled_from(("faithful", "concise")))
def test_any_subset_of_the_changes_keeps_the_invariants(simplify, text, mode):
    result = simplify("combined", text, mode=mode, min_confidence=0.5)
    names = changes(result)
    assert (result.apply(), result.apply(reject=names)) == (result.text, text)
    deletions = changes(result, "delete")
    for rejected in (subset for size in range(len(names)) for subset in combinations(names[:6], size)):
        output = result.apply(reject=rejected)
        assert not re.search(r",\s*[,.;)]|\s[,.;)]|\(\)|  |\.\.|(?<!Dr)\. [a-z]|^[^A-Z]", output), output
        assert not re.search(r"\ba (?!use|unit)[aeiou]|\ban [^aeiouh]", output, re.I), output
        assert not re.search(r"\b(they|these) (is|was|has)\b|\b(it|this) (are|were|have)\b", output, re.I), (
            output
        )
        assert output.count("(") == output.count(")")
        if set(deletions) <= set(rejected):
            facts = re.findall(r"(?<= )[A-Z\d]\w*|\bnot\b|\bnever\b|\bmay\b", text)
            assert all(fact in output for fact in facts), output


def found(result, text):
    start = result.source.index(text)
    return [result.text[left:right] for left, right in result.project(start, start + len(text))]


def test_project_follows_text_that_is_moved_repeated_or_replaced(own):
    result = own(f"It rained.\n\n{MOVED} {FERRY} We left.")
    assert found(result, "rained") == ["rained"]
    assert found(result, "Ann Ames") == ["Ann Ames", "Ames"]
    assert found(result, "new pier in 1990") == ["new pier in 1990"]
    assert found(result, "who") == []
    assert found(result, "an enormous ferry") == ["a huge ferry"]
    assert found(result, "too small for it. We left") == ["too small for it. We left"]
    assert result.project(0, len(result.source)) == [(0, len(result.text))]
    with pytest.raises(SimplifyError, match="no stretch of the text"):
        result.project(5, 2)


@given(text=prose.documents())
def test_project_finds_every_number(simplify, text):
    result = simplify("combined", text)
    for number in re.finditer(r"\d+", text):
        places = result.project(*number.span())
        assert places and {result.text[start:end] for start, end in places} == {number.group()}
