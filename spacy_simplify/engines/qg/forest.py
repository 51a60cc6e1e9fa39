"""All rewrites of a sentence, packed: choices between options, which hold pieces and further choices."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from spacy_simplify.syntax.candidate import Candidate, Change, Piece


@dataclass(frozen=True)
class Objective:
    """Equation (1a). `rewrite_penalty` weighs the log-probabilities g, and is 1 in the paper."""

    wps: float
    spw: float
    rewrite_penalty: float

    def value(self, option: Option) -> float:
        """An option's own share of g + h_w + h_sy."""
        h_w = self.wps * bool(option.auxiliary) - option.words
        h_sy = self.spw * option.words - option.syllables
        return self.rewrite_penalty * option.log_probability + h_w + h_sy


@dataclass(eq=False, slots=True)
class Option:
    """One way to word a stretch of the tree. `words` and `syllables` count its own pieces only."""

    main: tuple[Piece | Choice, ...]
    words: int
    syllables: int
    log_probability: float = 0.0
    change: Change | None = None
    auxiliary: tuple[Piece | Choice, ...] = ()
    auxiliary_first: bool = False

    def choices(self) -> Iterator[Choice]:
        return (part for part in (*self.main, *self.auxiliary) if isinstance(part, Choice))


@dataclass(eq=False, slots=True)
class Choice:
    """The first option changes nothing. Options that exclude each other may share a later choice."""

    options: list[Option]


Selection = Mapping[Choice, Option]


def all_choices(root: Choice) -> list[Choice]:
    """Every choice once, each after all that it holds."""
    ordered: dict[Choice, None] = {}

    def visit(choice: Choice) -> None:
        if choice not in ordered:
            for option in choice.options:
                for inner in option.choices():
                    visit(inner)
            ordered[choice] = None

    visit(root)
    return list(ordered)


def chosen_options(root: Choice, selection: Selection) -> list[Option]:
    options = [selection[root]]
    for option in options:
        options.extend(selection[choice] for choice in option.choices())
    return options


def total_value(root: Choice, selection: Selection, objective: Objective) -> float:
    """The objective, with `wps` for the main sentence."""
    return objective.wps + sum(map(objective.value, chosen_options(root, selection)))


def read_off(root: Choice, selection: Selection, objective: Objective) -> Candidate:
    changes = tuple(option.change for option in chosen_options(root, selection) if option.change)
    return Candidate(tuple(_sentences((root,), selection)), changes, total_value(root, selection, objective))


def _sentences(parts: tuple[Piece | Choice, ...], selection: Selection) -> list[tuple[Piece, ...]]:
    """One sentence, with the auxiliary sentences that its options put before and after it."""
    before: list[tuple[Piece, ...]] = []
    after: list[tuple[Piece, ...]] = []
    pieces: list[Piece] = []
    pending = list(reversed(parts))
    while pending:
        part = pending.pop()
        if isinstance(part, Piece):
            pieces.append(part)
            continue
        option = selection[part]
        pending += reversed(option.main)
        if option.auxiliary:
            (before if option.auxiliary_first else after).extend(_sentences(option.auxiliary, selection))
    return [*before, tuple(pieces), *after]
