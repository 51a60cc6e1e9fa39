"""What concise mode may drop: phrases without which the rest is still true and whole."""

from spacy_simplify.selection.guard import doubt
from spacy_simplify.selection.guard.deletions import adjuncts, asides, details, modifiers
from spacy_simplify.selection.guard.deletions.limits import is_needed
from spacy_simplify.syntax import clauses
from spacy_simplify.syntax.sentence import Sentence

TESTS = {
    "advmod": (modifiers.adverb,),
    "amod": (modifiers.adjective,),
    "relcl": (asides.aside,),
    "appos": (asides.aside, asides.second_name),
    "acl": (asides.aside,),
    "prep": (adjuncts.adjunct, details.last_phrase, details.first_phrase, details.examples),
    "agent": (details.last_phrase,),
    "conj": (adjuncts.clause, asides.second_name),
    "advcl": (adjuncts.clause, details.first_phrase),
}


def optional_phrases(sentence: Sentence) -> dict[tuple[int, ...], str]:
    """The word indices of each phrase that may go from a well-parsed plain statement."""
    found = {title: "title" for word in sentence.words if (title := modifiers.title(word, sentence))}
    for word in sentence.words:
        if word.dep == "pobj" and (kind := details.kind_of_place(word, sentence)):
            found[kind] = "kind"
        if word.dep not in TESTS or word.head is None or word.index in sentence.bracketed or word.is_punct:
            continue
        if (
            any(test(word, word.head, sentence) for test in TESTS[word.dep])
            and doubt.is_unbroken(word, sentence)
            and not is_needed(word, sentence)
            and not doubt.is_in_doubt(word, sentence)
        ):
            words = [other.index for other in sentence.phrase(word) if not other.is_punct]
            conjunction = clauses.conjunction_before(word, sentence) if word.dep == "conj" else None
            found[tuple(sorted({*words, *([conjunction.index] if conjunction else [])}))] = word.dep
    return found
