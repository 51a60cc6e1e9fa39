"""Each construction's own examples."""

from dataclasses import replace

import pytest

from spacy_simplify.grammar.bundled import RULES, bundled_grammar, read_bundled
from spacy_simplify.grammar.examples import failures
from spacy_simplify.syntax.sentence import read_sentence

CONSTRUCTIONS = [rule for file in bundled_grammar().files for rule in file.rules]


@pytest.fixture
def read(parse):
    return lambda text: read_sentence(parse(text)[:])


@pytest.mark.parametrize("rule", CONSTRUCTIONS, ids=lambda rule: rule.name)
def test_a_rule_changes_its_examples_and_leaves_the_others(rule, read):
    assert rule.about and rule.examples
    assert len(rule.leaves) >= sum(caveat.refuses for caveat in rule.caveats)
    assert list(failures(rule, read)) == []


def test_a_wrong_example_is_reported(read):
    rule = next(rule for rule in CONSTRUCTIONS if rule.name == "because-last")
    example, gives = rule.examples[0]
    wrong = replace(rule, examples=((example, "It rained."),), leaves=(example,))
    assert [gives in line for line in failures(wrong, read)] == [True, True]


def test_a_construction_has_a_file_and_a_name_of_its_own():
    assert all(len(read_bundled(path).rules) <= 1 for path in RULES.glob("*/*.rules"))
    assert len({rule.name for rule in CONSTRUCTIONS}) == len(CONSTRUCTIONS) > 80


def test_every_line_of_the_word_lists_can_be_read():
    assert len([rule for file in bundled_grammar().files for rule in file.every_rule() if rule.swap]) > 4000
