"""The features of the paper's running example."""

import pytest
from tsm.parses import AUGUST, HOSPITAL, parsed

from spacy_simplify.engines.tsm import completion
from spacy_simplify.engines.tsm.segmentation import find_cuts, i_length, segment
from spacy_simplify.engines.tsm.trees import adjusted_constituent, phrases_above, text_of, tree_of


@pytest.mark.parametrize(
    ("index", "direct", "adjusted"),
    [(10, "WHNP", "SBAR"), (0, "NP", "ST"), (12, "PP", "PP"), (11, "VP", "S")],
)
def test_the_adjusted_constituent_climbs_through_first_children(index, direct, adjusted):
    sentence = parsed(AUGUST)
    tree, word = tree_of(sentence), sentence.words[index]
    assert phrases_above(word, tree)[-1].label == direct
    assert adjusted_constituent(word, tree).label == adjusted


@pytest.mark.parametrize(("length", "expected"), [(1, 1), (20, 1), (21, 2), (41, 3)])
def test_i_length_rounds_up(length, expected):
    assert i_length(length, 20.0) == expected


def test_the_running_example_is_segmented_and_completed_as_in_the_paper():
    sentence = parsed(AUGUST)
    tree = tree_of(sentence)
    (cut,) = find_cuts(sentence, tree, 20.87)
    dependency = completion.outside_dependency(cut, sentence, tree)
    assert cut.context == "SBAR 1 which"
    assert completion.border_context(cut, tree) == "WHNP which"
    assert dependency.context == "gov_nsubj VP(VBD)"

    main, detached = segment(tree, [cut])
    copy = completion.copy_of(dependency, cut, sentence, tree)
    left, right = (
        completion.complete(tree, detached - {cut.border}, cut, copy, s) for s in ("left", "right")
    )
    assert text_of(completion.complete(tree, main).tree.words).endswith("in the ancient roman calendar")
    assert str(left.tree) == "(ST (NP the ancient Roman calendar) (VP started (PP in (NP 735BC))))"
    assert text_of(right.tree.words) == "started the ancient roman calendar in 735bc"


def test_a_pattern_shows_which_children_are_set_off():
    assert tree_of(parsed(HOSPITAL)).children[0].pattern == "NP NP ,SBAR"


def test_brackets_are_one_node_whatever_the_parse():
    scattered = """Oslo/NNP/nsubj/5 (/-LRB-/punct/0 Norway/NNP/appos/0 today/NN/npadvmod/5 )/-RRB-/punct/5
    is/VBZ/ROOT/5 big/JJ/acomp/5"""
    tree = tree_of(parsed(scattered))
    assert [text_of(node.words) for node in tree.walk() if node.label == "PRN"] == ["norway today"]
    assert text_of(tree.words) == "oslo norway today is big"


def test_neighbouring_brackets_stay_apart():
    notation = """Johan/NNP/nsubj/7 (/-LRB-/punct/0 boy/NN/appos/0 )/-RRB-/punct/0 (/-LRB-/punct/0
    Rust/NNP/appos/0 )/-RRB-/punct/0 left/VBD/ROOT/7"""
    tree = tree_of(parsed(notation))
    assert [text_of(node.words) for node in tree.walk() if node.label == "PRN"] == ["boy", "rust"]
