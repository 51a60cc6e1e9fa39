"""Signs that a parse is wrong. The judge learns what each is worth."""

from collections.abc import Iterator
from functools import lru_cache

from spacy_simplify.lexicon.tables import commonness
from spacy_simplify.syntax import clauses
from spacy_simplify.syntax.sentence import Sentence, Word

CLAUSE_LABELS = (
    "ROOT",
    "conj",
    "ccomp",
    "advcl",
    "relcl",
    "acl",
    "pcomp",
    "parataxis",
    "csubj",
    "csubjpass",
    *clauses.AUXILIARIES,
)


def signs(phrase: Word, sentence: Sentence) -> Iterator[str]:
    """A fault in a phrase or beside it matters more than one elsewhere."""
    for name, word in _oddities(sentence):
        yield f"odd {name}"
        if phrase.first <= word.index <= phrase.last or word.head is phrase.head or word is phrase.head:
            yield from ("odd nearby", f"odd nearby {name}")


@lru_cache(maxsize=8)
def _oddities(sentence: Sentence) -> list[tuple[str, Word]]:
    words = (word for word in sentence.words if not word.is_punct and word.index not in sentence.bracketed)
    return [(name, word) for word in words if (name := _oddity(word))]


def _oddity(word: Word) -> str | None:
    if word.dep == "dep":
        return "unlabelled"
    if word.head is None and not (word.is_verb and clauses.is_full_clause(word)):
        return "no main clause"
    if word.dep == "cc" and word.head is not None and word.head.index < word.index:
        return (
            None
            if any(other.index > word.index for other in word.head.dependents("conj"))
            else "joins nothing"
        )
    if word.dep == "conj" and word.head is not None and word.is_verb != word.head.is_verb:
        return "unlike conjuncts"
    if word.dep == "prep" and not word.children:
        return "bare preposition"
    if word.tag in clauses.FINITE_TAGS and word.dep not in CLAUSE_LABELS:
        return "finite verb out of place"
    if not word.children:
        return (
            "rare adverb"
            if word.tag == "RB" and not word.lower.endswith("ly") and commonness(word.lower) < 3.5
            else None
        )
    subjects = word.dependents(*clauses.SUBJECTS)
    if len(subjects) > 1 or len(word.dependents("dobj")) > 1:
        return "two of one role"
    if not subjects:
        return (
            "no subject"
            if word.dep in ("ccomp", "relcl", "advcl") and word.tag in clauses.FINITE_TAGS
            else None
        )
    if not word.is_verb:
        return "subject of no verb"
    is_single = subjects[0].tag in ("NN", "NNP") and not subjects[0].dependent("conj")
    disagrees = clauses.verb_number(word) == (
        "plural" if is_single else "singular" if subjects[0].tag == "NNS" else ""
    )
    return "disagreement" if disagrees else None
