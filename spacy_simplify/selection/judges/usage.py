"""What is known of each swap: beside which words it was made or left, and labelled right or wrong."""

import math
import operator
import zlib
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache

from spacy_simplify.lexicon.tables import commonness, word_tables
from spacy_simplify.readability.syllables import count_syllables
from spacy_simplify.selection.judges.evidence import Evidence
from spacy_simplify.selection.judges.fluency import log_probability
from spacy_simplify.selection.wording import Wording
from spacy_simplify.syntax import clauses
from spacy_simplify.syntax.sentence import Sentence, Word

SOURCES = ("pairs", "labels")
NOTHING = (0.0, 0.0, 0.0, 0.0)
Tally = tuple[float, ...]
"""The times for and against, in each of `SOURCES`."""
LN_10 = math.log(10)
FIRMNESS = 2.0
"""How many cases in a context it takes to weigh as much as the swap's record as a whole."""


@dataclass(frozen=True)
class Usage:
    tallies: Mapping[int, Tally]
    """By the checksum of a swap and a context."""

    def evidence(self, wording: Wording, without: "Usage | None" = None) -> Evidence:
        """In training, `without` is the part of the tallies that the case's own label is in."""
        found = _circumstances(wording)
        rows = [(name, self._tally(key, without)) for name, key in contexts(wording)]
        for source, place in zip(SOURCES, (0, 2), strict=True):
            rate, shifts = 0.5, []
            for name, row in rows:
                good, bad = row[place], row[place + 1]
                if name in ("words", "swap"):
                    rate = (good + 0.5) / (good + bad + 1)
                    found |= {
                        f"{source} {name} for": good,
                        f"{source} {name} against": bad,
                        f"{source} {name} rate": rate,
                    }
                elif good + bad > 0.01:
                    shifts.append(
                        _log_odds((good + FIRMNESS * rate) / (good + bad + FIRMNESS)) - _log_odds(rate)
                    )
                    found |= {f"{source} {name} for": good, f"{source} {name} shift": shifts[-1]}
            found[f"{source} contexts known"] = len(shifts)
            found[f"{source} worst context"] = min(shifts, default=0.0)
            found[f"{source} odds"] = _log_odds(rate) + sum(shifts) / 2
        return found

    def _tally(self, key: int, without: "Usage | None") -> Tally:
        tally = self.tallies.get(key, NOTHING)
        return tuple(map(operator.sub, tally, without.tallies.get(key, NOTHING))) if without else tally


def _log_odds(share: float) -> float:
    return math.log(share / (1 - share))


def contexts(wording: Wording) -> list[tuple[str, int]]:
    """A swap is known by its words and not by its rule, so any engine's can be judged."""
    change, sentence = wording.change, wording.sentence
    words = sentence.words[change.words[0] : change.words[-1] + 1]
    old, top = " ".join(word.lemma for word in words), _top(words)
    stem = wording.revision.verb or change.substitute[0].removesuffix("s")
    swap = f"{old} {top.tag[:2]}>{stem} {' '.join(change.substitute[1:]).removesuffix('s')}"
    named = [
        ("words", f"{old} {top.tag[:2]}"),
        ("swap", swap),
        *((name, f"{swap} {name} {value}") for name, value in _neighbours(words, top, wording)),
    ]
    return [(name, zlib.crc32(text.encode())) for name, text in named]


def _top(words: tuple[Word, ...]) -> Word:
    return next((word for word in words if not word.is_punct and word.head not in words), words[0])


def _neighbours(words: tuple[Word, ...], top: Word, wording: Wording) -> Iterator[tuple[str, str]]:
    sentence = wording.sentence
    for name, index in (("before", words[0].index - 1), ("after", words[-1].index + 1)):
        word = sentence.words[index] if 0 <= index < len(sentence.words) else None
        yield from ((name, word.lemma if word else ""), (f"tag {name}", word.tag if word else ""))
    below = [child for word in words for child in word.children if child not in words]
    complements = sorted(
        child.lower if child.dep in ("prep", "det") else child.dep
        for child in below
        if child.dep not in ("advmod", "aux", "advcl", "nsubj", "mark", "cc")
    )
    yield from (
        ("role", top.dep),
        ("form", f"{top.tag} {top.is_verb and clauses.is_passive(top)}"),
        ("frame", " ".join(complements)),
    )
    if top.head is not None:
        yield "head", (top.head.head or top.head).lemma if top.dep == "pobj" else top.head.lemma
    partners = (child for child in below if child.dep in ("dobj", "nsubjpass", "pobj", "compound", "amod"))
    if partner := next(partners, top.head if top.dep == "acl" else None):
        yield "partner", partner.lemma
    if top.is_verb and (subject := clauses.referent_of_subject(top)):
        yield "subject", subject.lemma


def _circumstances(wording: Wording) -> Evidence:
    change, sentence, new = wording.change, wording.sentence, list(wording.change.substitute)
    first, last = change.words[0], change.words[-1]
    words = sentence.words[first : last + 1]
    old, top = [word.lower for word in words], _top(words)
    history = [word.lower for word in sentence.words[max(first - 2, 0) : first]]
    following = [word.lower for word in sentence.words[last + 1 : last + 3]]
    own = [log_probability(history, run) for run in (old, new)]
    onward = [log_probability([*history, *run], following) for run in (old, new)]
    openings, rarity, is_legal = _surroundings(sentence)
    stem = (wording.revision.verb or new[-1])[:5]
    terms = word_tables().fixed_terms
    names = (
        f"list {wording.proposal.place.rpartition('/')[2].partition('.')[0]}",
        f"tag {top.tag}",
        f"role {top.dep}",
        *(f"has {child.dep}" for child in top.children),
        *(f"doubt {name}" for name in wording.proposal.doubts),
        f"after {sentence.words[min(last + 1, len(sentence.words) - 1)].tag}",
        f"before {sentence.words[first - 1].tag if first else ''}",
    )
    return dict.fromkeys(names, 1.0) | {
        "old words": len(old),
        "new words": len(new),
        "only drops": set(new) <= set(old),
        "syllables saved": sum(map(count_syllables, old)) - sum(map(count_syllables, new)),
        "old commonness": min(map(commonness, old)),
        "new commonness": min(map(commonness, new)),
        "fluency before": own[1] - own[0],
        "fluency after": onward[1] - onward[0],
        "old bond before": own[0] + LN_10 * (9 - commonness(old[0])),
        "new bond before": own[1] + LN_10 * (9 - commonness(new[0])),
        "new word is near": openings[stem] > any(word.startswith(stem) for word in old)
        and commonness(stem) < 6,
        "old word recurs": openings[top.lower[:5]] > 1,
        "makes a term": f"{new[-1]} {''.join(following[:1])}" in terms
        or f"{''.join(history[-1:])} {new[0]}" in terms,
        "beside a name": any(word.is_name for word in (*top.children, top.head or top)),
        "rarity around": rarity,
        "legal": is_legal,
    }


@lru_cache(maxsize=8)
def _surroundings(sentence: Sentence) -> tuple[Counter[str], float, bool]:
    """How its words begin, how rare its nouns are, and whether it reads like law."""
    rarities = [7 - commonness(word.lower) for word in sentence.words if word.is_noun]
    is_legal = any(word.lower in ("shall", "§", "section", "subsection", "act") for word in sentence.words)
    return Counter(word.lower[:5] for word in sentence.words), sum(rarities) / (1 + len(rarities)), is_legal
