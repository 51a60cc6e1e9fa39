"""When an adverbial clause may become a sentence, and the connective that keeps its relation."""

from spacy_simplify.lexicon import classes, verbs
from spacy_simplify.selection.guard import doubt, scope
from spacy_simplify.selection.guard.wording import Wording, opening
from spacy_simplify.syntax import clauses
from spacy_simplify.syntax.sentence import Sentence, Word

CONTRAST = (("but",), ("however",))
# By conjunction: what opens the main clause when the subordinate one came first.
AFTER_FRONTED = {
    "although": CONTRAST,
    "though": CONTRAST,
    "even though": CONTRAST,
    "whereas": CONTRAST,
    "because": (("so",),),
    "after": (("then",),),
}
# By conjunction: what opens the subordinate clause when it came last. "be" takes the main clause's tense.
BEFORE_TRAILING = {
    "although": CONTRAST,
    "though": CONTRAST,
    "even though": (("this", "be", "even", "though"),),
    "whereas": CONTRAST,
    "while": (("meanwhile",),),
    "whilst": (("meanwhile",),),
    "so": (("so",),),
    "because": (("this", "be", "because"),),
    "after": (("this", "be", "after"),),
    "before": (("this", "be", "before"),),
}
LIMITERS = ("only", "just", "mainly", "partly", "largely", "simply", "still", "yet", "nevertheless")


def adverbial_clause(verb: Word, sentence: Sentence) -> list[Wording]:
    """ "Although it is costly, most patients recover." -> "It is costly. But most patients recover." """
    main, subject = verb.head, clauses.own_subject(verb)
    if main is None or subject is None or not clauses.is_full_clause(verb) or not main.is_verb:
        return []
    if not scope.is_asserted(main, sentence) or verb.index in sentence.bracketed:
        return []
    if clauses.subject_of(main) is None or clauses.governing_tense(main) is None:
        return []
    link = sentence.words[verb.first : verb.first + 1 + (sentence.lower_at(verb.first) == "even")]
    if link[-1].dep not in ("mark", "advmod") or sentence.lower_at(link[-1].index + 1) in ("that", "of", ","):
        return []
    conjunction, dropped = " ".join(word.lower for word in link), tuple(word.index for word in link)
    if conjunction in ("because", "after", "before", "even though") and not _is_plain(main):
        return []
    if conjunction in ("after", "before") and not (_is_event(verb) and _is_event(main)):
        return []
    if verb.index < main.index:
        if not _may_lead(verb, main, subject, sentence):
            return []
        openings = AFTER_FRONTED.get(conjunction, ())
        return [Wording((), dropped, host_opening=words, first=True, adjacent=True) for words in openings]
    if not _may_trail(verb, main, conjunction, sentence):
        return []
    copula = "was" if clauses.is_past(main) else "is"
    return [
        Wording(opening(*(copula if word == "be" else word for word in words)), dropped, adjacent=True)
        for words in BEFORE_TRAILING.get(conjunction, ())
    ]


def _is_plain(main: Word) -> bool:
    """Whether a clause has nothing that a reason or a time could fall under: "not ... because"."""
    subject = clauses.subject_of(main)
    return not (
        scope.is_negated(main)
        or scope.has_modal(main)
        or scope.reports(main)
        or (subject is not None and scope.is_quantified(subject))
        or any(child.lower in LIMITERS or child.lower in classes.HEDGES for child in main.children)
    )


def _is_event(verb: Word) -> bool:
    habitual = any(child.lower in classes.FREQUENCY_ADVERBS for child in verb.children)
    return clauses.is_past(verb) and verb.lemma not in verbs.STATIVE and not habitual


def _may_lead(verb: Word, main: Word, subject: Word, sentence: Sentence) -> bool:
    main_subject = clauses.own_subject(main)
    if verb.first != 0 or main_subject is None or clauses.mark_after(verb, sentence) != ",":
        return False
    if sentence.lower_at(verb.last + 2) in ("however", "yet", "so", "then", "but") or scope.reports(verb):
        return False
    # In "Although he was ill, Ames played", the pronoun would come before its name.
    pronouns = [word for word in verb.subtree() if word.tag in ("PRP", "PRP$")]
    return not pronouns or main_subject.tag == "PRP" or subject.tag != "PRP" and not subject.dependent("poss")


def _may_trail(verb: Word, main: Word, conjunction: str, sentence: Sentence) -> bool:
    if not clauses.is_final(verb, sentence) or scope.reports(main):
        return False
    comma = clauses.mark_before(verb, sentence) in (",", ";", *clauses.DASHES)
    if not comma and conjunction not in ("because", "after", "although"):
        return False
    if conjunction == "so" and scope.has_modal(verb) or sentence.lower_at(verb.first - 1) in LIMITERS:
        return False
    if conjunction in ("while", "whilst") and (verb.tag == "VBG" or scope.has_modal(main)):
        return False
    if conjunction in ("because", "after", "before") and (main.dep == "conj" or verb.dependent("conj")):
        return False
    hosts = doubt.open_phrases(verb, sentence)
    if main not in hosts:
        return False
    inner = [host for host in hosts[: hosts.index(main)] if host.is_verb]
    return not inner or (comma and conjunction in ("although", "though", "so") and not any(
        host.dep in ("ccomp", "advcl") for host in inner
    ))


def parenthesis(verb: Word, sentence: Sentence) -> list[Wording]:
    """ "The mill closed in May (it had lost money for years)." -> "... in May. It had lost ..." """
    if verb.head is None or not clauses.is_full_clause(verb) or not scope.is_asserted(verb.head, sentence):
        return []
    opener = sentence.words[verb.first]
    if sentence.lower_at(verb.first - 1) != "(" or sentence.lower_at(verb.last + 1) != ")":
        return []
    if verb.dependent("mark") or opener.tag.startswith("W") or opener.tag == "CC" or scope.reports(verb.head):
        return []
    return [Wording()] if clauses.is_final(verb, sentence) else []
