"""Signs that a parse is wrong, so that nothing should be built on its structure."""

from spacy_simplify.lexicon import classes
from spacy_simplify.lexicon.inflection import inflect
from spacy_simplify.lexicon.tables import commonness
from spacy_simplify.syntax import clauses
from spacy_simplify.syntax.sentence import Sentence, Word

ADVERB_ENDINGS = ("ly", "ward", "wards", "wise", "stream", "after", "by", "in", "of", "shore")
CLAUSE_LABELS = ("ROOT", "conj", "ccomp", "advcl", "relcl", "acl", "pcomp", "parataxis", "csubj", "csubjpass")


def looks_misparsed(sentence: Sentence) -> bool:
    return lacks_main_clause(sentence) or any(
        _is_odd(word, sentence) for word in sentence.words if not word.is_punct
    )


def lacks_main_clause(sentence: Sentence) -> bool:
    root = sentence.root
    if root is None or root.index in sentence.bracketed:
        return True
    return not root.is_verb or not clauses.is_full_clause(root) or _is_odd(root, sentence)


def is_in_doubt(word: Word, sentence: Sentence) -> bool:
    """Whether the parse looks wrong in a phrase, above it or beside it. A fault elsewhere does no harm."""
    near = (*word.subtree(), *(child for other in word.ancestors() for child in other.children))
    return any(_is_odd(other, sentence) for other in near)


def _is_odd(word: Word, sentence: Sentence) -> bool:
    if word.dep == "dep":
        if word.tag.startswith("W") or word.tag == "IN":
            return False
        return word.index not in sentence.bracketed
    # An unknown noun, such as "resolver", is often taken for an adverb.
    if (
        word.tag == "RB"
        and word.text.isalpha()
        and not word.lower.endswith(ADVERB_ENDINGS)
        and commonness(word.lower) < 3.5
    ):
        return word.index not in sentence.bracketed
    if word.dep == "cc" and word.lower == "but" and word.head is not None and word.head.index < word.index:
        return not any(other.index > word.index for other in word.head.dependents("conj"))
    if _is_part_of_noun(word, sentence):
        return True
    subjects = word.dependents("nsubj", "nsubjpass", "csubj", "csubjpass")
    if subjects and subjects[0].lower == "i" and word.lower == "are" and not subjects[0].dependent("conj"):
        return True
    if subjects and word.tag == "VBD" and _has_stray_comma(subjects[0], word, sentence):
        return True
    if len(subjects) > 1 or len(word.dependents("dobj")) > 1:
        return True
    if subjects and word.is_noun:
        return not _is_small_clause(word, subjects[0], sentence)
    if (
        subjects
        and clauses.verb_number(word) == "plural"
        and subjects[0].tag in ("NN", "NNP")
        and not subjects[0].dependent("conj")
    ):
        return subjects[0].lemma not in classes.GROUP_NOUNS | classes.PARTITIVE_NOUNS and not subjects[
            0
        ].lower.endswith(("s", "people"))
    if word.tag in clauses.FINITE_TAGS and word.dep not in (*CLAUSE_LABELS, *clauses.AUXILIARIES):
        return word.index not in sentence.bracketed
    if word.dep in ("ROOT", "ccomp", "relcl", "advcl") and word.tag in ("VBZ", "VBP"):
        return clauses.own_subject(word) is None and word.index not in sentence.bracketed
    return word.dep == "conj" and word.head is not None and _is_finite(word) and not word.head.is_verb


def _is_part_of_noun(word: Word, sentence: Sentence) -> bool:
    """In "an industry leading firm" and "a football running back", the participle opens no clause."""
    if word.dep != "acl" or word.tag != "VBG" or sentence.words[word.index - 1].tag != "NN":
        return False
    target = word.dependent("dobj")
    is_bare = target is not None and target.tag == "NN" and not target.dependent("det", "poss")
    is_praise = is_bare and word.lemma in ("lead", "win", "sell", "break")
    return is_praise or (word.lower, sentence.lower_at(word.index + 1)) == ("running", "back")


def _is_small_clause(noun: Word, subject: Word, sentence: Sentence) -> bool:
    """In "making it the largest city", a noun has a subject."""
    follows_make = subject.index > 0 and sentence.words[subject.index - 1].lemma == "make"
    return follows_make and subject.tag == "PRP" and subject.index < noun.index


def _has_stray_comma(subject: Word, verb: Word, sentence: Sentence) -> bool:
    """In "Hunter, said to be a spy, wrote", one comma before "said" shows that it is a participle."""
    commas = [word.index for word in sentence.words[subject.first : verb.index] if word.text == ","]
    if not commas or verb.lower != inflect(verb.lemma, "VBN"):
        return False
    # The commas of a list, as in "bowls of figs, plums, or pears, lit from above", close no aside.
    has_aside = any(word.dep in ("appos", "relcl", "acl") for word in subject.subtree())
    ends_list = any(word.dep == "cc" for word in subject.subtree()) and commas[-1] == subject.last + 1
    is_unpaired = len(commas) == 1 or (ends_list and commas[-1] == verb.index - 1 and not has_aside)
    return is_unpaired and commas[-1] > subject.index


def _is_finite(word: Word) -> bool:
    return word.is_verb and clauses.finite_word(word) is not None


def is_unbroken(word: Word, sentence: Sentence) -> bool:
    """Whether a phrase holds every word between its ends."""
    return len(word.subtree()) == sum(not other.is_punct for other in sentence.phrase(word))


def open_phrases(word: Word, sentence: Sentence) -> list[Word]:
    """The heads of the phrases that end just before this one, innermost first: its possible hosts.

    In "the mayor of the town, who ..." they are "town", "of" and "mayor".
    """
    index = word.first - 1
    while index >= 0 and (
        sentence.words[index].is_punct or sentence.words[index].dep == "cc" or index in sentence.bracketed
    ):
        index -= 1
    if index < 0:
        return []
    last = sentence.words[index]
    return [other for other in (last, *last.ancestors()) if other.index <= index]


def rival_nouns(word: Word, sentence: Sentence) -> list[Word]:
    """Other nouns than its head that a phrase could describe."""
    rivals = []
    hosts = open_phrases(word, sentence)
    for host in hosts:
        if host.is_verb and host.dep not in ("acl", "relcl"):
            break
        if host is not word.head and host.is_noun and not _is_one_thing(host, word.head):
            rivals.append(host)
        # A parser cannot tell whether "in Nevada" goes with "copied a festival" or with its noun.
        if host.dep == "prep" and host.head is not None and host.head.is_verb:
            rivals += [
                noun for noun in host.head.dependents("dobj") if noun.last + 1 == host.first and noun.is_noun
            ]
    return rivals


def _is_one_thing(first: Word, second: Word | None) -> bool:
    """Whether two nouns make one name or description, as in "the city of Leeds" or "Bank of England"."""
    if second is None:
        return False
    outer, inner = sorted((first, second), key=lambda word: word.index)
    if inner.head is outer and inner.dep == "appos":
        return True
    link = inner.head
    if link is None or link.head is not outer or link.lower != "of" or not inner.is_name:
        return False
    return (outer.is_name and outer is second) or outer.lemma in (
        "city",
        "town",
        "village",
        "island",
        "state",
    )
