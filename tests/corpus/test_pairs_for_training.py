"""Cleaning, leaks, selection and the cache of parses."""

import pytest

from spacy_simplify.corpus.cleaning import is_damaged, restore_text, restore_wikisplit
from spacy_simplify.corpus.leaks import HeldOut
from spacy_simplify.corpus.parses import parse_pairs, read_parsed
from spacy_simplify.corpus.readers import Pair, split_sentences
from spacy_simplify.corpus.selection import select_pairs

MILL = "The old mill on the river made woollen cloth until a fire closed it in 1962."


@pytest.mark.parametrize(
    ("line", "text"),
    [
        ("Oslo -LRB- Norway -RRB- is n't far .", "Oslo (Norway) isn't far."),
        ("She said , `` We won '' .", 'She said, "We won".'),
        ('It is called " the rock " by locals .', 'It is called "the rock" by locals.'),
        ("The boys ' dog cost $ 40 , or 5 % .", "The boys' dog cost $40, or 5%."),
        ("He ruled 1066 -- 1087 -- not long .", "He ruled 1066–1087 – not long."),
        ("The cafÃ© and\\/or the bar", "The café and/or the bar"),
        ("It has a .22 rifle .", "It has a .22 rifle."),
        ("Clean text, “as is”, stays (whole).", "Clean text, “as is”, stays (whole)."),
    ],
)
def test_restoring(line, text):
    assert restore_text(line) == text
    assert restore_text(text) == text


def test_restoring_wikisplit():
    assert restore_wikisplit("The well - known '' Blue Song '' sold .") == 'The well-known "Blue Song" sold.'


@pytest.mark.parametrize(
    ("text", "damaged"),
    [("S Ã o Paulo", True), ("the <unk> river", True), ("caf\ufffd", True), ("São Paulo's château", False)],
)
def test_damage(text, damaged):
    assert is_damaged(text) == damaged


@pytest.mark.parametrize(
    ("text", "leaks"),
    [
        (MILL, True),
        ("the old mill on the river made woollen cloth until a fire closed it in 1962 .", True),
        ("The old mill by the river made cloth until a fire closed it in 1962.", True),
        (
            f"The town grew fast and had many trades, shops, inns and farms. {MILL} Later a school opened.",
            True,
        ),
        ("The old mill on the river is now a museum of farming.", False),
        ("", False),
    ],
    ids=["same", "tokenised", "near", "contained", "same opening", "empty"],
)
def test_leaks(text, leaks):
    assert HeldOut([MILL, "Go home.", "..."]).leaks(text) == leaks


def test_the_test_sets_are_held_out(assets):
    held_out = HeldOut.from_assets(assets)
    for name in ("asset/asset.test.orig", "pwkp/pwkp.test.orig"):
        assert all(map(held_out.leaks, (assets / name).read_text("utf-8").splitlines()))
    assert not held_out.leaks(MILL)


def test_selection():
    good = Pair("The club purchased a new ground in May.", "The club bought a new ground in May.")
    pairs = [
        good,
        Pair(good.source.lower(), good.target),
        Pair(MILL, "The old mill made cloth."),
        Pair("The caf\ufffd opened in May.", "It opened in May."),
        Pair("Go home now.", "Go."),
        Pair(good.source, "Football is played all over the world."),
    ]
    kept, removed = select_pairs(pairs, HeldOut([MILL]))
    assert kept == [good]
    assert removed == dict.fromkeys(("duplicate", "leak", "damaged", "length", "loose"), 1)


def test_sentences_are_cut_without_a_parser():
    text = 'Dr. Lee left. "Why?" She had won 3.5 points.\nA heading'
    assert split_sentences(text) == ["Dr. Lee left.", '"Why?"', "She had won 3.5 points.", "A heading"]


def test_cached_parses_keep_only_pairs_with_one_source_sentence(parser):
    split = "We saw the mill. It was closed."
    [parsed] = read_parsed(
        parse_pairs(parser, [Pair("We saw the mill, which was closed.", split), Pair(split, split)])
    )
    assert [target.text for target in parsed.targets] == ["We saw the mill.", "It was closed."]
    assert (parsed.source.root.lemma, parsed.source.words[-2].dep) == ("see", "relcl")
