import math
import random
from collections import defaultdict
from functools import cache
from itertools import pairwise, permutations, product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from tsm.parses import AUGUST, AUGUST_SIMPLE, CROWD, DOGS, HOSPITAL, TODAY, flat, pair, parsed

from spacy_simplify import storage
from spacy_simplify.engines.tsm import completion, tables
from spacy_simplify.engines.tsm.estimation import initial_probability
from spacy_simplify.engines.tsm.forest import Forest, ForestBuilder
from spacy_simplify.engines.tsm.learning import learn
from spacy_simplify.engines.tsm.segmentation import find_cuts, segment
from spacy_simplify.engines.tsm.tables import Model
from spacy_simplify.engines.tsm.training_tree import TrainingTrees
from spacy_simplify.engines.tsm.trees import pattern_of, text_of, tree_of, word_origin
from spacy_simplify.errors import ModelError, SimplifyError

SUBSTITUTES = {
    "big": {"hounds"},
    "dogs": {"hounds", "large hounds"},
    "big dogs": {"hounds"},
    "bark": {"shout"},
    "loudly": {"shout"},
    "bark loudly": {"shout"},
}
SPLIT = "Ann/NNP/nsubj/1 met/VBD/ROOT/1 Bob/NNP/dobj/1 who/WP/nsubj/4 sang/VBD/relcl/2"


@cache
def chance(*entry):
    """An arbitrary value for each table entry."""
    return random.Random(repr(entry)).uniform(0.05, 0.95)


def enumerate_outputs(node, is_copy=None):
    """Every string that a tree can give, with the summed probability of all the ways to give it."""
    origin, found = text_of(node.words), defaultdict(float)
    if len(node.children) == 1 and node is not is_copy:
        return enumerate_outputs(node.children[0], is_copy)
    row = origin if node.children else word_origin(node.words[0])
    for substitute in SUBSTITUTES.get(origin, ()):
        found[substitute] += chance("SubFT", row, substitute)
    if not node.children:
        found[origin] += chance("SubFT", row, "<same>")
        return found
    origin = "<copy>" if node is is_copy else origin
    descend = chance("SubFT", origin, "<same>") if origin in (*SUBSTITUTES, "<copy>") else 1.0
    for bits in product("01", repeat=len(node.children)):
        kept = [child for child, bit in zip(node.children, bits, strict=True) if bit == "1"]
        for order in permutations(range(len(kept))) if kept else ():
            weight = descend * (chance("DFT", node.pattern, "".join(bits)) if len(bits) > 1 else 1.0)
            if len(kept) > 1:
                weight *= chance("RFT", pattern_of(node.label, kept), " ".join(map(str, order)))
            for parts in product(*(enumerate_outputs(kept[n], is_copy).items() for n in order)):
                found[" ".join(text for text, _ in parts)] += weight * math.prod(p for _, p in parts)
    return found


def forest_of(notation, *targets):
    """Words that no entry explains are all but ruled out, as the enumeration has none."""
    builder = ForestBuilder()
    TrainingTrees(builder, SUBSTITUTES, 10.0, 1e-30).add(parsed(notation), [flat(t).words for t in targets])
    forest = Forest(builder)
    return forest, np.log([1 if entry[0] == tables.TALLY else chance(*entry) for entry in forest.entries])


@pytest.mark.parametrize(
    "target",
    [
        "big dogs bark loudly",
        "dogs bark",
        "bark loudly big dogs",
        "loudly bark dogs",
        "hounds bark",
        "large hounds bark loudly",
        "big dogs shout",
        "hounds shout",
    ],
)
def test_the_inside_probability_is_the_sum_by_enumeration(target):
    forest, probabilities = forest_of(DOGS, target)
    expected = enumerate_outputs(tree_of(parsed(DOGS)))[target]
    assert expected > 0
    assert math.exp(forest.expect(probabilities)[0]) == pytest.approx(expected)


def test_the_inside_probability_of_a_split_is_the_sum_by_enumeration():
    sentence = parsed(SPLIT)
    tree = tree_of(sentence)
    (cut,) = find_cuts(sentence, tree, 10.0)
    main, detached = segment(tree, [cut])
    dependency = completion.outside_dependency(cut, sentence, tree)
    copy = completion.copy_of(dependency, cut, sentence, tree)
    part = completion.complete(tree, detached - {cut.border}, cut, copy, "left")
    expected = (
        chance("SFT", "SBAR 1 who", "true")
        * chance("BDFT", "WHNP who", "true")
        * chance("CFT", "gov_nsubj VP(VBD)", "left")
        * enumerate_outputs(completion.complete(tree, main).tree)["ann met bob"]
        * enumerate_outputs(part.tree, copy)["bob sang"]
    )
    forest, probabilities = forest_of(SPLIT, "Ann met Bob", "Bob sang")
    assert math.exp(forest.expect(probabilities)[0]) == pytest.approx(expected)


def test_expected_counts_are_the_slopes_of_the_likelihood():
    """This holds only if the outside probabilities are right."""
    forest, probabilities = forest_of(DOGS, "hounds shout")
    likelihood, counts = forest.expect(probabilities)
    slopes = [
        (forest.expect(probabilities + step)[0] - likelihood) / 1e-6 for step in np.eye(len(counts)) * 1e-6
    ]
    assert any(0.01 < count < 0.99 for count in counts)
    assert counts == pytest.approx(slopes, abs=1e-4)


@st.composite
def rewritten(draw):
    notation = draw(st.sampled_from([AUGUST, HOSPITAL, CROWD, DOGS]))
    words = [word.lower for word in parsed(notation).words if not word.is_punct]
    written = [draw(st.sampled_from([word] * 5 + ["", "old", f"very {word}"])) for word in words[:-1]]
    return pair(notation, " ".join([*written, words[-1]]))


@given(st.lists(rewritten(), min_size=2, max_size=6))
def test_the_likelihood_never_falls(pairs):
    pairs = [*pairs, pair(AUGUST, *AUGUST_SIMPLE), pair(DOGS, "large dogs bark"), pair(DOGS, "big cats bark")]
    history = learn(lambda: pairs, min_count=1, iterations=6).log_likelihoods
    assert len(history) == 6
    assert all(later >= earlier - 1e-9 for earlier, later in pairwise(history))


def test_em_gives_an_ambiguous_word_to_the_origin_that_other_pairs_support():
    unclear = pair(DOGS, "hounds bark loudly")
    pairs = [unclear, pair(DOGS, "big hounds bark loudly"), pair(DOGS, "dogs bark loudly")]
    early, late = (learn(lambda: pairs * 2, iterations=n) for n in (1, 20))
    assert late.log_likelihoods[-1] > early.log_likelihoods[-1]
    assert late.row("SubFT", "dogs/NNS")["hounds"] >= 2
    assert "hounds" not in late.row("SubFT", "big/JJ")


def test_every_table_learns_from_its_operation():
    pairs = [pair(AUGUST, *AUGUST_SIMPLE), pair(TODAY, "dogs bark today"), pair(CROWD, "many came to town")]
    pairs.append(pair(AUGUST, "August was the sixth month in the old Roman calendar which started in 735BC"))
    model = learn(lambda: pairs, min_count=1, iterations=20)
    assert model.row("SFT", "SBAR 2 which") == {"true": 1, "false": 1}
    assert model.row("BDFT", "WHNP which") == {"true": 1}
    assert model.row("CFT", "gov_nsubj VP(VBD)") == {"left": 1}
    assert model.row("DFT", "NP DT JJ JJ NN")["1101"] == pytest.approx(2, abs=0.1)
    assert model.row("DFT", "NP>JJ roman") == pytest.approx({"0": 2, "1": 1}, abs=0.1)
    assert model.row("RFT", "ST NP NP VP") == {"1 2 0": 1}
    assert model.substitutes("ancient/JJ") == ["old"]
    assert model.substitutes("a large number") == ["many"]


def test_a_lost_ligature_is_no_substitute():
    notation = DOGS.replace("big", "fluffy")
    pairs = [pair(notation, f"{word} dogs bark loudly") for word in ("uffy", "soft")] * 2
    assert learn(lambda: pairs).substitutes("fluffy/JJ") == ["soft"]


def test_a_pronoun_counts_as_a_copy():
    pairs = [pair(HOSPITAL, "The hospital treats sick children from the valley", "It opened in March")]
    model = learn(lambda: pairs, min_count=1)
    assert model.row("CFT", "gov_nsubj VP(VBD)") == {"left": 1}
    assert model.substitutes("the hospital") == []


def test_a_split_may_give_the_noun_to_the_clause_and_the_pronoun_to_the_rest():
    pairs = [pair(HOSPITAL, "The hospital opened in March", "It treats sick children from the valley")]
    model = learn(lambda: pairs, min_count=1, unexplained=1e-6)
    assert model.row("CFT", "gov_nsubj VP(VBD)") == {"left": 1}
    assert list(model.row("DFT", "ST NP ,VP")) == ["11"]


def test_a_sentence_that_adds_new_matter_is_no_split():
    pairs = [pair(DOGS, "big dogs bark", "cats never do so")]
    assert learn(lambda: pairs, min_count=1).pairs_used == 1


@pytest.mark.parametrize(
    ("entry", "expected"),
    [
        (("SFT", "S 1 and", "true"), 0.5),
        (("CFT", "acl VP", "left"), 0.25),
        (("DFT", "NP DT JJ NN", "101"), 1 / 6),
    ],
)
def test_training_starts_from_the_papers_values(entry, expected):
    assert math.exp(initial_probability(entry)) == pytest.approx(expected)


def test_a_model_is_stored_exactly_and_always_alike():
    first, second = (learn(lambda: [pair(AUGUST, *AUGUST_SIMPLE)] * 2, vouched=False) for _ in range(2))
    assert first.to_bytes() == second.to_bytes()
    assert Model.from_bytes(first.to_bytes()) == first


@pytest.mark.parametrize(
    ("version", "message"), [(tables.FORMAT_VERSION, "damaged"), (tables.FORMAT_VERSION + 1, "Upgrade")]
)
def test_a_damaged_or_newer_model_is_refused(version, message):
    with pytest.raises(ModelError, match=message):
        Model.from_bytes(storage.pack(tables.KIND, version, {"tables": {}}))


@pytest.mark.parametrize("pairs", [[], [pair(DOGS, "cats purr")]])
def test_pairs_with_nothing_to_learn_are_refused(pairs):
    with pytest.raises(SimplifyError, match="can be learned from"):
        learn(lambda: pairs)


@pytest.mark.parametrize(
    "setting", [{"iterations": 0}, {"min_count": 1.5}, {"min_overlap": 2}, {"unexplained": 0}]
)
def test_a_bad_training_setting_is_named(setting):
    with pytest.raises(SimplifyError, match=next(iter(setting))):
        learn(list, **setting)
