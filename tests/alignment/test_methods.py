import numpy as np
import pytest
import spacy
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import approx_fprime

from spacy_simplify import SimplifyError
from spacy_simplify.alignment import fitting, terms
from spacy_simplify.alignment.gold import GoldPair, read_wiki_manual, score_links
from spacy_simplify.alignment.hmm import START
from spacy_simplify.alignment.lattice import JUMP_KINDS
from spacy_simplify.alignment.links import Link, group_matches, index_pairs
from spacy_simplify.alignment.methods import MAX_SENTENCES, METHODS, align_texts, make_aligner
from spacy_simplify.alignment.segmentation import segment
from spacy_simplify.alignment.text import Text

LEXICAL = [method for method in METHODS if method not in ("meaning", "hmm_paper")]
SPANISH_HARD = """El ayuntamiento, que aprobó ayer el presupuesto, construirá una biblioteca junto al río.
La oposición criticó duramente la tramitación del expediente.
Las obras comenzarán en marzo y se prolongarán durante dieciocho meses.
Los vecinos podrán solicitar gratuitamente el carné de lector a través de internet."""
SPANISH_EASY = """El ayuntamiento aprobó ayer el presupuesto. Va a construir una biblioteca junto al río.
Las obras comenzarán en marzo. Las obras durarán dieciocho meses.
Los vecinos podrán pedir el carné de lector por internet. ¿Te gustan mis gatos?"""


def align(method, hard, easy, tokenizer):
    aligner = make_aligner(method, stop_words=spacy.util.get_lang_class("en").Defaults.stop_words)
    links = align_texts(aligner, *(Text.from_sentences(side, tokenizer) for side in (hard, easy)))
    return [(link.source, link.target) for link in links]


@pytest.mark.parametrize("method", LEXICAL)
def test_split_deletion_and_addition(method, bridge, tokenizer):
    hard, easy, links = bridge
    assert align(method, hard, easy, tokenizer) == links


@pytest.mark.parametrize("method", ["crf", "hmm", "tfidf", "dp"])
def test_spanish(method):
    nlp = spacy.blank("es")
    texts = [segment(text, nlp.tokenizer) for text in (SPANISH_HARD, SPANISH_EASY)]
    links = align_texts(make_aligner(method, stop_words=nlp.Defaults.stop_words), *texts)
    assert index_pairs(links) == {(0, 0), (0, 1), (2, 2), (2, 3), (3, 4)}


def test_a_language_without_spaces_or_capitals():
    hard = ["这座桥建于一九三二年，每天有很多汽车通过。", "工人不断给钢拱刷漆以防止生锈。"]
    easy = ["这座桥建于一九三二年。", "每天有很多汽车通过。", "工人给钢拱刷漆。"]
    assert align("crf", hard, easy, spacy.blank("zh").tokenizer) == [((0,), (0, 1)), ((1,), (2,))]


@pytest.mark.parametrize("method", LEXICAL)
def test_empty_and_unrelated_texts_have_no_links(method, bridge, tokenizer):
    recipe = ["Whisk the eggs with a little sugar.", "Pour the batter into a hot pan.", "Eat it warm."]
    for other in ([], [""], ["...", " "], recipe, recipe[:1]):
        assert align(method, bridge[0], other, tokenizer) == []
        assert align(method, other, bridge[0], tokenizer) == []


def test_like_openings_about_different_things_are_not_linked(tokenizer):
    hard = ["Puget is a commune in the Vaucluse department in the south of France."]
    assert align("crf", hard, ["Whitesville is a city of Kentucky in the United States."], tokenizer) == []
    assert align("crf", hard, ["Puget is a town in France."], tokenizer) == [((0,), (0,))]


@pytest.mark.parametrize("method", ["crf", "dp"])
def test_merge(method, tokenizer):
    hard = ["The museum opened in 1932.", "Its galleries hold Roman coins.", "Entry is free on Sundays."]
    easy = ["The museum opened in 1932 and its galleries hold Roman coins.", "Entry is free on Sundays."]
    assert align(method, hard, easy, tokenizer) == [((0, 1), (0,)), ((2,), (1,))]


@pytest.mark.parametrize("method", ["crf", "hmm", "tfidf"])
def test_reordered_sentences(method, bridge, tokenizer):
    hard = bridge[0]
    assert align(method, hard, hard[::-1], tokenizer) == [((3 - j,), (j,)) for j in range(4)]


def test_dp_crosses_paragraphs_but_not_sentences(bridge, tokenizer):
    hard, aligner = bridge[0][1:3], make_aligner("dp")
    for paragraphs, count in (([0, 1], 2), ([0, 0], 1)):
        texts = (Text.from_sentences(side, tokenizer, paragraphs) for side in (hard, hard[::-1]))
        assert len(aligner.align(*texts)) == count


@pytest.mark.parametrize("method", ["crf", "hmm"])
def test_order_tells_repeated_sentences_apart(method, bridge, tokenizer):
    text = [bridge[0][0], "Press the green button.", *bridge[0][1:], "Press the green button."]
    texts = [Text.from_sentences(text, tokenizer)] * 2
    assert index_pairs(make_aligner(method).align(*texts)) == {(index, index) for index in range(6)}


def test_hmm_learns_the_jumps_of_a_corpus(bridge, tokenizer):
    forward, backward = (Text.from_sentences(side, tokenizer) for side in (bridge[0], bridge[0][::-1]))
    for target, kind in ((forward, "next"), (backward, "back")):
        learned = make_aligner("hmm").reestimate([(forward, target)] * 10).transitions
        assert JUMP_KINDS[np.argmax(learned)] == kind
        assert sum(learned) == pytest.approx(1)
    assert make_aligner("hmm").reestimate([]).transitions == START


@pytest.mark.parametrize("method", LEXICAL)
def test_comparing_in_blocks_changes_nothing(method, bridge, tokenizer, monkeypatch):
    texts = [Text.from_sentences(side, tokenizer) for side in bridge[:2]]
    whole = make_aligner(method).align(*texts)
    monkeypatch.setattr(terms, "BLOCK_CELLS", 8)
    assert make_aligner(method).align(*texts) == whole


WORDS = st.sampled_from(["the", "red", "foxes", "jumped", "Oslo", "1932", "río", "桥", "!", "\n", "\u0301"])
SENTENCES = st.lists(st.lists(WORDS, max_size=8).map(" ".join) | st.text(max_size=8), max_size=6)


@pytest.mark.filterwarnings("error::RuntimeWarning")
@pytest.mark.parametrize("method", LEXICAL)
@given(hard=SENTENCES, easy=SENTENCES)
def test_links_are_well_formed(method, tokenizer, hard, easy):
    texts = [Text.from_sentences(side, tokenizer) for side in (hard, easy)]
    links = align_texts(make_aligner(method), *texts)
    for side, text in zip(("source", "target"), texts, strict=True):
        used = [index for link in links for index in getattr(link, side)]
        assert len(used) == len(set(used))
        assert all(index >= 0 and text.words[index] for index in used)
    assert all(link.source and link.target and 0 <= link.score <= 1 for link in links)


@pytest.mark.filterwarnings("error::RuntimeWarning")
@pytest.mark.parametrize("method", LEXICAL)
def test_a_sentence_of_thousands_of_words(method, tokenizer):
    text = [" ".join(f"{number}x" for number in range(3000)), "The end is near."]
    assert align(method, text, text, tokenizer) == [((0,), (0,)), ((1,), (1,))]


def test_matches_that_share_a_sentence_make_one_link():
    matches = [(5, 3, 0.6), (0, 0, 0.9), (1, 1, 0.7), (0, 1, 0.8)]
    assert group_matches(matches) == [Link((0, 1), (0, 1), 0.7), Link((5,), (3,), 0.6)]


def test_too_long_a_text_is_refused():
    size = MAX_SENTENCES + 1
    text = Text(("Go.",) * size, (("go",),) * size, (0,) * size)
    with pytest.raises(SimplifyError, match="10,001 sentences.*chapter"):
        align_texts(make_aligner(), text, text)


def test_the_gradient_is_that_of_the_loss(bridge, tokenizer):
    texts = (Text.from_sentences(side, tokenizer) for side in bridge[:2])
    examples = [fitting.Example.from_gold(GoldPair(*texts, frozenset({(0, 0), (0, 1), (2, 2)})))]
    weights = np.random.default_rng(0).normal(size=len(examples[0].observed))
    numeric = approx_fprime(weights, lambda point: fitting._loss(point, examples)[0])
    assert fitting._loss(weights, examples)[1] == pytest.approx(numeric, abs=1e-4)


def test_the_bundled_weights_beat_the_other_methods_on_wiki_manual(assets, tokenizer):
    gold = read_wiki_manual(assets, tokenizer)
    assert (len(gold), sum(len(pair.pairs) for pair in gold)) == (49, 322)
    crf, tfidf = (
        score_links(gold, [make_aligner(method).align(pair.source, pair.target) for pair in gold]).f1
        for method in ("crf", "tfidf")
    )
    assert crf > 86 > tfidf > 83


@pytest.mark.parametrize(
    ("text", "sentences"),
    [
        ('It rained. "Why?" he asked. (Nobody knew.)', ["It rained.", '"Why?" he asked.', "(Nobody knew.)"]),
        ("Opening hours\nWe open at nine.", ["Opening hours", "We open at nine."]),
        ("We open\nat nine.\n\n- Tea\n- milk", ["We open at nine.", "Tea", "milk"]),
        (
            "The committee will meet again in the spring, probably in\nOslo.",
            ["The committee will meet again in the spring, probably in Oslo."],
        ),
        (" \n", []),
    ],
)
def test_segmentation(text, sentences, tokenizer):
    assert list(segment(text, tokenizer).sentences) == sentences


@given(st.text(alphabet='aB.?"¿( \n', max_size=40))
def test_segmentation_loses_nothing(tokenizer, text):
    assert "".join("".join(segment(text, tokenizer).sentences).split()) == "".join(text.split())


def test_the_published_hmm_gives_every_sentence_a_source():
    tokenizer = spacy.blank("es").tokenizer
    texts = segment(SPANISH_HARD, tokenizer), segment(SPANISH_EASY, tokenizer)
    ours, published = (index_pairs(align_texts(make_aligner(name), *texts)) for name in ("hmm", "hmm_paper"))
    assert [target for _, target in published - ours] == [5] and len(published) == 6
