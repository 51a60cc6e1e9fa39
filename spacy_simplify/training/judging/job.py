"""From parsed pairs and labelled prose to a fast judge."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from spacy_simplify.corpus.prose import digest
from spacy_simplify.grammar.rule_files import read_rules
from spacy_simplify.selection.judges.fast import FAMILIES, FastJudge
from spacy_simplify.selection.wording import Wording
from spacy_simplify.syntax.sentence import Sentence
from spacy_simplify.training.judging import fitting
from spacy_simplify.training.judging.labels import Key, key_of, open_proposals
from spacy_simplify.training.judging.precedents import Precedent

ROUNDS = {"swaps": 260, "structures": 390, "deletions": 180}
FEWEST_LABELS = 5
"""A construction with fewer is one that the judge does not know."""
PROMISING = 0.88


@dataclass
class Editing:
    """What the editors of the pairs did with the bundled rules' proposals."""

    swaps: list[tuple[list[int], str]] = field(default_factory=list)
    structures: list[fitting.Example] = field(default_factory=list)


def read_editing(precedents: Iterable[Precedent]) -> Editing:
    found = Editing()
    for precedent in precedents:
        for wording in open_proposals(precedent.sentence, ("split", "reorder", "substitute")):
            if wording.change.kind == "substitute":
                found.swaps.append((fitting.context_keys(wording), precedent.verdict_on_swap(wording.change)))
            else:
                found.structures.append(
                    fitting.structure_example(wording, "G" if precedent.agrees_with(wording) else "B")
                )
    return found


def labelled(sentences: Iterable[Sentence], labels: Mapping[Key, str]) -> Iterator[tuple[Wording, str]]:
    known = {sentence for sentence, _ in labels}
    for sentence in (each for each in sentences if digest(each.text) in known):
        yield from (
            (each, labels[key]) for each in open_proposals(sentence) if (key := key_of(each)) in labels
        )


def train(editing: Editing, cases: Sequence[tuple[Wording, str]]) -> tuple[FastJudge, list[float]]:
    """The judge, and each case's confidence from trees that had not seen it."""
    places: dict[str, list[int]] = defaultdict(list)
    for place, (wording, _) in enumerate(cases):
        places[FAMILIES[wording.change.kind]].append(place)
    swaps = ((fitting.context_keys(cases[place][0]), cases[place][1]) for place in places.get("swaps", ()))
    usage = fitting.count_usage([*editing.swaps, *swaps])
    trees, held_out = {}, np.zeros(len(cases))
    for family, own in places.items():
        chosen = [cases[place] for place in own]
        examples = (
            fitting.swap_examples(chosen, usage)
            if family == "swaps"
            else [fitting.structure_example(*case) for case in chosen]
        )
        precedents = editing.structures if family == "structures" else ()
        trees[family], held_out[own] = fitting.fit(examples, ROUNDS[family], precedents)
    rules = [wording.proposal.rule for wording, _ in cases if wording.change.kind != "substitute"]
    known = frozenset(rule for rule in set(rules) if rules.count(rule) >= FEWEST_LABELS)
    return FastJudge(trees, usage, known), held_out.tolist()


def pruned(text: str, file: str, cases: Sequence[tuple[Wording, str]], confidences: Sequence[float]) -> str:
    """A word list without the swaps that the judge has nowhere come near to trusting. They only cost time."""
    trusted = (wording.proposal for (wording, _), c in zip(cases, confidences, strict=True) if c >= PROMISING)
    names = {proposal.rule for proposal in trusted}
    swaps = [rule for rule in read_rules(text, file) if rule.swap]
    useless = {rule.line for rule in swaps} - {rule.line for rule in swaps if rule.name in names}
    return "".join(
        line for number, line in enumerate(text.splitlines(keepends=True), 1) if number not in useless
    )
