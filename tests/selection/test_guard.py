"""The guard's verdicts on candidates written by hand, for sentences parsed by hand."""

from dataclasses import replace

import pytest
from handmade import candidate, change, sentence, word

from spacy_simplify.selection.guard import Guard, OpenGuard
from spacy_simplify.selection.protection import Protection, quotations
from spacy_simplify.syntax.candidate import Candidate, keep, substitute, unchanged

BRIDGE = """The/DT/det/villagers villagers/NNS/nsubj/built built/VBD a/DT/det/bridge stone/NN/compound/bridge
    bridge/NN/dobj/built , which/WDT/nsubj/survived survived/VBD/relcl/bridge three/CD/nummod/floods
    floods/NNS/dobj/survived in/IN/prep/survived the/DT/det/century next/JJ/amod/century
    century/NN/pobj/in ."""
STORM = """The/DT/det/storm storm/NN/nsubj/wrecked wrecked/VBD the/DT/det/harbour old/JJ/amod/harbour
    harbour/NN/dobj/wrecked , but/CC/cc/wrecked our/PRP$/poss/boats boats/NNS/nsubj/reached
    reached/VBD/conj/wrecked a/DT/det/port safer/JJR/amod/port port/NN/dobj/reached ."""
DRUG = """The/DT/det/drug new/JJ/amod/drug drug/NN/nsubj/cause may/MD/aux/cause cause/VB mild/JJ/amod/pain
    pain/NN/dobj/cause and/CC/cc/cause raise/VB/conj/cause the/DT/det/pulse pulse/NN/dobj/raise
    of/IN/prep/pulse older/JJR/amod/patients patients/NNS/pobj/of ."""
PURCHASE = """The/DT/det/club club/NN/nsubj/purchase did/VBD/aux/purchase not/RB/neg/purchase purchase/VB
    the/DT/det/hall hall/NN/dobj/purchase ( a/DT/det/barn barn/NN/appos/hall ) in/IN/prep/purchase
    1990/CD/pobj/in ."""


def verdict(notation, kind, touched, *drafts, guard=Guard, **settings):
    source = sentence(notation)
    return guard(source, **settings).objection(candidate(source, change(source, kind, touched), *drafts))


def split_bridge(notation=BRIDGE, subject="@bridge", **settings):
    return verdict(
        notation, "split", "which..century", ["The..bridge"], [subject, "survived..century"], **settings
    )


@pytest.mark.parametrize(
    "notation", [BRIDGE, STORM, DRUG, PURCHASE], ids=["bridge", "storm", "drug", "purchase"]
)
def test_the_unchanged_sentence_is_safe(notation):
    assert Guard(source := sentence(notation)).objection(unchanged(source)) is None


def test_a_relative_clause_in_commas_may_stand_alone():
    assert split_bridge() is None


@pytest.mark.parametrize(
    "notation",
    [
        BRIDGE.replace(" , ", " ").replace("a/DT/det/bridge", "the/DT/det/bridge"),
        BRIDGE.replace("a/DT/det/bridge", "no/DT/det/bridge"),
        BRIDGE.replace("built/VBD", "never/RB/neg/built built/VBD"),
        BRIDGE.replace("built/VBD", "allegedly/RB/advmod/built built/VBD"),
    ],
    ids=["restrictive", "no", "never", "allegedly"],
)
def test_other_relative_clauses_may_not(notation):
    assert not Guard(source := sentence(notation)).may_detach(word(source, "survived"))
    assert split_bridge(notation) is not None
    assert split_bridge(notation, guard=OpenGuard) is None


def test_a_question_is_not_split():
    assert split_bridge(BRIDGE.removesuffix(".") + "?") == "by-hand is not allowed here"


@pytest.mark.parametrize("subject", ["+He", "+They", "@villagers", "which"])
def test_the_new_subject_must_be_the_antecedent(subject):
    assert split_bridge(subject=subject) == "nothing allows this split at 'survived'"


def test_a_contrast_survives_a_split():
    def split(*opening):
        return verdict(STORM, "split", "our..port", ["The..harbour"], [*opening, "our..port"])

    assert split("but") is split("+But") is None
    assert split() == split("+So") == "nothing allows this split at 'reached'"


def test_the_order_of_clauses_survives_a_split():
    assert verdict(STORM, "split", "our..port", ["but..port"], ["The..harbour"]) is not None


def test_a_shared_modal_is_not_lost():
    drafts = ["The..pain"], ["@drug", "raise..patients"]
    assert verdict(DRUG, "split", "raise..patients", *drafts) == "nothing allows this split at 'raise'"


@pytest.mark.parametrize(
    ("draft", "objection"),
    [
        (["The storm", "+badly", "wrecked..port"], "words are added, inflected or moved without a licence"),
        (["our boats", "wrecked..but", "The storm", "reached..port"], "words are added, inflected or moved"),
        (["The..harbour", "old", "but..port"], "a word is said twice"),
        (["The..harbour"], "words are lost that the rest may depend on"),
        (["our..port"], "the main verb is gone"),
    ],
)
def test_a_change_cannot_hide_another(draft, objection):
    assert verdict(STORM, "split", "our..port", draft).startswith(objection)


def test_deletions():
    aside = PURCHASE, "delete", "(..)", ["The..hall", "in 1990 ."]
    assert verdict(*aside) is None
    assert verdict(*aside, operations=["split"]) == "by-hand is not allowed here"
    assert verdict(PURCHASE, "delete", "not", ["The club did", "purchase..1990"]) is not None
    assert verdict(PURCHASE, "delete", "the hall", ["The..purchase", "(..1990"]) is not None
    assert verdict(PURCHASE, "delete", "a barn", ["The..(", "in 1990"]) == "brackets would not pair up"


def test_substitutions():
    source = sentence(PURCHASE)

    def swap(old, new, *, protected=(), **details):
        cause = change(source, "substitute", old, new, **details)
        pieces = (
            *keep(source.words[: cause.words[0]]),
            *substitute(cause),
            *keep(source.words[cause.words[-1] + 1 :]),
        )
        return Guard(source, protected=protected), Candidate((pieces,), (cause,))

    def is_safe(*arguments, **details):
        guard, rewrite = swap(*arguments, **details)
        return guard.objection(rewrite) is None

    assert is_safe("purchase", "buy")
    assert not is_safe("purchase", "buy", protected=[range(4, 6)])
    assert not is_safe("purchase", "sell")
    assert is_safe("purchase", "get", vouched=True)
    assert not is_safe("1990", "1991", vouched=True)
    assert not is_safe("not", "then", vouched=True)
    guard, rewrite = swap("purchase", "sell")
    assert guard.objection(replace(rewrite, changes=())) == "a substitute has no rule"


@pytest.mark.parametrize("guard", [Guard, OpenGuard])
def test_a_split_may_not_cut_protected_text(guard):
    assert split_bridge(guard=guard, protected=[range(4, 9)]) == "protected text would change"
    assert split_bridge(guard=guard, protected=[range(9, 11)]) is None


@pytest.mark.parametrize(
    ("text", "quoted"),
    [
        ('She said "go" and “stay”.', ["go", "stay"]),
        ("He called it 'the boys' room' twice.", ["the boys", "the boys' room"]),
        ("It's the dog's, and they're the cats'.", []),
        ('A 12" record and a 7" single.', []),
        ('"It runs on\n\nUntil here.', ["It runs on"]),
        ("„Zitat“ und «mot»", ["Zitat", "mot"]),
    ],
)
def test_quotations(text, quoted):
    assert [text[start:end] for start, end in quotations(text)] == quoted


def test_protected_stretches_become_runs_of_words():
    source = sentence(STORM)
    start = source.text.index("old")
    protection = Protection(
        source.text, spans=[(start + 1, start + 6), (start + 4, start + len("old harbour,"))]
    )
    assert protection.ranges(source) == [range(4, 6)]
