"""Phrases and clauses that a verb does not need."""

from spacy_simplify.lexicon import classes
from spacy_simplify.selection.guard import (
    additions,
    antecedents,
    coordination,
    participles,
    scope,
    subordination,
)
from spacy_simplify.selection.guard.deletions.asides import detail
from spacy_simplify.selection.guard.deletions.limits import RANKING_WORDS, in_plain_clause
from spacy_simplify.syntax import clauses
from spacy_simplify.syntax.sentence import Sentence, Word

EXAMPLES = ("including", "such", "especially", "particularly", "notably", "like")
ADJUNCT_PREPOSITIONS = classes.word_set("in on at during after following since throughout near despite via")
TAKE_INFINITIVE = classes.word_set(
    "use take have go come give get do allow force ask lead enable cause make design"
)
REMARKS = classes.word_set("with along like unlike besides despite after during following at near alongside")
CIRCUMSTANCES = ("during", "after", "following", "despite", "throughout")
NEEDS_PLACE = classes.word_set("put place set keep leave spend base locate find take hold lay bury live stay")
# A clause with one of these warns against believing the rest.
DOUBTS = classes.word_set("disputed contested questioned doubtful unproven unconfirmed unclear uncertain")


def adjunct(word: Word, head: Word, sentence: Sentence) -> bool:
    """A phrase of time, place or example that its verb does not need."""
    opener = sentence.words[word.first].lower
    if opener in EXAMPLES and clauses.mark_before(word, sentence) == ",":
        return not antecedents.may_run_on(word, sentence) and clauses.mark_after(word, sentence) in (",", ".")
    if _is_remark(word, head, sentence):
        return True
    if head.is_noun:
        return detail(word, head, sentence)
    if not head.is_verb or not word.dependent("pobj", "pcomp") or not in_plain_clause(head, sentence):
        return False
    if f"{word.lower} {sentence.lower_at(word.index + 1)}" in (
        "in addition",
        "in fact",
        "of course",
        "in particular",
    ):
        return word.index < head.index
    if word.lower not in ADJUNCT_PREPOSITIONS or head.lemma == "have":
        return False
    complement = word.dependent("pobj")
    dated = complement is not None and (complement.lemma in classes.TIME_NOUNS or complement.tag == "CD")
    # In the present tense a time or place limits a general truth: "The road is closed in winter".
    episode = clauses.is_past(head) and head.lemma != "be" and head.tag != "VBG"
    if word.index < head.index:
        # In "In 1990 the law was passed", the date is the news.
        opens = (
            word.first == 0
            and head.last > head.index
            and (dated or clauses.mark_after(word, sentence) == ",")
        )
        return opens and (word.lower == "despite" or (episode and (dated or word.lower in CIRCUMSTANCES)))
    earlier = [child for child in head.children if head.index < child.index < word.index]
    if not episode or head.lemma in NEEDS_PLACE and not dated:
        return False
    if not clauses.is_final(word, sentence):
        following = sentence.words[word.last + 1]
        is_date = (
            dated and word.lower in ("in", "on") and not any(other.is_verb for other in sentence.phrase(word))
        )
        goes_on = (
            following.dep in ("prep", "agent", "cc") and following.lower != "to" or following.text == ","
        )
        # With one of two dates gone, the other would be taken for both events.
        is_date = is_date and not any(other.tag == "CD" for other in sentence.words[word.last + 1 :])
        return is_date and goes_on and bool(head.dependent("dobj", "agent"))
    complete = any(
        child.dep in ("dobj", "agent", "attr", "oprd") or child.dep == "prep" and child.children
        for child in earlier
    )
    located = complement is not None and (complement.is_name or complement.lemma in classes.PLACE_NOUNS)
    return complete and (
        dated or word.lower in CIRCUMSTANCES or (located and word.lower in ("in", "at", "near"))
    )


def _is_remark(word: Word, head: Word, sentence: Sentence) -> bool:
    """A phrase set off at either end: "Like other cities, ...", "..., along with two others"."""
    if word.lower not in REMARKS or not head.is_verb or head is not sentence.root or scope.reports(head):
        return False
    if (
        scope.is_negated(head)
        or scope.has_modal(head)
        or any(w.lower in RANKING_WORDS for w in sentence.words)
    ):
        return False
    if word.first == 0:
        return (
            word.lower in ("like", "unlike", "besides", "despite")
            and clauses.mark_after(word, sentence) == ","
        )
    has_complement = any(head.index < child.index < word.first for child in head.children)
    is_last = clauses.mark_before(word, sentence) == "," and clauses.is_final(word, sentence)
    return (
        has_complement and is_last and (clauses.is_past(head) or word.lower not in ("after", "during", "at"))
    )


def clause(word: Word, head: Word, sentence: Sentence) -> bool:
    """A last clause or participle that only adds to the first."""
    if not word.is_verb or not scope.is_asserted(head, sentence) or not head.is_verb or scope.reports(head):
        return False
    if word.first == 0 and word.tag in ("VBN", "VBG") and word.dep == "advcl":
        return bool(participles.participle(word, sentence))
    if word.dep == "advcl" and sentence.lower_at(word.first) in ("although", "though", "because", "whereas"):
        if any(other.lower in DOUBTS for other in word.subtree()):
            return False
        return bool(subordination.adverbial_clause(word, sentence)) and not _looks_back(word, sentence)
    if word.dep == "advcl" and additions.circumstance(word, sentence):
        return True
    if not clauses.is_final(word, sentence):
        return False
    if word.dep == "conj":
        conjunction = clauses.conjunction_before(word, sentence)
        # The last of a list takes the "and" with it.
        listed = sentence.words[head.index + 1 : word.first]
        ends_list = head.dep == "conj" or any(
            w.is_verb and sentence.lower_at(w.index - 1) == "," for w in listed
        )
        return (
            conjunction is not None
            and not ends_list
            and conjunction.lower == "and"
            and bool(coordination.conjunct(word, sentence))
        )
    opener = sentence.lower_at(word.first)
    if (
        opener in ("because", "after", "when", "while", "to", "as", "before")
        or sentence.lower_at(word.first + 1) == "order"
    ):
        complete = any(
            child.dep in ("dobj", "prep", "agent", "attr") and head.index < child.index < word.first
            for child in head.children
        )
        takes_infinitive = head.lemma in TAKE_INFINITIVE and opener == "to"
        return (
            complete
            and not takes_infinitive
            and clauses.is_past(head)
            and head.lemma != "be"
            and in_plain_clause(head, sentence)
        )
    bare = (
        word.first == word.index
        and word.tag in ("VBG", "VBN")
        and word.lemma not in ("depend", "assume", "provide")
    )
    bare = bare and not any(
        w.lower == "and" and sentence.lower_at(w.index - 1) == "," for w in sentence.phrase(word)
    )
    return bare and clauses.mark_before(word, sentence) == "," and head.first < word.index


def _looks_back(clause: Word, sentence: Sentence) -> bool:
    """Whether what follows a clause may lean on it, with "the", "also" or "still"."""
    later = sentence.words[clause.last + 1 :]
    nouns = {word.lemma for word in sentence.phrase(clause) if word.is_noun}
    return any(
        word.lemma in nouns or word.lower in ("also", "still", "other", "another", "some") for word in later
    )
