"""Find where the listed substitutions fit a sentence."""

import re

from spacy_simplify.lexicon import classes
from spacy_simplify.lexicon.inflection import inflect, is_known_verb
from spacy_simplify.lexicon.substitutes import SLOT, Condition, Substitute, listed_substitutes
from spacy_simplify.lexicon.tables import word_tables
from spacy_simplify.readability.syllables import count_syllables
from spacy_simplify.selection.guard import scope
from spacy_simplify.syntax import clauses
from spacy_simplify.syntax.candidate import Change
from spacy_simplify.syntax.sentence import Sentence, Word

NAMING_WORDS = classes.word_set("word term verb noun adjective called termed named phrase means meaning")
TAG_CLASSES = {"V": ("VB",), "N": ("NN",), "J": ("JJ",), "R": ("RB",)}
NEIGHBOURHOOD = 6
NOMINAL_LABELS = ("amod", "compound", "nmod", "pobj", "dobj", "nsubj", "attr")
DEGREES = ("more", "most", "less", "least")


def listed_substitutions(sentence: Sentence) -> list[Change]:
    """For each word, the entries that fit there, best first."""
    index = listed_substitutes()
    changes: list[Change] = []
    forms = {form for word in sentence.words for form in (word.lower, word.lemma)}
    for word in sentence.words:
        entries = index.get(word.lower, ())
        for entry in (*entries, *index.get(word.lemma, ())) if word.lemma != word.lower else entries:
            change = _apply(entry, word, sentence) if entry.fixed_words <= forms else None
            if change is not None and change not in changes and not _echoes(change, changes, sentence):
                changes.append(change)
    return changes


def _echoes(change: Change, earlier: list[Change], sentence: Sentence) -> bool:
    """ "alterations, modifications or additions" must not become "changes, changes or additions"."""
    word = sentence.words[change.words[0]]
    return any(
        other.substitute == change.substitute
        and 0 < word.index - other.words[0] <= NEIGHBOURHOOD
        and sentence.words[other.words[0]].lemma != word.lemma
        for other in earlier
    )


def is_vocabulary(word: Word, sentence: Sentence) -> bool:
    """Whether a word is used in its ordinary way, and is no name, number or part of a longer word."""
    if word.is_name or not word.text.replace("-", "").isalpha() or word.lower in classes.NEGATIONS:
        return False
    if word.text != word.lower:
        opens = all(other.is_punct for other in sentence.words[: word.index])
        following = sentence.words[min(word.index + 1, len(sentence.words) - 1)]
        titled = following.text[0].isupper() and (word.is_noun or word.tag == "JJ")
        if not opens or word.text[1:] != word.lower[1:] or titled:
            return False
    before, after = sentence.lower_at(word.index - 1), sentence.lower_at(word.index + 1)
    if len(before) > 1 and before.endswith("-") and before[0].isalpha():
        return False
    if before in ("-", "/") and (sentence.is_joined(word.index) or sentence.is_joined(word.index - 1)):
        return False
    return (
        not (after in ("-", "/", "(") and sentence.is_joined(word.index + 1)) and before not in NAMING_WORDS
    )


def _apply(entry: Substitute, head: Word, sentence: Sentence) -> Change | None:
    start = head.index - entry.head
    words = sentence.words[max(start, 0) : start + len(entry.source)]
    if len(words) != len(entry.source):
        return None
    for word, wanted in zip(words, entry.source, strict=True):
        inflects = word is head and entry.word_class in ("V", "N")
        if wanted.startswith(SLOT):
            if word.is_punct or not word.tag.startswith(wanted[1:]):
                return None
        elif (word.lemma if inflects else word.lower) != wanted:
            return None
        if not word.is_punct and not is_vocabulary(word, sentence):
            return None
    if entry.word_class and not head.tag.startswith(TAG_CLASSES[entry.word_class]):
        return None
    # Conditions on a fixed phrase such as "is required to" are about its verb.
    governor = head.head if head.dep == "auxpass" and head.head in words else head
    if not all(_holds(condition, governor or head, words, sentence) for condition in entry.conditions):
        return None
    if not _fits_construction(entry, head, words, sentence) or _is_explained(entry, words, sentence):
        return None
    target = list(entry.target)
    if entry.word_class in ("V", "N"):
        target[entry.target_head] = _inflected(target[entry.target_head], head)
    if entry.slot is not None:
        place = next(place for place, text in enumerate(target) if text.startswith(SLOT))
        target[place] = _carried_over(words[entry.slot], target[place][1:])
    return trimmed(entry.name, words, target) if all(target) else None


def _carried_over(word: Word, tag: str) -> str:
    """The word in a slot, in a new form if a tag is given: "capable of [flying]" -> "able to [fly]".

    Empty if the form is in doubt, or if a second verb would keep the old one.
    """
    if not tag:
        return word.lower
    is_alone = not word.dependent("conj", "cc") and not (word.head and word.head.dependent("conj"))
    return inflect(word.lemma, tag) if is_alone and is_known_verb(word.lemma) else ""


def trimmed(rule: str, words: tuple[Word, ...], target: list[str], *, vouched: bool = False) -> Change:
    """A substitution without the words that both sides share at their ends. Neither side is left empty."""
    while min(len(words), len(target)) > 1 and words[0].lower == target[0]:
        words, target = words[1:], target[1:]
    while min(len(words), len(target)) > 1 and words[-1].lower == target[-1]:
        words, target = words[:-1], target[:-1]
    return Change(rule, "substitute", tuple(word.index for word in words), tuple(target), vouched)


def _inflected(lemma: str, model: Word) -> str:
    return inflect(lemma, clauses.true_tag(model))


def _fits_construction(entry: Substitute, head: Word, words: tuple[Word, ...], sentence: Sentence) -> bool:
    """What every entry needs, besides its own conditions."""
    new = entry.target[entry.target_head]
    nearby = sentence.words[max(0, head.index - NEIGHBOURHOOD) : head.index + NEIGHBOURHOOD + 1]
    if (
        entry.word_class
        and len(new) > 2
        and any(new in (word.lemma, word.lower) and word not in words for word in nearby)
    ):
        return False
    if _strands_preposition(entry, words, sentence):
        return False
    terms = word_tables().fixed_terms
    following = sentence.words[min(words[-1].index + 1, len(sentence.words) - 1)]
    if entry.word_class == "V":
        if head.dep in NOMINAL_LABELS or clauses.true_tag(head) == "":
            return False
        if (
            head.dependent("prt")
            and len(words) == 1
            or sentence.lower_at(head.index - 1) in ("the", "a", "an")
        ):
            return False
        # "set up it" and "asked for and got help" do not read.
        if len(entry.target) > len(words) and (
            following.tag in ("PRP", "CC") or following.is_punct and not clauses.is_passive(head)
        ):
            return False
    elif entry.word_class == "N":
        # A word that is tagged as a plural but spelled as a singular has no sure number.
        if head.tag == "NNS" and head.lower == head.lemma:
            return False
        if (
            head.dep in ("compound", "nmod", "amod")
            or following.is_noun
            and following is not head
            or (head.dependent("compound") and not entry.allows_compound)
        ):
            return False
        return f"{sentence.lower_at(words[0].index - 1)} {head.lemma}" not in terms or entry.allows_compound
    elif entry.word_class == "J":
        # "more difficult" would need "harder".
        if sentence.lower_at(head.index - 1) in (*DEGREES, "increasingly") or head.tag != "JJ":
            return False
        if head.head is not None and head.head.is_name:
            return False
        return entry.allows_compound or f"{head.lower} {following.lemma}" not in terms
    elif entry.word_class == "R":
        # "often used ingredients" and "more and more small" do not read.
        is_attributive = head.head is not None and head.head.dep == "amod" and head.head.is_verb
        if is_attributive and new in classes.FREQUENCY_ADVERBS - {"mostly", "mainly", "partly"}:
            return False
        if entry.target[-1] == "more" and following.tag == "JJ" and count_syllables(following.lower) < 3:
            return False
        return sentence.lower_at(head.index - 1) not in DEGREES or entry.allows_compound
    return True


def _strands_preposition(entry: Substitute, words: tuple[Word, ...], sentence: Sentence) -> bool:
    """In "suffered from gout and from asthma", the second preposition needs the first."""
    last = words[-1]
    if len(words) == 1 or last.tag not in ("IN", "TO") or entry.target[-1] == last.lower:
        return False
    later = " ".join(word.lower for word in sentence.words[last.index :])
    if re.search(rf" (and|or|but)( , [^,]+ ,)? {re.escape(last.lower)} ", later):
        return True
    # In "is referred to as A and its people as B", so does the second "as".
    return last.lower == "as" and " as " in later.partition(" and ")[2].replace("such as", "")


def _is_explained(entry: Substitute, words: tuple[Word, ...], sentence: Sentence) -> bool:
    """Whether the sentence is about a term itself: "Alopecia is hair loss", "the womb (uterus)"."""
    term = words[-1]
    if not term.is_noun or words[0].tag in ("IN", "DT", "VB"):
        return False
    before = [sentence.lower_at(words[0].index - offset) for offset in (1, 2, 3)]
    before = before[1:] if before[0] in ("a", "an", "the") else before
    if before[0] in ("(", ":", "called") or before[1::-1] in (["known", "as"], ["to", "as"], [",", "or"]):
        return True
    if (
        f" {' '.join(entry.target)} "
        in " ".join(word.lower for word in sentence.words[term.index :][:12]) + " "
    ):
        return True
    if " ".join(entry.target) in sentence.text.lower() and len(entry.target) > 1:
        return True
    verb = term.head if term.dep == "nsubj" and not clauses.is_definite(term) else None
    return (
        verb is not None
        and verb.tag in ("VBZ", "VBP")
        and (bool(verb.dependent("attr")) or verb.lemma == "refer")
    )


def _holds(condition: Condition, head: Word, words: tuple[Word, ...], sentence: Sentence) -> bool:
    relation, labels = condition.relation, condition.labels
    if relation == "+":
        found = [word for label in labels for word in _related(head, label)]
    elif relation == "^":
        found = [head.head or head] if not labels or head.dep in labels else []
    elif relation == "~":
        found = list(sentence.words)
    elif relation in "<>":
        index = words[0].index - 1 if relation == "<" else words[-1].index + 1
        found = list(sentence.words[index : index + 1]) if index >= 0 else []
    else:
        found = [head] if _has_property(head, labels[0], sentence) else []
    met = any(not condition.values or _is_among(word, condition.values) for word in found)
    if met and condition.values and not condition.negated and labels in (("obj",), ("dobj",)):
        # In "suffered a stroke, a fire and a loss", the new verb must fit every object.
        others = [other for word in found for other in (*clauses.conjuncts(word), *word.dependents("appos"))]
        return all(_is_among(other, condition.values) or other.is_name for other in others)
    return met != condition.negated


def _related(head: Word, label: str) -> list[Word]:
    """Dependents by label. "obj" and "subj" look through the passive, and "of" through the preposition."""
    if label == "obj":
        if not clauses.is_passive(head):
            return head.dependents("dobj")
        patient = head.head if head.dep == "acl" else clauses.referent_of_subject(head)
        return [patient] if patient else []
    if label == "subj":
        subject = None if clauses.is_passive(head) else clauses.referent_of_subject(head)
        return [subject] if subject else []
    if label == "of":
        return [
            noun for word in head.dependents("prep") if word.lower == "of" for noun in word.dependents("pobj")
        ]
    return head.dependents(label)


def _has_property(head: Word, name: str, sentence: Sentence) -> bool:
    if name == "passive":
        return clauses.is_passive(head)
    if name == "first":
        return head.index == 0
    if name == "early":
        return head.head is not None and head.index < head.head.index
    if name == "object":
        return head.head is not None and head.head.dep in ("dobj", "pobj")
    if name == "late":
        root = sentence.root
        in_subject = any(word.dep in clauses.SUBJECTS for word in head.ancestors())
        return root is not None and head.index > root.index and not in_subject
    if name == "trailing":
        clause = head.head or head
        follows = clause.head is not None and clause.head is sentence.root and clause.head.index < head.index
        alone = not any(word.lower == "but" for word in sentence.words) and not scope.reports(
            clause.head or clause
        )
        return follows and alone and clauses.is_full_clause(clause) and clauses.is_final(clause, sentence)
    if name == "negated":
        return any(word.lower in classes.NEGATIONS for word in sentence.words[: head.index])
    return clauses.true_tag(head) == name


def _is_among(word: Word, values: frozenset[str]) -> bool:
    if word.lemma in values or word.lower in values or word.tag in values:
        return True
    return (
        ("@person" in values and (clauses.is_person(word) or word.lower in ("him", "her", "me", "us")))
        or ("@group" in values and word.lemma in classes.GROUP_NOUNS)
        or ("@place" in values and word.lemma in classes.PLACE_NOUNS)
        or ("@time" in values and word.lemma in classes.TIME_NOUNS)
        or ("@name" in values and word.is_name)
    )
