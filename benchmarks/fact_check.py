"""How much seeded damage `compare` finds in faithful rewrites, and how many sound ones it flags.

python benchmarks/fact_check.py assets --split tune
python benchmarks/fact_check.py assets --split train --size 1000 --show
"""

import random
import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

import typer
from fact_damage import DAMAGES

import spacy_simplify
from spacy_simplify.corpus.plain_pairs import read_plain_pairs
from spacy_simplify.corpus.readers import Pair
from spacy_simplify.facts.differences import Difference

DOCUMENT = 10
"""Pairs to a document."""


def main(
    assets: Path,
    split: str = "tune",
    size: int = 1000,
    seed: int = 0,
    show: Annotated[bool, typer.Option(help="Print the errors. Only for train.")] = False,
) -> None:
    if show and split != "train":
        raise typer.BadParameter("Only the errors on train may be read.")
    chance = random.Random(seed)
    pairs = [pair for pair in read_plain_pairs(assets, split)[0] if pair.source != pair.target]
    pairs = chance.sample(pairs, min(size, len(pairs)))
    sound = []
    for pair in pairs:
        if not (found := check(pair.source, pair.target)):
            sound.append(pair)
        elif show:
            print("FLAGGED", *map(described, found), f"\n  {pair.source}\n  {pair.target}")
    print(f"undamaged pairs flagged: {share(len(pairs) - len(sound), len(pairs))}")
    # Damage goes only into pairs without a finding, so that a false alarm never counts as a find.
    tried, caught = Counter[str](), Counter[str]()
    for name, source, damaged, note in damaged_texts(sound, chance):
        tried[name] += 1
        caught[name] += (is_found := bool(check(source, damaged)))
        if show and not is_found:
            print(f"MISSED {name}: {note}")
    for name in sorted(tried):
        print(f"{name}: {share(caught[name], tried[name])}")
    print(f"all damage: {share(caught.total(), tried.total())}")
    print(f"mean of the kinds: {sum(caught[name] / tried[name] for name in tried) / len(tried):.1%}")
    alarms = sum(len(check(*joined(part))) for part in documents(sound))
    print(f"findings in {len(sound) // DOCUMENT} documents of {DOCUMENT} sound pairs: {alarms}")


def damaged_texts(pairs: list[Pair], chance: random.Random) -> Iterator[tuple[str, str, str, str]]:
    """Each kind of damage once in every pair that has a place for it, and a sentence in every document."""
    for pair in pairs:
        for name, (pattern, damage) in DAMAGES.items():
            if places := list(re.finditer(pattern, pair.target)):
                place = chance.choice(places)
                before, new, after = (
                    place.string[: place.start()],
                    damage(place, chance),
                    place.string[place.end() :],
                )
                yield (
                    name,
                    pair.source,
                    before + new + after,
                    f"\n  {pair.source}\n  {before}[{place[0]}|{new}]{after}",
                )
    for part in documents(pairs):
        source, target = joined(part)
        if not check(source, target):
            lost = chance.choice(part)
            yield "sentence lost", source, joined([one for one in part if one is not lost])[1], lost.source


def documents(pairs: list[Pair]) -> list[list[Pair]]:
    return [pairs[start : start + DOCUMENT] for start in range(0, len(pairs) - DOCUMENT + 1, DOCUMENT)]


def joined(pairs: list[Pair]) -> tuple[str, str]:
    return " ".join(pair.source for pair in pairs), " ".join(pair.target for pair in pairs)


def check(source: str, edited: str) -> tuple[Difference, ...]:
    return spacy_simplify.compare(source, edited).differences


def described(found: Difference) -> str:
    return f"{found.kind}[{'|'.join(one.text[:40] if one else '' for one in (found.source, found.edited))}]"


def share(count: int, total: int) -> str:
    return f"{count} of {total} ({count / total:.1%})"


if __name__ == "__main__":
    typer.run(main)
