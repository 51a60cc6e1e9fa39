"""What the ranker knows about one change in its sentence."""

import math

from spacy_simplify.lexicon.tables import commonness
from spacy_simplify.readability.language_model import END, START, bundled_model
from spacy_simplify.readability.syllables import count_syllables
from spacy_simplify.selection.guard import doubt
from spacy_simplify.syntax.candidate import Change
from spacy_simplify.syntax.sentence import Sentence, Word

Evidence = dict[str, float]


def evidence(change: Change, sentence: Sentence) -> Evidence:
    """Named values. The weight of a name such as "rule=..." says how often editors took that rule."""
    words = [word for index in change.words if not (word := sentence.words[index]).is_punct]
    top = next(word for word in words if word.head is None or word.head.index not in change.words)
    before, after = sentence.lower_at(change.words[0] - 1), sentence.lower_at(change.words[-1] + 1)
    found = {
        "bias": 1.0,
        f"relation={top.dep}": 1.0,
        "sentence length": math.log(len(sentence.words)) - 3,
        "doubtful parse": float(doubt.looks_misparsed(sentence)),
    }
    if change.kind == "substitute":
        return found | _substitution(change, words, top, sentence, before, after)
    found["length"] = math.log(len(words))
    if change.kind != "delete":
        return found | {f"rule={change.rule}": 1.0}
    return found | {
        "fluency": _fluency(change, sentence),
        "share of the sentence": len(words) / len(sentence.words),
        "information": sum(7 - commonness(word.lower) for word in words) / 20,
        "names": min(sum(word.is_name for word in words), 3) / 3,
        "numbers": float(any(word.tag == "CD" for word in words)),
        "place": change.words[0] / len(sentence.words),
        f"opener={words[0].lower if words[0].text.islower() or words[0].index == 0 else ''}": 1.0,
        f"marks={before if not before.isalnum() else 'word'} {after if not after.isalnum() else 'word'}": 1.0,
        f"governor={top.dep} {top.head.tag if top.head else ''}": 1.0,
    }


def _substitution(
    change: Change, words: list[Word], top: Word, sentence: Sentence, before: str, after: str
) -> Evidence:
    # Names differ between the grammars, so a substitution is known by its words.
    rule = f"{' '.join(word.lemma for word in words)}>{change.substitute[0][:4]}"
    partner = top.dependent("dobj", "nsubjpass") or top.head
    saved = sum(count_syllables(word.lower) for word in words) - sum(map(count_syllables, change.substitute))
    return {
        f"rule={rule}": 1.0,
        f"rule with={rule} {partner.lemma if partner else ''}": 1.0,
        f"rule after={rule} {before}": 1.0,
        f"rule before={rule} {after}": 1.0,
        "fluency": _fluency(change, sentence),
        "ease": min(map(commonness, change.substitute)) - min(commonness(word.lower) for word in words),
        "syllables saved": saved / 2,
    }


def _fluency(change: Change, sentence: Sentence) -> float:
    """How much likelier the next two words, and any substitute, become under the trigram model."""
    first, last = change.words[0], change.words[-1]
    history = [sentence.lower_at(index) or START for index in (first - 2, first - 1)]
    following = [sentence.lower_at(index) or END for index in (last + 1, last + 2)]
    old = [word.lower for word in sentence.words[first : last + 1]]
    if change.kind == "delete":
        gain = _log_probability(history, following) - _log_probability([*history, *old][-2:], following)
    else:
        gain = _log_probability(history, [*change.substitute, *following]) - _log_probability(
            history, [*old, *following]
        )
    return max(-3.0, min(3.0, gain / 4))


def _log_probability(history: list[str], words: list[str]) -> float:
    model, run = bundled_model(), [*history, *words]
    return sum(model.log_probability(run[n], run[n - 2 : n]) for n in range(2, len(run)))
