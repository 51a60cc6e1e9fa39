"""Brackets, and descriptions of a noun, that may go."""

from spacy_simplify.lexicon import classes
from spacy_simplify.selection.guard import antecedents, appositions, scope
from spacy_simplify.selection.guard.deletions.limits import RESERVATIONS, in_plain_clause
from spacy_simplify.syntax import clauses
from spacy_simplify.syntax.sentence import Sentence, Word

# A bracket that opens with one of these may say when the rest holds: "(in people with symptoms)".
LIMITING = classes.word_set(
    """in for when where while at after before under subject other provided depending outside apart aside tied
    joint jointly shared"""
)


def brackets(sentence: Sentence) -> list[tuple[int, ...]]:
    """Brackets that may go, whatever the parse: "Oslo (Norwegian: Oslo) is big" -> "Oslo is big"."""
    found, opened = [], []
    for word in sentence.words:
        if word.text in ("(", "["):
            opened.append(word.index)
        elif word.text in (")", "]") and opened:
            start = opened.pop()
            inside = sentence.words[start : word.index + 1]
            glued = (
                sentence.is_joined(start)
                or sentence.lower_at(word.index + 1).isalnum()
                and sentence.is_joined(word.index + 1)
            )
            limits = inside[1].lower in LIMITING or any(w.lower in RESERVATIONS for w in inside)
            limits = limits or (inside[1].lower == "or" and len(inside) > 6)
            if (
                not opened
                and start > 0
                and not glued
                and not limits
                and not _is_part_of_term(inside, sentence)
            ):
                if sentence.root not in inside and (
                    words := tuple(w.index for w in inside if not w.is_punct)
                ):
                    found.append(words)
    return found


def _is_part_of_term(inside: tuple[Word, ...], sentence: Sentence) -> bool:
    """ "the Police (Scotland) Act", "a [3,3] shift" and "most (60%) of" need their brackets."""
    before = sentence.words[inside[0].index - 1]
    after = sentence.words[min(inside[-1].index + 1, len(sentence.words) - 1)]
    # Square brackets round a word are an editor's, and stand for what the sentence needs.
    if inside[0].text == "[" and all(word.text.isalpha() for word in inside[1:-1]):
        return True
    if (
        before.lower in ("a", "an", "the")
        or before.text in clauses.DASHES
        or (before.lower in classes.QUANTIFIERS and after.lower == "of")
    ):
        return True
    is_label = len(inside) == 3 and (inside[1].tag == "CD" or inside[1].text.istitle() and after.is_name)
    return is_label and (after.is_noun or after.tag == "JJ")


def aside(word: Word, noun: Word, sentence: Sentence) -> bool:
    """A relative clause, appositive or participle between commas."""
    if word.dep == "appos" and _is_wider_place(word, noun, sentence):
        return True
    if word.dep != "appos" and (
        detail(word, noun, sentence)
        or (noun.dependent("amod", "compound") and antecedents.introduces(word, noun, sentence))
    ):
        return True
    if word.dep == "appos" and appositions.comment(word, sentence):
        return True
    if word.dep == "relcl" and clauses.is_aside(word, sentence) and clauses.is_final(word, sentence):
        return sentence.lower_at(word.first) != "that" and clauses.relative_word(word, sentence) is not None
    if not clauses.is_set_off(word, sentence) or noun.dependent("conj"):
        return False
    if word.dep == "appos" and noun.dep in ("conj", "appos"):
        return False
    if sentence.lower_at(word.first) in ("less", "minus", "plus", "net", "subject", "except"):
        return False
    # In "get the same pay, reckoned by the hour", the last words limit a general truth.
    if (
        word.dep == "acl"
        and noun.dep not in clauses.SUBJECTS
        and not noun.is_name
        and not clauses.is_past(noun)
    ):
        return False
    if antecedents.may_run_on(word, sentence) or word.dependent("cc", "conj") and word.dep == "appos":
        return False
    if word.dep == "appos":
        listed = len(noun.dependents("appos")) > 1 or word.dependent("appos") is not None
        described = word.tag in ("NN", "NNS") and word.first < word.last
        opens_as_description = (
            sentence.lower_at(word.first) in ("a", "an", "the", "one") or noun.dep in clauses.SUBJECTS
        )
        return (
            not listed
            and described
            and opens_as_description
            and (noun.is_name or noun.dep in clauses.SUBJECTS)
        )
    return (
        word.dep == "acl"
        and word.tag == "VBN"
        or clauses.relative_word(word, sentence) is not None
        and sentence.lower_at(word.first) != "that"
    )


def second_name(word: Word, noun: Word, sentence: Sentence) -> bool:
    """ "Lyme disease[, or borreliosis,] is", "Her father[, Tom Ames,] was"."""
    if (
        noun.dep not in clauses.SUBJECTS
        or noun.head is not sentence.root
        or word.dependent("conj", "appos", "cc")
    ):
        return False
    if len(noun.dependents("conj", "appos")) > 1 or clauses.mark_after(word, sentence) != ",":
        return False
    if word.dep == "conj":
        link = [sentence.lower_at(word.first - offset) for offset in (2, 1)]
        is_defined = noun.head is not None and noun.head.lemma == "be" and noun.head.dependent("attr")
        return link == [",", "or"] and bool(is_defined) and not noun.dependent("preconj")
    is_kin = noun.lemma in classes.PERSON_NOUNS and noun.tag == "NN" and noun.dependent("poss") is not None
    is_said_again = any(other.lower == word.lower for other in sentence.words[word.last + 1 :])
    return is_kin and word.is_name and clauses.mark_before(word, sentence) == "," and not is_said_again


def _is_wider_place(word: Word, noun: Word, sentence: Sentence) -> bool:
    """The last name of "in Ely, Cambridgeshire, England". One is kept, as it tells namesakes apart."""
    first = noun.head if noun.dep == "appos" else noun if len(noun.dependents("appos")) > 1 else None
    if (
        first is None
        or first.head is None
        or first.head.lower not in ("in", "at", "near")
        or first.dependent("conj")
    ):
        return False
    names = (
        word.is_name and noun.is_name and first.is_name and not word.dependent("conj", "cc", "det", "appos")
    )
    return names and clauses.mark_before(word, sentence) == "," and clauses.is_final(word, sentence)


def detail(word: Word, noun: Word, sentence: Sentence) -> bool:
    """The last phrase of a description: "is a village in Kent [near the coast]"."""
    predicate = next((other for other in (noun, *noun.ancestors()) if other.dep == "attr"), None)
    if (
        predicate is None
        or not scope.describes_named_subject(predicate)
        or not clauses.is_final(word, sentence)
    ):
        return False
    if (
        predicate.head is None
        or not in_plain_clause(predicate.head, sentence)
        or predicate.lemma in classes.EMPTY_NOUNS
    ):
        return False
    if (
        predicate.lemma in classes.PARTITIVE_NOUNS | {"term", "name", "word"}
        or sentence.lower_at(word.first) == "to"
    ):
        return False
    informative = predicate.dependent("amod", "compound") is not None or word.first > predicate.index + 2
    if word.dep == "prep":
        complement = word.dependent("pobj")
        placed = word.lower in ("in", "near", "on", "at") and complement is not None and complement.is_name
        return (
            placed
            and word.first > predicate.index + 2
            and (noun is predicate or noun.is_name or noun.lemma in classes.PLACE_NOUNS)
        )
    return (
        informative and noun is predicate and antecedents.described_subject(word, noun, sentence) is not None
    )
