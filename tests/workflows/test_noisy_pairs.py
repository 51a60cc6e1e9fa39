"""Small corpora with a house style, among accidents of the kinds that real pairs have."""

import random
import re
from itertools import product

import pytest

import spacy_simplify
from spacy_simplify.corpus.pair_files import write_pairs
from spacy_simplify.corpus.readers import Pair
from spacy_simplify.training.job import train
from spacy_simplify.training.trial import hold_out

PEOPLE = ("farmer", "teacher", "council", "school", "driver", "doctor")
THINGS = ("boat", "field", "table", "horse", "house", "lamp")
DAYS = ("Monday", "Friday", "Sunday")
ACCIDENTS = {
    "slips": lambda target, draw: target.replace(" the ", draw.choice([" it is a ", " some ", " of "])),
    "additions": lambda target, draw: f"{target} It was {draw.choice(['cheap', 'sold later', 'red'])}.",
    "losses": lambda target, draw: re.sub(r" on \w+", "", target).replace("The", draw.choice(["No", "One"])),
}


def corpus(accident):
    """The house says "acquired", where the bundled list says "bought"."""
    draw = random.Random(0)
    for number, (person, thing, day) in enumerate(product(PEOPLE, THINGS, DAYS)):
        source = f"The {person} purchased the {thing} on {day}."
        target = source.replace("purchased", "acquired")
        yield {"source": source, "target": ACCIDENTS[accident](target, draw) if number % 17 == 3 else target}


@pytest.mark.parametrize(
    ("engine", "accident"),
    [
        ("combined", "slips"),
        ("combined", "losses"),
        ("sdig", "additions"),
        ("tsm", "slips"),
        ("phrase", "losses"),
    ],
)
def test_the_style_is_learned_and_the_accidents_are_not(engine, accident, tmp_path):
    write_pairs(tmp_path / "pairs.jsonl", corpus(accident))
    lines = []
    train(engine, [tmp_path / "pairs.jsonl"], tmp_path, report=lines.append)
    report = "\n".join(lines)

    nlp = spacy_simplify.load(engine=engine, model=str(tmp_path))
    assert nlp("The club purchased the van in May.")._.simplified == "The club acquired the van in May."
    before, after = map(
        float, re.search(r"10 held-out pairs: (\S+) before training, (\S+) after", report).groups()
    )
    assert after > before
    assert re.search(r'Swaps learned: 1, such as "purchased" to "acquired" \(\d+ of 108\)', report)
    if accident == "slips":
        assert re.search(r'left out \(editors mostly kept the words\).*the" to .*\(\d of \d+\)', report)


def test_rewrites_of_one_source_are_held_out_together():
    pairs = [Pair(f"Room {number} is free.", target) for number in range(100) for target in "ab"]
    seen, held = hold_out(pairs)
    assert (len(seen), len(held)) == (180, 20)
    assert {pair.source for pair in seen}.isdisjoint(pair.source for pair in held)
    assert hold_out(pairs[2:]) == (pairs[2:], [])
