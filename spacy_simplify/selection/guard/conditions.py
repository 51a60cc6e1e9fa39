"""What may be detached from a sentence that sets a condition."""

from spacy_simplify.selection.guard import scope
from spacy_simplify.syntax import clauses
from spacy_simplify.syntax.sentence import Sentence, Word


def unconditional_phrases(sentence: Sentence) -> list[Word]:
    """The heads of phrases whose cut leaves the condition with all that it governs."""
    return [word for word in sentence.words if _is_early_aside(word, sentence) or _turns(word, sentence)]


def _is_early_aside(word: Word, sentence: Sentence) -> bool:
    """In "The bridge, which opened in 1932, closes if it snows", the date holds in any weather."""
    noun = word.head
    if noun is None or word.dep not in ("relcl", "appos") or not clauses.is_set_off(word, sentence):
        return False
    opens = noun.first == 0 and noun.dep in clauses.SUBJECTS and noun.head is sentence.root
    return opens and clauses.is_definite(noun) and scope.is_plain_statement(sentence, word.last + 3)


def _turns(verb: Word, sentence: Sentence) -> bool:
    """In "Cholera can kill, but most patients recover if they drink", the condition stops at "but"."""
    if verb.dep != "conj" or verb.head is not sentence.root or not clauses.is_full_clause(verb):
        return False
    link = clauses.conjunction_before(verb, sentence)
    if link is None or link.lower not in ("but", "yet") or sentence.lower_at(link.index - 1) != ",":
        return False
    return scope.is_plain_statement(sentence, link.index)
