"""Learn swaps, phrases included, from what editors replaced. They are written as a rule file."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence

from spacy_simplify.grammar.grammar import Grammar
from spacy_simplify.grammar.rule_files import FORMAT_VERSION, read_file
from spacy_simplify.grammar.swap_lines import sides
from spacy_simplify.lexicon.classes import FUNCTION_WORDS
from spacy_simplify.lexicon.inflection import AUXILIARY_LEMMAS, base_form, inflect
from spacy_simplify.lexicon.tables import commonness
from spacy_simplify.readability.syllables import count_syllables
from spacy_simplify.selection.invariants import violation
from spacy_simplify.selection.task import Task
from spacy_simplify.syntax import clauses
from spacy_simplify.syntax.sentence import Word
from spacy_simplify.training.judging.precedents import MADE, Precedent

LONGEST_SOURCE, LONGEST_TARGET = 5, 3
FEWEST_TIMES, LEAST_SHARE = 2, 0.15
NOTE = "# Learned from the plain pairs by `spacy project run learn-swaps`."
RARER_BY = 0.7
"""In Zipf units: what makes a word of the same length a harder one."""


def mine(precedents: Sequence[Precedent], caveats: str) -> str:
    """The text of a rule file. `caveats` are the NEVER and DOUBT lines that its swaps share."""
    seen = Counter(line for precedent in precedents for line in set(_lines(precedent)))
    lines = [line for line, count in seen.items() if count >= FEWEST_TIMES]
    head = f"FORMAT {FORMAT_VERSION}\n{NOTE}\n\nSWAPS plain\n{caveats}\n"
    grammar = Grammar([read_file(head + "\n".join(lines), "learned")])
    outcomes: dict[int, Counter[str]] = defaultdict(Counter)
    for precedent in precedents:
        task = Task(precedent.sentence, ("substitute",))
        for proposal in grammar.propose(task):
            if not proposal.exception and proposal.candidate and not violation(proposal.candidate, task):
                number = int(proposal.place.rpartition(":")[2]) - head.count("\n") - 1
                outcomes[number][precedent.verdict_on_swap(proposal.candidate.changes[0])] += 1
    kept = sorted(lines[number] for number, counts in outcomes.items() if _is_usual(lines[number], counts))
    return head + "".join(f"{line}\n" for line in kept)


def _is_usual(line: str, outcomes: Counter[str]) -> bool:
    """Words also go when a sentence is turned round, so a swap that only drops some needs more support."""
    swap = sides(line)
    only_drops = set(swap.target) <= set(swap.source)
    fewest, share = (2 * FEWEST_TIMES, 3 * LEAST_SHARE) if only_drops else (FEWEST_TIMES, LEAST_SHARE)
    return outcomes[MADE] >= max(fewest, share * (outcomes.total() + 2))


def _lines(precedent: Precedent) -> Iterator[str]:
    for run, new in precedent.replacements():
        old = precedent.sentence.words[run.start : run.stop]
        if len(old) <= LONGEST_SOURCE and len(new) <= LONGEST_TARGET and _is_easier(new, old):
            if all(text.replace("-", "", 1).isalpha() for text in (*(word.lower for word in old), *new)):
                yield _line(old, list(new))


def _is_easier(new: Sequence[str], old: Sequence[Word]) -> bool:
    words = [word.lower for word in old]
    saved = _syllables(words) - _syllables(new)
    is_commoner = min(map(commonness, new)) >= min(map(commonness, words)) + RARER_BY
    if any(word.tag in ("RB", "JJ") and word.lower not in new for word in old) and set(new) <= set(words):
        return False
    is_rewording = not FUNCTION_WORDS.issuperset(words) or len(words) > 2
    return is_rewording and (saved > 0 or is_commoner and saved + len(new) - len(words) >= 0)


def _syllables(words: Iterable[str]) -> int:
    return sum(map(count_syllables, words))


def _line(old: Sequence[Word], new: list[str]) -> str:
    """A verb or noun is written as its lemma if its substitute has the same inflection."""
    source = [word.lower for word in old]
    is_verb = old[0].tag.startswith("VB") and old[0].lower not in AUXILIARY_LEMMAS and old[0].lemma != "be"
    place = 0 if is_verb else -1
    word, tag = old[place], clauses.true_tag(old[place]) or old[place].tag
    lemma = base_form(new[place], tag)
    inflects = inflect(lemma, tag) == new[place] and new[place] not in FUNCTION_WORDS - {"have", "do"}
    if (is_verb or word.tag in ("NN", "NNS")) and inflects and commonness(inflect(lemma, "VBZ")) > 2:
        source[place], new[place] = f"{word.lemma}/{'V' if is_verb else 'N'}", lemma
    elif len(old) == 1 and word.tag in ("JJ", "RB"):
        source[0] += f"/{word.tag[0]}"
    elif len(old) == 1:
        return f"{source[0]} > {' '.join(new)} : @{word.tag}"
    return f"{' '.join(source)} > {' '.join(new)}"
