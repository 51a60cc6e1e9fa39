"""Which rules a grammar keeps, and where they apply."""

import pytest
import spacy
from handmade import doc, pair

from spacy_simplify import SimplifyError, storage
from spacy_simplify.engines.qg.engine import QGDecoder
from spacy_simplify.engines.qg.forest import Objective
from spacy_simplify.engines.qg.grammar import KIND, Count, Grammar
from spacy_simplify.engines.qg.learning import learn
from spacy_simplify.engines.qg.rules import LexicalRule
from spacy_simplify.selection.rewrite import write_out
from spacy_simplify.selection.task import Task
from spacy_simplify.syntax.candidate import Candidate, Change, keep, substitute
from spacy_simplify.syntax.sentence import read_sentence

OBJECTIVE = Objective(wps=8, spw=1.5, rewrite_penalty=0.1)


def sold(*modifiers, verb="sold", article="the"):
    described = " ".join(f"{word}/JJ/amod/boat" for word in modifiers)
    return f"We/PRP/nsubj/{verb} {verb}/VBD {article}/DT/det/boat {described} boat/NN/dobj/{verb} ."


def task(notation, **limits):
    return Task(read_sentence(doc(notation)[:]), **limits)


def best(grammar, notation, **limits):
    given = task(notation, **limits)
    return write_out(given.sentence, QGDecoder(grammar, OBJECTIVE).decode(given, 1)[0]).text


def test_a_rule_needs_the_whole_production():
    grammar = learn(lambda: [pair(sold("rusty"), sold())] * 2)
    assert best(grammar, sold("enormous")) == "We sold the boat."
    assert best(grammar, sold("enormous", "yellow")) == "We sold the enormous yellow boat."


@pytest.mark.parametrize("limits", [{"protected": [range(2, 5)]}, {"operations": ["substitute"]}])
def test_the_users_limits_hold(limits):
    grammar = learn(lambda: [pair(sold("rusty"), sold())] * 2)
    assert best(grammar, sold("enormous"), **limits) == "We sold the enormous boat."


@pytest.mark.parametrize(("left_alone", "verb"), [(0, "got"), (2, "got"), (20, "procured")])
def test_an_edit_is_weighed_against_its_chances(left_alone, verb):
    source = sold(verb="procured")
    pairs = [pair(source, sold(verb="got"))] * 2 + [pair(source, source)] * left_alone
    assert best(learn(lambda: pairs), source) == f"We {verb} the boat."


def test_a_single_use_counts_for_little_among_edits_that_are_not_repeated():
    once = {LexicalRule(("procure",), ("get",), "VB"): Count(1, 1)}
    noise, habits = (
        {LexicalRule((letter,), ("x",), ""): count for letter in "abcde"}
        for count in (Count(1, 40), Count(9, 10))
    )
    assert Grammar({}, once | noise).pruned().lexical == {}
    assert Grammar({}, once | habits).pruned().lexical == once | habits


@pytest.mark.parametrize(("vouched", "rules"), [(True, ["qg:the>a"]), (False, [])])
def test_only_a_user_may_teach_a_swap_of_function_words(vouched, rules):
    grammar = learn(lambda: [pair(sold(), sold(article="a"))] * 2, vouched=vouched)
    assert [rule.name for rule in grammar.lexical] == rules


def test_a_grammar_of_format_1_keeps_its_windows_and_loses_its_accidents():
    window = {"source": ["NP", "*", [["JJ"]]], "target": [[], [], False], "count": [2, 2], "pronoun": None}
    content = {"syntactic": [window], "lexical": [[["the"], ["it", "is"], "", 1, 800]], "vouched": True}
    grammar = Grammar.from_bytes(storage.pack(KIND, 1, content))
    assert [rule.name for rule in (*grammar.syntactic, *grammar.lexical)] == ["qg:NP(* _ JJ)>-"]
    assert best(grammar, sold("enormous", "yellow")) == "We sold the boat."


@pytest.mark.parametrize(
    ("word", "word_list", "is_taken"),
    [("got", True, True), ("got", False, True), ("won", True, True), ("won", False, False)]
    + [("appropriated", True, False)],
)
def test_an_offer_is_worth_what_it_adds_to_the_objective(word, word_list, is_taken):
    given = task(sold(verb="procured"))
    grammar = learn(lambda: [pair(sold(verb="procured"), sold(verb="got"))] * 2)
    change, pieces = Change("listed", "substitute", (1,), (word,)), keep(given.sentence.words)
    offer = Candidate(((pieces[0], *substitute(change), *pieces[2:]),), (change,))
    assert (QGDecoder(grammar, OBJECTIVE, word_list=word_list).worth(offer, given) > 0) == is_taken


@pytest.mark.parametrize("setting", ["min_rate", "min_lexical_rate"])
def test_a_rate_is_a_share(setting):
    with pytest.raises(SimplifyError, match=f"{setting} is 2"):
        spacy.blank("en").add_pipe("qg_simplifier", config={setting: 2})
