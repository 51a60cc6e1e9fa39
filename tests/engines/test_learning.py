"""QG learning, from pairs that are parsed by hand."""

import pytest
from handmade import doc, pair

from spacy_simplify.engines.qg.grammar import FILE_NAME, Count, Grammar
from spacy_simplify.engines.qg.learning import learn


def simple(verb, noun, *, tag="VBD", adjective=None, rest=""):
    described = f"{adjective}/JJ/amod/{noun}" if adjective else ""
    return f"We/PRP/nsubj/{verb} {verb}/{tag} the/DT/det/{noun} {described} {noun}/NN/dobj/{verb} {rest} ."


def relative(noun, verb):
    clause = (
        f"which/WDT/nsubj/{verb} {verb}/VBD/relcl/{noun} in/IN/prep/{verb} early/JJ/amod/May May/NNP/pobj/in"
    )
    return simple("saw", noun, rest=f", {clause}")


def own_sentence(verb):
    return f"It/PRP/nsubj/{verb} {verb}/VBD in/IN/prep/{verb} early/JJ/amod/May May/NNP/pobj/in ."


def swaps(old, new, nouns):
    return [pair(simple(old, noun), simple(new, noun)) for noun in nouns]


def names(rules):
    return {rule.name: count for rule, count in rules.items()}


@pytest.fixture
def with_grammar(simplify, tmp_path):
    def run(grammar, notation, **config):
        (tmp_path / FILE_NAME).write_bytes(grammar.to_bytes())
        return simplify("qg", doc(notation), model=str(tmp_path), **config).text

    return run


def test_a_lexical_rule_leaves_its_context_and_counts_what_was_left_alone(with_grammar):
    pairs = swaps("procured", "got", ["boat", "car"]) + swaps("procured", "procured", ["van"])
    grammar = learn(lambda: pairs)
    assert names(grammar.lexical) == {"qg:procure>get": Count(applied=2, seen=3)}
    assert with_grammar(grammar, simple("procure", "ladder", tag="VBP")) == "We get the ladder."
    assert with_grammar(grammar, simple("procured", "ladder")) == "We got the ladder."


def test_singletons_are_removed():
    pairs = swaps("procured", "got", ["boat"])
    assert learn(lambda: pairs).lexical == {}
    assert list(names(learn(lambda: pairs, min_count=1).lexical)) == ["qg:procure>get"]


def test_no_rule_replaces_a_name():
    pairs = [pair(*(f"We/PRP/nsubj/met met/VBD {name}/NNP/dobj/met ." for name in ("Robert", "Bob")))] * 3
    assert learn(lambda: pairs).lexical == {}


def test_a_deletion_rule(with_grammar):
    pairs = [pair(simple("saw", noun, adjective="rusty"), simple("saw", noun)) for noun in ("boat", "car")]
    grammar = learn(lambda: pairs)
    assert names(grammar.syntactic) == {"qg:NP(DT JJ NN)>0 2": Count(2, 2)}
    source = simple("sold", "ladder", adjective="enormous")
    assert with_grammar(grammar, source, mode="concise", guard=False) == "We sold the ladder."
    assert with_grammar(grammar, source, guard=False) == "We sold the enormous ladder."


def test_a_reordering_rule():
    clause = "We/PRP/nsubj/{0} {0}/VBD it/PRP/dobj/{0}"
    time, place = "in/IN/prep/{0} May/NNP/pobj/in", "at/IN/prep/{0} home/NN/pobj/at"
    late, early = f"{clause} {time} {place} .", f"{clause} {place} {time} ."
    grammar = learn(lambda: [pair(late.format(verb), early.format(verb)) for verb in ("sold", "made")])
    assert list(names(grammar.syntactic)) == ["qg:VP(VBD NP PP:in PP:at)>0 1 3 2"]


def test_a_splitting_rule_names_its_subject_again(with_grammar):
    pairs = [
        pair(relative(noun, verb), simple("saw", noun), own_sentence(verb))
        for noun, verb in (("mill", "closed"), ("shop", "opened"))
    ]
    grammar = learn(lambda: pairs)
    [rule] = grammar.syntactic
    assert rule.name == "qg:NP(NP , SBAR:which[WHNP:which ...])>0 + ST[<subject> 3]"
    assert Grammar.from_bytes(grammar.to_bytes()) == grammar
    source = relative("bridge", "fell").replace(
        "the/DT/det/bridge", "the/DT/det/bridge very/RB/advmod/old old/JJ/amod/bridge"
    )
    assert (
        with_grammar(grammar, source, guard=False)
        == "We saw the very old bridge. The bridge fell in early May."
    )


def test_the_auxiliary_sentence_may_come_first():
    source = (
        "The/DT/det/mill mill/NN/nsubj/made , which/WDT/nsubj/opened opened/VBD/relcl/mill in/IN/prep/opened "
        "May/NNP/pobj/in , made/VBD cloth/NN/dobj/made ."
    )
    first = "The/DT/det/mill mill/NN/nsubj/opened opened/VBD in/IN/prep/opened May/NNP/pobj/in ."
    second = "It/PRP/nsubj/made made/VBD cloth/NN/dobj/made ."
    [rule] = learn(lambda: [pair(source, first, second)] * 2).syntactic
    assert rule.name == "qg:NP(NP , SBAR:which[WHNP:which ...] ,)>ST[<subject> 3] + 0 4"
