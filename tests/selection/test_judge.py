import random

import numpy as np
import pytest

from spacy_simplify import SimplifyError
from spacy_simplify.selection.judges.fast import FastJudge, bundled_judge
from spacy_simplify.selection.judges.trees import Trees
from spacy_simplify.selection.planner import Machinery, Planner
from spacy_simplify.selection.protection import Protection
from spacy_simplify.selection.settings import Settings
from spacy_simplify.syntax.sentence import read_sentence
from spacy_simplify.training.judging import fitting, job, labels
from spacy_simplify.training.judging.precedents import LEFT, MADE, Precedent
from spacy_simplify.training.judging.swap_mining import mine

TEXT = (
    "The agency purchased approximately 300 vans, but most of them were never used. Staff may require "
    "additional training and should submit a request, which the manager will consider within a month."
)


def test_a_higher_threshold_makes_fewer_changes(simplify):
    made = {least: simplify("combined", TEXT, min_confidence=least).edits for least in (0.0, 0.8, 1.0)}
    assert len(made[0.0]) > len(made[0.8]) > len(made[1.0]) == 0
    assert all(0.8 <= edit.confidence < 1 for edit in made[0.8])
    assert {edit.confidence for edit in simplify("combined", TEXT, guard=False).edits} == {None}
    with pytest.raises(SimplifyError, match="min_confidence is 80"):
        simplify("combined", TEXT, min_confidence=80)


def test_any_object_with_confidences_can_judge(simplifier, parse):
    class OnlySplits:
        def confidences(self, proposals):
            return [float(each.change.kind == "split") for each in proposals]

    machinery = Machinery(simplifier("combined").machinery.engine, OnlySplits())
    sentence = read_sentence(next(parse(TEXT).sents))
    [plan] = Planner(machinery, Protection(TEXT), Settings()).plan([sentence])
    assert plan.chosen.text == sentence.text.replace(", but", ". But")


def test_confidences_are_calibrated_on_labels_that_the_trees_had_not_seen():
    chance, examples = random.Random(0), []
    for number in range(3000):
        risky = number % 3 == 0
        label = "B" if chance.random() < (0.6 if risky else 0.1) else "G"
        examples.append(fitting.Example({"risky": risky, "noise": chance.random()}, label, number))
    trees, held_out = fitting.fit(examples, 40)
    stored = Trees.from_record(trees.to_record())
    for case, share in (({"risky": 1}, 0.4), ({"new": 1}, 0.9)):
        confidences = stored.confidences([case | {"noise": noise} for noise in np.linspace(0, 1, 50)])
        assert confidences.mean() == pytest.approx(share, abs=0.04)
    assert np.mean(held_out) == pytest.approx(np.mean([each.label == "G" for each in examples]), abs=0.02)


@pytest.fixture
def precedent(parse):
    return lambda source, target: Precedent(
        read_sentence(parse(source)[:]), [token.text for token in parse(target)]
    )


def test_swaps_are_learned_with_their_inflection_and_complement(precedent):
    pairs = [
        precedent("The firm adhered to the rules.", "The firm followed the rules."),
        precedent("She adheres to the plan.", "She follows the plan."),
        precedent("We built a modest house.", "We built a small house."),
    ]
    assert mine(pairs, "").splitlines()[-1:] == ["adhere/V to > follow"]
    assert "modest" not in mine(pairs, "")
    unchanged = precedent("The paint adheres to the wall.", "The paint adheres to the wall.")
    assert "adhere" not in mine([*pairs, *[unchanged] * 20], "")


def test_a_judge_learns_the_sense_in_which_a_swap_holds(precedent, parse):
    def proposal(text):
        found = labels.open_proposals(read_sentence(parse(text)[:]), ["substitute"])
        return next(each for each in found if each.change.substitute == ("bought",))

    right, wrong = "{} purchased a car.", "{} purchased a victory."
    made = precedent(right.format("We"), "We bought a car.")
    assert made.verdict_on_swap(proposal(right.format("We")).change) == MADE
    assert (
        precedent(right.format("We"), right.format("We")).verdict_on_swap(proposal(right.format("We")).change)
        == LEFT
    )
    cases = [
        (proposal(frame.format(f"The {size} {who}")), label)
        for size in ("old", "young", "rich", "tired", "clever", "careful", "ambitious", "new")
        for who in ("man", "king", "baker", "captain", "merchant")
        for frame, label in ((right, "G"), (wrong, "B"))
    ]
    judge = FastJudge.from_bytes(job.train(job.read_editing([made]), cases)[0].to_bytes())
    car, victory = judge.confidences([proposal(frame.format("They")) for frame in (right, wrong)])
    assert car > 0.8 > 0.2 > victory


def test_the_bundled_judge_knows_every_family():
    assert set(bundled_judge().trees) == {"swaps", "structures", "deletions"}
