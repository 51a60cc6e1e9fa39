"""What a matched swap writes, inflected to fit."""

from spacy_simplify.grammar.matching import Match
from spacy_simplify.grammar.rules import Swap
from spacy_simplify.grammar.swap_lines import FIRST, SLOT, WORD
from spacy_simplify.lexicon.inflection import inflect, is_known_verb
from spacy_simplify.syntax import clauses
from spacy_simplify.syntax.candidate import Change, substitution
from spacy_simplify.syntax.sentence import Sentence, Word


def swapped(swap: Swap, match: Match, sentence: Sentence) -> Change | None:
    """None if the form of the new word is in doubt."""
    start, head = match.bindings[FIRST], sentence.words[match.bindings[WORD]]
    words, target = sentence.words[start : start + len(swap.source)], list(swap.target)
    if swap.word_class in ("V", "N"):
        tag, place = clauses.true_tag(head), -1 if swap.word_class == "N" else 0
        # A word that is tagged as a plural but spelled as a singular has no sure number.
        if not tag or tag == "NNS" and head.lower == head.lemma:
            return None
        target[place] = inflect(target[place], tag)
    for place, text in enumerate(target):
        if text[0] == SLOT:
            slot = next(word for word, wanted in zip(words, swap.source, strict=True) if wanted[0] == SLOT)
            target[place] = _carried_over(slot, text[1:])
    return substitution(match.rule.name, words, target) if all(target) else None


def _carried_over(word: Word, tag: str) -> str:
    """The word in a slot, in a new form if a tag is given: "capable of [flying]" -> "able to [fly]".

    Empty if the form is in doubt, or if a second verb would keep the old one.
    """
    if not tag:
        return "" if word.is_punct else word.lower
    is_alone = not word.dependent("conj", "cc") and not (word.head and word.head.dependent("conj"))
    return inflect(word.lemma, tag) if is_alone and is_known_verb(word.lemma) else ""
