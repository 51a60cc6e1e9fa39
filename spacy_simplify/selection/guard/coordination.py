"""When clauses joined by "and", "but" or "so" may part."""

from spacy_simplify.lexicon import classes, verbs
from spacy_simplify.lexicon.inflection import is_known_verb
from spacy_simplify.selection.guard import doubt, juxtaposition, scope, speech
from spacy_simplify.selection.guard.auxiliaries import shared_auxiliaries
from spacy_simplify.selection.guard.conjuncts import (
    COMPLEMENTS,
    is_clause_in_doubt,
    is_embedded_question,
    lacks_auxiliary,
    may_share,
)
from spacy_simplify.selection.guard.frames import has_frame, has_own_frame
from spacy_simplify.selection.guard.wording import START, Wording, mention, opening
from spacy_simplify.syntax import clauses
from spacy_simplify.syntax.sentence import Sentence, Word

CONNECTIVES = {"and": ((), ("and",)), "but": (("but",), ("however",)), "so": (("so",),), "yet": (("yet",),)}
LONGEST_LEAD = 7
# Released under these names.
LONG_DASHES = clauses.LONG_DASHES
juxtaposed = juxtaposition.juxtaposed


def cause(verb: Word, sentence: Sentence) -> list[Wording]:
    """ "The road was closed, so we stayed at home." -> "The road was closed. So we stayed at home." """
    result, link = verb.head, verb.last + 2
    if result is not sentence.root or result is None or verb.first or sentence.lower_at(link) != "so":
        return []
    if not clauses.is_full_clause(verb) or verb.dependent("mark") or scope.reports(verb) or has_frame(verb):
        return []
    if (
        sentence.words[link].head is not result
        or sentence.lower_at(link + 1) == "that"
        or scope.may_be_purpose(result)
    ):
        return []
    return [Wording((), (link,), host_opening=("so",), first=True, adjacent=True)]


def conjunct(verb: Word, sentence: Sentence) -> list[Wording]:
    """ "The council met on Monday and approved the plan." -> "... on Monday. It approved the plan." """
    first, conjunction = verb.head, clauses.conjunction_before(verb, sentence)
    if first is not None and conjunction is None:
        return _listed(verb, first, sentence)
    if first is None or conjunction is None or conjunction.lower not in CONNECTIVES:
        return []
    if not verb.is_verb or not first.is_verb or not verb.text.islower():
        return []
    # In "drawings, paintings, and woodblock prints", the tagger's past tense is no form of any verb.
    if verb.tag == "VBD" and not verb.lower.endswith("ed") and not is_known_verb(verb.lemma):
        return []
    if first.dep == "ccomp" and not scope.is_juxtaposed(first, sentence):
        return speech.reported_conjunct(verb, first, conjunction, sentence)
    return _detached(verb, first, conjunction, sentence)


def _listed(verb: Word, first: Word, sentence: Sentence) -> list[Wording]:
    """A verb after ", then", or the middle of "sold the farm, moved away and opened a shop"."""
    if (
        sentence.lower_at(verb.first) == "then"
        and clauses.mark_before(verb, sentence) == ","
        and first.is_verb
    ):
        is_tensed = verb.is_verb and clauses.finite_word(verb) is not None
        return _detached(verb, first, None, sentence) if is_tensed else []
    following = verb.dependent("conj")
    closing = clauses.conjunction_before(following, sentence) if following else None
    if closing is None or closing.lower != "and" or clauses.mark_before(verb, sentence) != ",":
        return []
    if (
        not verb.is_verb
        or not first.is_verb
        or clauses.finite_word(verb) is None
        or closing.index - verb.first < 5
    ):
        return []
    return _detached(verb, first, None, sentence) if first.dep != "conj" else []


def _detached(verb: Word, first: Word, conjunction: Word | None, sentence: Sentence) -> list[Wording]:
    if not scope.is_asserted(first, sentence) or not _first_stands_alone(verb, first, sentence):
        return []
    link = conjunction.lower if conjunction else "and"
    dropped, connectives, adjacent = (
        (conjunction.index,) if conjunction else (),
        CONNECTIVES[link],
        link != "and",
    )
    if clauses.own_subject(verb) is not None:
        opener = sentence.words[verb.first]
        if not _is_declarative(verb) or lacks_auxiliary(verb, first) or is_embedded_question(verb, opener):
            return []
        if is_clause_in_doubt(verb, first, conjunction or opener, sentence) or _has_false_subject(
            verb, sentence
        ):
            return []
        if link == "and" and opener.lower in ("so", "yet") and opener.head is verb:
            return [Wording(opening(opener.lower), (*dropped, opener.index), adjacent=True)]
        return [Wording(opening(*words), dropped, adjacent=adjacent) for words in connectives]
    if _precedes_result(verb, first, sentence):
        return []
    subject, shared = clauses.referent_of_subject(first), shared_auxiliaries(verb, first)
    if subject is None or shared is None or not may_share(verb, first, subject, sentence):
        return []
    # In "must not be burnt but should be recycled", "but" means "instead".
    if link == "but" and scope.is_negated(first) and sentence.lower_at(verb.first - 2) != ",":
        return []
    if link == "and" and _closes_other_list(verb, first, sentence):
        return []
    start = clauses.predicate_start(verb)
    # In "and is today thought", a subject put before "thought" would make a question.
    if any(word.index < start for word in verb.dependents(*clauses.AUXILIARIES)):
        return []
    # In "and in April REL announced", the name is the subject that the parser missed.
    before = sentence.words[start - 1]
    if (
        start > verb.first
        and (before.is_name or before.tag == "PRP" or before.text.isupper())
        and before.lower not in classes.TIME_NOUNS
    ):
        return []
    # In "and in disease states such as gout", "states" is no verb.
    if start > verb.first and before.tag == "NN" and verb.tag == "VBZ":
        return []
    if start - verb.first > LONGEST_LEAD or (
        shared and not all(w.tag == "RB" for w in sentence.words[verb.first : start])
    ):
        return []
    repeated = (mention(subject), *(word.lower for word in shared))
    if any(child.dep in ("prep", "advcl", "npadvmod") and child.index < start for child in verb.children):
        runs = [(*opening(*words), (start, repeated)) for words in connectives]
    else:
        runs = [((START, (*words, *repeated)),) for words in connectives]
    return [Wording(added, dropped, adjacent=adjacent) for added in runs]


def _precedes_result(verb: Word, first: Word, sentence: Sentence) -> bool:
    """In "is locked and guarded, so it is safe", the result follows from both verbs."""
    is_result = sentence.lower_at(verb.last + 1) == "," and sentence.lower_at(verb.last + 2) == "so"
    return is_result and first.dep == "ccomp"


def _closes_other_list(verb: Word, first: Word, sentence: Sentence) -> bool:
    """In "cuts strokes by a third, of gout by half, and lifts mood", the one "and" serves two lists."""
    inside = [w for w in sentence.words[first.index : verb.first - 2] if w.index not in sentence.bracketed]
    marks = [
        word
        for word in inside
        if word.text == ";" or word.text == "," and sentence.lower_at(word.index + 1) == "of"
    ]
    if not marks or sentence.lower_at(marks[-1].index + 2) in classes.RELATIVE_WORDS:
        return False
    rest = [word for word in inside if word.index > marks[-1].index]
    return not any(word.dep == "cc" for word in rest)


def _is_declarative(verb: Word) -> bool:
    subject, finite = clauses.own_subject(verb), clauses.finite_word(verb)
    return subject is not None and finite is not None and subject.index < finite.index


def _has_false_subject(verb: Word, sentence: Sentence) -> bool:
    """In "and in plan was swept back", the parser's subject is the object of the preposition."""
    subject = clauses.own_subject(verb)
    if subject is None:
        return False
    # In "and one day was mending a net", the day is no subject either.
    if subject.lemma in classes.TIME_NOUNS and verb.tag == "VBG" and verb.dependent("dobj"):
        return True
    if subject.first == verb.first:
        return False
    before = sentence.words[subject.first - 1]
    return before.tag == "IN" and before.lower != "so"


def _first_stands_alone(verb: Word, first: Word, sentence: Sentence) -> bool:
    if first.dependent("preconj") or any(child.lower in ("only", "just") for child in first.children):
        return False
    if scope.reports(first) or "respectively" in sentence.text:
        return False
    if has_frame(first) and not has_own_frame(verb, first, sentence):
        return False
    if any(child.index > verb.index and child.dep != "conj" for child in first.children):
        return False
    if sum(conjunction.index < verb.index for conjunction in first.dependents("cc")) > 1:
        return False
    if first.dep == "conj" and first.head is not None and len(first.head.dependents("conj")) > 1:
        return False
    inside = sentence.words[first.index + 1 : verb.first]
    # In "left Plymouth, rounded Cape Horn, and reached Tahiti", the middle verb needs the "and".
    if any(sentence.lower_at(word.index - 1) == "," and _may_be_tensed(word, sentence) for word in inside):
        return False
    # One of a pair of dashes would be lost: "believed – and still believe – in it".
    if (
        sentence.lower_at(verb.first - 2) in clauses.LONG_DASHES
        and sum(w.text in clauses.LONG_DASHES for w in sentence.words) > 1
    ):
        return False
    # In "must swim a mile, cycle ten and run five", "cycle" is a verb of the list, whatever its tag.
    has_comma = any(word.text == "," and word.index not in sentence.bracketed for word in inside[:-2])
    if has_comma and clauses.own_subject(verb) is None and first.dep != "conj" and _ends_list(verb, inside):
        return False
    last = doubt.open_phrases(verb, sentence)[0]
    is_open = last.tag in ("IN", "TO", "CC", "DT") and last.dep not in ("dobj", "pobj", "attr")
    if is_open or len(first.dependents("conj")) > 1:
        return False
    complete = any(child.dep in COMPLEMENTS and child.index > first.index for child in first.children)
    if complete or clauses.own_subject(verb) is None:
        is_parted = _has_own_auxiliary(verb) and sentence.lower_at(last.index + 1) == ","
        return complete or (is_parted and first.dependent("auxpass") is not None)
    is_whole = first.lemma in verbs.INTRANSITIVE or first.dependent("auxpass", "prt") is not None
    return is_whole or sentence.lower_at(last.index + 1) == ","


def _ends_list(verb: Word, inside: tuple[Word, ...]) -> bool:
    """Whether a word after the last comma has the form of the verb, so that the two may be in one list."""
    place = max(number for number, word in enumerate(inside[:-2]) if word.text == ",")
    word = inside[place + 1]
    if not word.text.islower() or any(other.dep == "cc" for other in inside[place:-1]):
        return False
    if verb.tag in ("VB", "VBP"):
        return word.tag in ("NN", "VB", "VBP") and is_known_verb(word.lower)
    return verb.tag == "VBD" and word.lower.endswith("ed") and word.dep == "amod"


def _may_be_tensed(word: Word, sentence: Sentence) -> bool:
    """A participle that has an object, as in "rounded Cape Horn", is likely a past tense."""
    following = sentence.words[word.index + 1]
    has_object = following.is_noun or following.tag in ("DT", "PRP$")
    return word.tag in ("VBD", "VBZ") or (word.text.islower() and word.lower.endswith("ed") and has_object)


def _has_own_auxiliary(verb: Word) -> bool:
    return clauses.finite_word(verb) not in (None, verb)
