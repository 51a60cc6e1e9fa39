"""What every engine promises while its guard is on."""

import re
from collections import Counter
from functools import cache

import prose
import pytest
from hypothesis import HealthCheck, example, given, settings
from hypothesis import strategies as st

from spacy_simplify.components.simplifier import Simplifier
from spacy_simplify.lexicon.classes import FUNCTION_WORDS
from spacy_simplify.lexicon.inflection import INFLECTED_TAGS, inflect
from spacy_simplify.parsing import pieces
from spacy_simplify.selection.eligibility import DEEPEST_BRACKETS, LONGEST_SENTENCE
from spacy_simplify.selection.planner import Machinery

BRIDGE = "The villagers purchased a stone bridge, which survived three floods in the next century."
WORD = re.compile(r"\w+")
SENTENCE_BREAK = re.compile(r"(?<!\bDr)\.\s+(?=\S)")
FORCE = ("not", "never", "may", "most")
PRONOUN_CASES = ({"he", "him"}, {"she", "her"}, {"they", "them"}, {"we", "us"}, {"i", "me"})
modes = st.sampled_from(("faithful", "concise"))


def examples(count):
    """The `engine` fixture is only a name, so that one serves all examples."""
    unchecked = [HealthCheck.function_scoped_fixture, HealthCheck.too_slow]
    return settings(max_examples=count, suppress_health_check=unchecked)


def words(text):
    return WORD.findall(text.lower())


def forms(lemma):
    return {lemma, *(inflect(lemma, tag) for tag in INFLECTED_TAGS)}


def check_edits(text, result):
    """Promise 1, and that no sentence was lost to an error."""
    rebuilt = text
    for edit in reversed(result.edits):
        rebuilt = rebuilt[: edit.start_char] + edit.replacement + rebuilt[edit.end_char :]
    assert rebuilt == result.text
    edges = [edge for edit in result.edits for edge in (edit.start_char, edit.end_char)]
    assert edges == sorted(edges)
    for edit in result.edits:
        old = re.findall(r"\w+|\S", text[edit.start_char : edit.end_char])
        new = re.findall(r"\w+|\S", edit.replacement)
        assert text[edit.start_char : edit.end_char] != edit.replacement
        assert not (old and new) or (old[0] != new[0] and old[-1] != new[-1]), "the edit could be narrower"
        assert edit.kinds and edit.rules
        assert any(s.start_char <= edit.start_char and edit.end_char <= s.end_char for s in result.sentences)
    rebuilt = text
    for sentence in reversed(result.sentences):
        rebuilt = rebuilt[: sentence.start_char] + sentence.text + rebuilt[sentence.end_char :]
        assert sentence.skipped != "internal error"
    assert rebuilt == result.text


@examples(30)
@given(text=prose.documents(), mode=modes)
def test_edits_are_exact_and_narrow_and_spare_line_breaks(simplify, engine, text, mode):
    result = simplify(engine, text, mode=mode)
    check_edits(text, result)
    if mode == "faithful":
        assert Counter(re.findall(r"\r?\n", result.text)) == Counter(re.findall(r"\r?\n", text))
    assert len(re.findall(r"\n\s*\n", result.text)) == len(re.findall(r"\n\s*\n", text))


def test_white_space_beside_an_edit_is_untouched(simplify, engine):
    text = "\n  The agency\tpurchased  300\r\n  vehicles.\u00a0 \n\n- The staff utilized the new  machines.\n"
    expected = text.replace("purchased", "bought").replace("utilized", "used")
    result = simplify(engine, text, operations=["substitute"])
    assert result.text == expected
    assert [(text[e.start_char : e.end_char], e.replacement) for e in result.edits] == [
        ("purchased", "bought"),
        ("utilized", "used"),
    ]


@examples(30)
@given(text=prose.sentences, mode=modes)
def test_nothing_is_invented(simplify, parse, engine, text, mode):
    source = {*words(text), *(token.lemma_.lower() for token in parse(text))}
    allowed = FUNCTION_WORDS | {"s"} | {form for word in source for form in forms(word)}
    allowed |= {pronoun for cases in PRONOUN_CASES if cases & source for pronoun in cases}
    result = simplify(engine, text, mode=mode)
    for edit in result.edits:
        unexplained = set(words(edit.replacement)) - allowed
        named = {
            form
            for rule in edit.rules
            for word in words(rule.partition(">")[2].replace("_", " "))
            for form in forms(word)
        }
        assert unexplained <= (named if "substitute" in edit.kinds else {"true"}), result.text
    assert set(re.findall(r"\d[\d.]*\d|\d", result.text)) <= set(re.findall(r"\d[\d.]*\d|\d", text))
    assert not {"he", "she", "his"} & set(words(result.text))


@examples(30)
@given(text=prose.sentences)
def test_faithful_mode_keeps_names_numbers_negations_and_modals(simplify, engine, text):
    result = simplify(engine, text)
    assert set(re.findall(r"(?<= )\$?[A-Z\d]\w*", text)) <= set(re.findall(r"\$?\w+", result.text))
    assert all(words(result.text).count(word) >= words(text).count(word) for word in FORCE), result.text
    assert all("delete" not in edit.kinds for edit in result.edits)


@examples(20)
@given(
    frame=st.sampled_from(
        (
            "If {} and {}, the scheme will end and the office will close.",
            "The scheme will end unless {} and {}.",
            "The minister denied that {} and {}.",
            "It is not true that {} and {}.",
            "Is it true that {} and {}?",
            "Either {} or {}.",
        )
    ),
    first=prose.plain_clauses,
    second=prose.plain_clauses,
    mode=modes,
)
def test_a_condition_denial_or_question_is_not_made_a_statement(simplify, engine, frame, first, second, mode):
    result = simplify(engine, frame.format(first, second), mode=mode)
    first, *later = SENTENCE_BREAK.split(result.text)
    assert all(each.startswith(("If so,", "In that case,")) for each in later), result.text
    assert set(words(frame)) & {"unless", "denied", "not", "or"} <= set(words(result.text))
    assert first.startswith(("If ", "Suppose ")) == frame.startswith("If ")


@examples(25)
@given(text=prose.sentences, mode=modes)
def test_output_is_english(simplify, parse, read_officially, engine, text, mode):
    result = simplify(engine, text, mode=mode).text
    assert not re.search(r",\s*[,.;)]|\s[,.;)]|\(\s|\(\)|  |\.\.|^\W", result), result
    assert not re.search(r"\b(they|these) (is|was|has)\b|\b(it|this) (are|were|have)\b", result, re.I), result
    assert not re.search(r"\ba (?!use|unit)[aeiou]|\ban [^aeiouh]", result, re.I), result
    assert result.endswith(".")
    for sentence in SENTENCE_BREAK.split(result[:-1]) if result != text else ():
        assert sentence[0].isupper() and sentence.count("(") == sentence.count(")"), result
        assert any(has_clause(read(sentence + ".")) for read in (parse, read_officially)), result


@pytest.fixture(scope="module")
def read_officially(official):
    return cache(official)


def has_clause(doc):
    has_subject = any(token.dep_.startswith("nsubj") for token in doc)
    return has_subject and any(token.tag_ in ("VBD", "VBZ", "VBP", "MD") for token in doc)


@examples(20)
@given(text=prose.sentences, start=st.integers(0, 200), length=st.integers(1, 6), mode=modes)
@example(text=BRIDGE, start=2, length=1, mode="faithful")
@example(text=BRIDGE, start=5, length=3, mode="concise")
def test_protected_spans_stay(simplify, parse, engine, text, start, length, mode):
    doc = parse(text).copy()
    span = doc[start % len(doc) :][:length]
    doc.spans["protected"] = [span]
    assert span.text.strip(",. ") in simplify(engine, doc, mode=mode).text


@pytest.mark.parametrize("guard", [True, False])
def test_protected_terms_stay_in_any_case_and_across_lines(simplify, engine, guard):
    text = "The agency purchased\n300 vehicles. The council purchased two boats."
    result = simplify(engine, text, protect=["Purchased 300", "", "purch"], guard=guard)
    assert "purchased\n300" in result.text.lower()
    assert not guard or result.text.endswith("The council bought two boats.")


@examples(15)
@given(quoted=prose.sentences, marks=st.sampled_from(('""', "“”", "‘’", "«»")), mode=modes)
def test_quoted_words_stay(simplify, engine, quoted, marks, mode):
    text = f"The agency purchased it. The director wrote, {marks[0]}{BRIDGE} {quoted}{marks[1]}"
    assert f"{BRIDGE} {quoted}" in simplify(engine, text, mode=mode).text


def test_rewrite_quotes_lifts_that(simplify, engine):
    text = 'The director said, "We purchased 300 vehicles."'
    assert simplify(engine, text).text == text
    assert simplify(engine, text, rewrite_quotes=True).text == text.replace("purchased", "bought")


@pytest.mark.parametrize(
    "verbatim",
    [
        "https://example.org/utilize?id=7",
        "purchase@example.org",
        "`they purchased it`",
        "data/purchased/list.txt",
    ],
)
def test_addresses_and_code_stay(simplify, engine, verbatim):
    text = f"The agency purchased the list, which was first shown at {verbatim} in the spring of 2019."
    assert verbatim in simplify(engine, text).text
    assert simplify(engine, text, operations=["substitute"]).text == text.replace(
        "purchased the", "bought the"
    )


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("Additional Requirements and Modifications", "heading"),
        ("Approximately 300 additional vehicles.", "fragment"),
        ("El consejo, que se reúne mañana, aprobó el presupuesto de la ciudad.", "not English"),
        ("The agency purchased (approximately 300 vehicles.", "unbalanced brackets"),
        ("* * *", "no words"),
    ],
)
def test_in_doubt_it_is_left_with_a_reason(simplify, engine, text, reason):
    result = simplify(engine, text, mode="concise")
    assert result.text == text
    assert {sentence.skipped for sentence in result.sentences} == {reason}


def as_one_sentence(parser, text):
    doc = parser.make_doc(text)
    for token in doc:
        token.is_sent_start = token.i == 0
    return parser(doc)


@pytest.fixture(scope="module")
def extremes(parser):
    link = " that purchased the firm"
    longest = (LONGEST_SENTENCE - 6) // 4
    unbroken = (pieces.LONGEST - 6) // 4
    nested = "The agency purchased it{}."
    texts = {
        f"longer than {LONGEST_SENTENCE} tokens": f"The agency purchased the firm{link * unbroken}.",
        f"brackets nested more than {DEEPEST_BRACKETS} deep": nested.format(" (and more" * 20 + ")" * 20),
        "deep": f"The agency purchased the firm{link * longest}.",
        "asides": "The agency purchased the firm" + ", which purchased a firm" * 10 + ".",
        "wide": "The agency purchased a firm"
        + ", and it purchased a boat" * (LONGEST_SENTENCE // 6 - 1)
        + ".",
    }
    return {name: as_one_sentence(parser, text) for name, text in texts.items()}


def test_long_and_deep_sentences(simplify, extremes, engine):
    for name, doc in extremes.items():
        result = simplify(engine, doc, mode="concise")
        check_edits(doc.text, result)
        reason = name if " " in name else None
        assert [sentence.skipped for sentence in result.sentences] == [reason]
        assert reason is None or result.text == doc.text


@pytest.mark.parametrize("text", ["", " ", "\n\n", "\u00a0", ".", "-", "- ", "a", '"', "\x00"])
@pytest.mark.parametrize("config", [{}, {"guard": False}, {"target_grade": 3}], ids=str)
def test_next_to_nothing(simplify, engine, text, config):
    result = simplify(engine, text, **config)
    check_edits(text, result)
    assert result.text == text or ("guard" in config and text.isalpha() and result.text.isalpha())


ODD = "\u200b\u200d\ufeff\u00ad\u0301\u202e\u2028\x0c\x85\x00İßﬁǅ😀語ש²½…—“”«'\"()[]{}<>*_\\%&"


@examples(25)
@given(
    text=prose.sentences,
    odd=st.dictionaries(
        st.integers(0, 120), st.sampled_from(ODD) | st.characters(codec="utf-8"), min_size=1, max_size=4
    ),
    config=st.sampled_from(({}, {"mode": "concise"}, {"guard": False})),
)
def test_odd_characters(simplify, engine, text, odd, config):
    text = "".join(odd.get(place, "") + character for place, character in enumerate(text))
    check_edits(text, simplify(engine, text, **config))


def test_one_sentence_never_costs_the_document(simplifier, parse, monkeypatch, caplog):
    component = simplifier("sdig")
    real = component.machinery

    class Stumbling:
        def propose(self, task):
            if "boats" in task.sentence.text:
                raise IndexError("a fault in an engine")
            return real.engine.propose(task)

    monkeypatch.setattr(Simplifier, "machinery", Machinery(Stumbling(), real.judge))
    result = component.simplify(parse("They purchased two boats. We purchased a car."))
    assert result.text == "They purchased two boats. We bought a car."
    assert [sentence.skipped for sentence in result.sentences] == ["internal error", None]
    assert "a fault in an engine" in caplog.text


@examples(15)
@given(text=prose.sentences, allowed=st.sampled_from(([], ["split"], ["substitute"], ["reorder", "delete"])))
def test_only_the_allowed_operations_are_used(simplify, engine, text, allowed):
    result = simplify(engine, text, mode="concise", operations=allowed)
    assert {kind for edit in result.edits for kind in edit.kinds} <= set(allowed)
    if "split" not in allowed:
        assert len(SENTENCE_BREAK.split(result.text)) == 1
    if allowed == ["split"]:
        assert set(words(text)) & {"purchased", "additional"} <= set(words(result.text))


@examples(12)
@given(text=prose.sentences)
@example(text=BRIDGE)
def test_n_best_gives_distinct_wordings_with_the_chosen_one_first(simplify, engine, text):
    for sentence in simplify(engine, text, n_best=4).sentences:
        assert sentence.alternatives[0] == sentence.text
        assert len(set(sentence.alternatives)) == len(sentence.alternatives) <= 4
        assert text != BRIDGE or len(sentence.alternatives) >= 3
    assert all(sentence.alternatives == (sentence.text,) for sentence in simplify(engine, text).sentences)


def test_the_docs_own_annotations_are_unchanged(simplifier, parser, engine):
    doc = parser(f"{BRIDGE}\n\nThe family moved to Leeds, where the father found work in a mill.")
    before = doc.to_bytes(exclude=["user_data"])
    assert simplifier(engine, mode="concise")(doc)._.simplified != doc.text
    assert doc.to_bytes(exclude=["user_data"]) == before


def test_a_split_and_a_swap_that_meet_stay_two_changes(simplify):
    text = "Anapa is the main town of the district; however, it is not a part of it in law."
    result = simplify("combined", text)
    assert result.text == text.replace("; however,", ". But")
    assert [(edit.replacement, edit.kinds) for edit in result.edits] == [
        (".", ("split",)),
        ("But", ("substitute",)),
    ]
