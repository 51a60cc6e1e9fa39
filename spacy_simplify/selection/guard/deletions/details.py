"""Detail at either end of a plain statement: where, when, for how long, by whom."""

from spacy_simplify.lexicon import classes, verbs
from spacy_simplify.selection.guard import additions, doubt, scope
from spacy_simplify.selection.guard.deletions.limits import in_plain_clause
from spacy_simplify.syntax import clauses
from spacy_simplify.syntax.sentence import Sentence, Word

PLACING = ("in", "at", "near", "on", "outside", "across", "throughout", "during")
# These say nothing without what follows them: "a role in", "an attack on", "her death in".
INCOMPLETE = (
    classes.EMPTY_NOUNS
    | classes.PARTITIVE_NOUNS
    | classes.TIME_NOUNS
    | classes.word_set(
        """attack effect impact influence interest increase decrease rise fall change degree career appearance
    debut presence seat post job work life home base use success report book focus emphasis view ban war
    participation involvement membership belief faith experience study expert difference activity"""
    )
)
# The sentence would be false, or stop short, without the phrase after one of these.
NEEDS_PHRASE = classes.word_set(
    """put place set keep leave spend base locate find take hold lay bury live stay have be become make get
    give use include involve feature see show play rank list name lose cause reach stop end begin start ban
    replace invest interest describe mention cast insert store install base focus blame"""
)


def last_phrase(word: Word, head: Word, sentence: Sentence) -> bool:
    """ "She opened a small school [in Ohio]", "He was elected mayor [at the age of 30]"."""
    complement = word.dependent("pobj")
    verb = next((other for other in word.ancestors() if other.is_verb), None)
    if complement is None or verb is None or word.index < verb.index or not clauses.is_final(word, sentence):
        return False
    if word.first != word.index or not in_plain_clause(head, sentence) or scope.reports(verb):
        return False
    before = sentence.words[word.index - 1]
    if not (before.is_noun or before.tag == "CD") or any(
        w.dep == "cc" for w in doubt.open_phrases(word, sentence)
    ):
        return False
    is_placed = word.lower in PLACING and _is_place_or_date(complement)
    if is_placed and before.is_name and head.tag == "NNP" and complement.tag != "CD":
        return word.lower in ("in", "near") and complement.lemma not in classes.TIME_NOUNS
    if not clauses.is_past(verb) or verb.lemma in NEEDS_PHRASE or verb.lemma in verbs.STATIVE:
        return False
    if head.is_noun:
        # "The Christians in India" are not all Christians.
        is_one = head.tag in ("NN", "NNP") and head.dep != "conj" and not scope.is_quantified(head)
        return is_placed and is_one and head.lemma not in INCOMPLETE
    is_complete = any(
        child.dep in ("dobj", "oprd", "prep", "agent") and verb.index < child.index < word.index
        for child in verb.children
    )
    return (
        head is verb
        and is_complete
        and (word.dep == "agent" and complement.is_name or _is_circumstance(word, complement, sentence))
    )


def _is_place_or_date(noun: Word) -> bool:
    is_year = noun.text.isdigit() and len(noun.text) == 4
    return is_year or noun.is_name or noun.lemma in classes.PLACE_NOUNS | classes.MONTHS


def _is_circumstance(word: Word, complement: Word, sentence: Sentence) -> bool:
    opening = " ".join(other.lower for other in sentence.phrase(word)[:3])
    if opening in ("at the age", "as part of", "in honor of", "in honour of", "in response to"):
        return True
    if word.lower == "between":
        return complement.text.isdigit() and len(complement.text) == 4
    return word.lower in ("under", "alongside") and complement.is_name


def first_phrase(word: Word, head: Word, sentence: Sentence) -> bool:
    """ "[At Muir College,] Ames played golf", "[After the mine closed,] the town shrank"."""
    subject = clauses.own_subject(head)
    if word.first or head is not sentence.root or subject is None or subject.first != word.last + 2:
        return False
    if not clauses.is_past(head) or head.lemma in verbs.STATIVE or not in_plain_clause(head, sentence):
        return False
    if scope.reports(head) or any(child.lower in classes.FREQUENCY_ADVERBS for child in head.children):
        return False
    opener, complement = sentence.lower_at(0), word.dependent("pobj")
    if word.dep == "prep" and complement is not None:
        # "In the novel," says that the rest is fiction.
        is_real = complement.lemma in classes.PLACE_NOUNS or opener == "at" and complement.is_name
        is_real = is_real and clauses.is_definite(complement)
        return opener in ("in", "at") and is_real
    nouns = {other.lemma for other in sentence.phrase(word) if other.is_noun}
    is_echoed = any(other.lemma in nouns for other in sentence.words[word.last + 1 :])
    return opener in ("after", "while", "upon", "before") and not is_echoed and not word.dependent("cc")


def examples(word: Word, head: Word, sentence: Sentence) -> bool:
    """ "She has won many prizes [such as the Booker]"."""
    if sentence.lower_at(word.first) not in ("such", "including") or head.tag != "NNS":
        return False
    is_counted = any(child.lower in additions.MANY or child.dep == "nummod" for child in head.children)
    is_last = clauses.is_final(word, sentence) and word.first == head.index + 1
    verb = next((other for other in head.ancestors() if other.is_verb), None)
    return (
        is_counted
        and is_last
        and verb is not None
        and verb.index < head.index
        and in_plain_clause(head, sentence)
    )


def kind_of_place(noun: Word, sentence: Sentence) -> tuple[int, ...]:
    """What stands before the name of a place: "in [the Swiss town of] Brig"."""
    link = noun.dependent("prep")
    name = link.dependent("pobj") if link is not None and link.lower == "of" else None
    if (
        link is None
        or name is None
        or noun.dep != "pobj"
        or noun.text not in ("city", "town", "village", "island")
    ):
        return ()
    words = sentence.words[noun.first : link.index + 1]
    is_plain = words[0].lower == "the" and all(word.tag in ("DT", "JJ", "NN", "IN") for word in words)
    # "The fictional city of" and "the first town of" say more than what kind of place it is.
    is_ranked = any(word.text.islower() and word.lower not in ("small", "port") for word in words[1:-2])
    is_bare = name.is_name and not name.dependent("det", "conj") and not noun.dependent("conj", "appos")
    # "On the island of Skye" is "on Skye", but "a mayor of the city of Ely" may need its noun.
    is_placed = noun.head is not None and noun.head.lower in ("in", "near", "to", "from", "on", "at")
    is_free = is_plain and len(words) < 5 and not is_ranked and link.index == noun.index + 1
    return tuple(word.index for word in words) if is_free and is_bare and is_placed else ()
