from dataclasses import replace

import pytest
from handmade import VOCAB, sentence
from hypothesis import given, settings
from hypothesis import strategies as st
from spacy.tokens import Doc

from spacy_simplify.syntax.phrases import tree_from_brackets
from spacy_simplify.syntax.projection import phrase_tree
from spacy_simplify.syntax.sentence import read_sentence

DOG = "The/DT/det/dog dog/NN/nsubj/ate ate/VBD fish/NN/dobj/ate ."


def outline(node):
    """A tree without its tags."""
    return f"({node.label} {' '.join(map(outline, node.children))})" if node.children else node.head.text


@pytest.mark.parametrize(
    ("notation", "tree"),
    [
        (DOG, "(ST (NP The dog) (VP ate (NP fish)) .)"),
        (
            "It/PRP/nsubj/sold has/VBZ/aux/sold been/VBN/auxpass/sold sold/VBN "
            "to/IN/prep/sold us/PRP/pobj/to .",
            "(ST (NP It) (VP has (VP been (VP sold (PP to (NP us))))) .)",
        ),
        (
            "Ada/NNP/nsubj/won , who/WP/nsubj/ran ran/VBD/relcl/Ada , won/VBD .",
            "(ST (NP (NP Ada) , (SBAR (WHNP who) (S (VP ran))) ,) (VP won) .)",
        ),
        (
            "We/PRP/nsubj/ran ran/VBD , but/CC/cc/ran they/PRP/nsubj/won won/VBD/conj/ran .",
            "(ST (S (NP We) (VP ran)) , but (S (NP they) (VP won)) .)",
        ),
        (
            "We/PRP/nsubj/run will/MD/aux/run run/VB and/CC/cc/run win/VB/conj/run .",
            "(ST (NP We) (VP will (VP (VP run) and (VP win))) .)",
        ),
        (
            "If/IN/mark/rains it/PRP/nsubj/rains rains/VBZ/advcl/stay , we/PRP/nsubj/stay stay/VBP .",
            "(ST (SBAR If (S (NP it) (VP rains))) , (NP we) (VP stay) .)",
        ),
        (
            "Ada/NNP/nsubj/won ( 19/CD/appos/Ada ) won/VBD .",
            "(ST (NP (NP Ada) (PRN ( (NP 19) ))) (VP won) .)",
        ),
        (
            "Both/CC/preconj/cats cats/NNS/nsubj/are and/CC/cc/cats dogs/NNS/conj/cats are/VBP "
            "very/RB/advmod/old old/JJ/acomp/are .",
            "(ST (NP Both cats and dogs) (VP are (ADJP very old)) .)",
        ),
        (
            "A/DT/det/man man/NN/nsubj/came came/VBD who/WP/nsubj/sang sang/VBD/relcl/man .",
            "(ST (NP A man) (VP came (SBAR (WHNP who) (S (VP sang)))) .)",
        ),
    ],
    ids=["plain", "auxiliaries", "relative", "clauses", "verbs", "fronted", "aside", "both", "crossing"],
)
def test_projection(notation, tree):
    assert outline(phrase_tree(sentence(notation))) == tree


@st.composite
def any_parse(draw):
    size = draw(st.integers(1, 10))
    order = draw(st.permutations(range(size)))
    heads = {word: order[draw(st.integers(0, max(0, place - 1)))] for place, word in enumerate(order)}

    def column(values):
        return draw(st.lists(st.sampled_from(values.split()), min_size=size, max_size=size))

    deps = column("nsubj aux conj cc preconj relcl appos prep pobj mark ccomp compound advmod nummod punct")
    deps[order[0]] = "ROOT"
    words, tags = column("a b c which , ( ) [ ]"), column("NN VBD VBN MD JJ RB IN CD WDT")
    return read_sentence(Doc(VOCAB, words, tags=tags, deps=deps, heads=[heads[n] for n in range(size)])[:])


@settings(max_examples=300)
@given(any_parse())
def test_any_parse_gives_a_tree_of_all_its_words_in_order(source):
    nodes = list(phrase_tree(source).walk())
    assert [node.head for node in nodes if not node.children] == list(source.words)
    assert all((n.first, n.last) == (n.children[0].first, n.children[-1].last) for n in nodes if n.children)


@pytest.mark.parametrize(
    ("brackets", "tree"),
    [
        ([("S", 0, 4), ("NP", 0, 1), ("VP", 2, 3), ("NX", 3, 3)], "(ST (NP The dog) (VP ate (NX fish)) .)"),
        ([("S", 0, 4), ("S", 2, 3), ("VP", 2, 3)], "(ST The dog (S (VP ate fish)) .)"),
        ([("FRAG", 0, 4)], "(ST (FRAG The dog ate fish .))"),
        ([("NP", 0, 1)], "(ST (NP The dog) ate fish .)"),
    ],
    ids=["whole", "unary chain", "no clause", "no top"],
)
def test_a_constituency_parsers_brackets_are_used_instead(brackets, tree):
    assert outline(phrase_tree(replace(sentence(DOG), brackets=tuple(brackets)))) == tree


def test_their_heads_come_from_the_dependencies():
    source = replace(sentence(DOG), brackets=(("S", 0, 4), ("NP", 0, 1), ("VP", 2, 4)))
    tree = tree_from_brackets(source, source.root)
    assert [node.head.text for node in (tree, *tree.children)] == ["ate", "dog", "ate"]


def test_brackets_are_numbered_again_without_white_space():
    columns = {
        "tags": ["_SP", "PRP", "_SP", "VBD"],
        "deps": ["dep", "nsubj", "dep", "ROOT"],
        "heads": [1, 3, 1, 3],
    }
    doc = Doc(VOCAB, ["\n", "We", "\n", "ran"], [False] * 4, **columns)
    brackets = ("S", 0, 4), ("NP", 0, 3), ("X", 2, 3), ("VP", 3, 4)
    assert read_sentence(doc[:], brackets).brackets == (("S", 0, 1), ("NP", 0, 0), ("VP", 1, 1))
