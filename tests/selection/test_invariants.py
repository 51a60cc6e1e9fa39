"""Each invariant refuses a candidate, and lets its near twin pass. The parses are written by hand."""

import handmade
import pytest

from spacy_simplify.selection.invariants import violation
from spacy_simplify.selection.task import Task
from spacy_simplify.syntax.candidate import applied

PUMP = (
    "{} pump/NN/nsubj/stops {} stops/{} at/IN/prep/stops night/NN/pobj/at and/CC/cc/stops "
    "starts/{}/conj/stops again/RB/advmod/starts in/IN/prep/starts the/DT/det/morning cool/JJ/amod/morning "
    "morning/NN/pobj/in {}"
)
THE, MAY = "The/DT/det/pump", "may/MD/aux/stops"


def pump(opening=THE, auxiliary="", end="."):
    tag = "VB" if auxiliary else "VBZ"
    notation = PUMP.format(opening, auxiliary, tag, tag, end)
    return handmade.sentence(
        notation.replace("stops", "stop").replace("starts", "start") if auxiliary else notation
    )


def cut(sentence, *second, protected=(), copies=()):
    first = f"{sentence.words[0].text}..night"
    verb = next(word.text for word in sentence.words if word.dep == "conj")
    change = handmade.change(sentence, "split", "and..morning")
    rest = [*second, *(f"={word}" for word in copies), f"{verb}..{sentence.words[-1].text}"]
    return violation(handmade.candidate(sentence, change, [first], rest), Task(sentence, protected=protected))


def test_a_plain_split_passes():
    assert cut(pump(), "@pump") is None


@pytest.mark.parametrize(
    ("sentence", "second", "fault"),
    [
        (pump(), [], "grammar:no-subject"),
        (pump(), ["+they"], "grammar:agreement"),
        (pump(), ["+she"], "grammar:gender-guessed"),
        (pump(), ["+sadly", "@pump"], "content:word-invented"),
        (pump(end="?"), ["@pump"], "force:question"),
        (pump("No/DT/det/pump"), ["@pump"], "force:quantifier"),
        (pump(auxiliary=MAY), ["@pump"], "force:modal"),
        (pump(f"Reportedly/RB/advmod/stops {THE}"), ["@pump"], "force:claim"),
    ],
)
def test_a_faulty_split(sentence, second, fault):
    assert cut(sentence, *second) == fault


def test_a_modal_and_a_negation_may_be_said_again():
    denied = pump(auxiliary=f"{MAY} not/RB/neg/stops")
    assert cut(pump(auxiliary=MAY), "@pump", copies=["may"]) is None
    assert cut(denied, "@pump", copies=["may"]) == "force:negation"
    assert cut(denied, "@pump", copies=["may", "not"]) is None


def test_a_condition_may_be_said_again():
    sentence = pump("If/IN/mark/rains it/PRP/nsubj/rains rains/VBZ/advcl/stops , the#2/DT/det/pump")
    assert cut(sentence, "@pump") == "force:condition"
    assert cut(sentence, "+in", "+that", "+case", "+,", "@pump") is None


def test_protected_words_stay_together():
    assert cut(pump(), "@pump", protected=[range(4, 7)]) == "protected"
    assert cut(pump(), "@pump", protected=[range(3, 5)]) is None


TENANT = handmade.sentence(
    "Tom/NNP/nsubj/buy shall/MD/aux/buy not/RB/neg/buy buy/VB an/DT/det/label additional/JJ/amod/label "
    "accurate/JJ/amod/label label/NN/dobj/buy for/IN/prep/buy two/CD/nummod/boxes boxes/NNS/pobj/for ."
)


@pytest.mark.parametrize(
    ("old", "new", "fault"),
    [
        ("shall", "must", None),
        ("shall", "may", "force:modal"),
        ("shall not", "must", "force:negation"),
        ("buy", "never get", "force:negation"),
        ("buy", "get", None),
        ("Tom", "he", "content:name-or-number"),
        ("two", "some", "content:name-or-number"),
        ("additional", "second", None),
        ("additional", "more", "grammar:reads-as-comparative"),
        ("additional", "the other", "grammar:article"),
    ],
)
def test_a_swap(old, new, fault):
    assert violation(applied(handmade.change(TENANT, "substitute", old, new), TENANT), Task(TENANT)) == fault


@pytest.mark.parametrize(
    ("old", "tag", "new", "fault"),
    [
        ("purchased", "VBD", "buy", "force:tense"),
        ("purchases", "VBZ", "buy", "force:tense"),
        ("purchased", "VBD", "bought", None),
        ("discovered", "VBD", "found", None),
        ("reduced", "VBD", "cut", None),
    ],
)
def test_a_swap_keeps_the_tense(old, tag, new, fault):
    sentence = handmade.sentence(f"She/PRP/nsubj/{old} {old}/{tag} them/PRP/dobj/{old} .")
    swap = handmade.change(sentence, "substitute", old, new)
    assert violation(applied(swap, sentence), Task(sentence)) == fault


SCHOOL = """She/PRP/nsubj/opened {} opened/VBD a/DT/det/school small/JJ/amod/school school/NN/dobj/opened
    for/IN/prep/school girls/NNS/pobj/for in/IN/prep/opened 1920/CD/pobj/in ."""


@pytest.mark.parametrize(
    ("adverb", "gone", "fault"),
    [
        ("", "in 1920", None),
        ("", "1920", "content:not-a-whole-optional-phrase"),
        ("", "She", "content:not-a-whole-optional-phrase"),
        ("never/RB/neg/opened", "in 1920", "force:negation"),
        ("never/RB/neg/opened", "never", "content:negation-lost"),
        ("probably/RB/advmod/opened", "probably", "force:limit-lost"),
        ("soon/RB/advmod/opened", "soon", None),
    ],
)
def test_a_deletion(adverb, gone, fault):
    sentence = handmade.sentence(SCHOOL.format(adverb))
    assert violation(applied(handmade.change(sentence, "delete", gone), sentence), Task(sentence)) == fault
