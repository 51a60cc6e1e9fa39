"""When an adverbial clause may become a sentence, and the connective that keeps its relation."""

from spacy_simplify.lexicon import classes, verbs
from spacy_simplify.lexicon.inflection import inflect
from spacy_simplify.selection.guard import doubt, scope
from spacy_simplify.selection.guard.wording import Wording, mention, opening
from spacy_simplify.syntax import clauses, mentions
from spacy_simplify.syntax.sentence import Sentence, Word

CONTRAST = (("but",), ("however",))
# By conjunction: what opens the main clause when the subordinate one came first.
AFTER_FRONTED = {
    "although": CONTRAST,
    "though": CONTRAST,
    "even though": CONTRAST,
    "whereas": CONTRAST,
    "because": (("so",),),
    "as": (("so",),),
    "since": (("so",),),
    "after": (("then",),),
    "when": (("then",),),
    "while": CONTRAST,
    "whilst": CONTRAST,
}
# By conjunction: what opens the subordinate clause when it came last. "be" takes the main clause's tense.
BEFORE_TRAILING = {
    "although": CONTRAST,
    "though": CONTRAST,
    "even though": CONTRAST,
    "whereas": CONTRAST,
    "while": (("meanwhile",),),
    "whilst": (("meanwhile",),),
    "so": (("so",),),
    "because": (("this", "be", "because"),),
    "as": (("this", "be", "because"),),
    "since": (("this", "be", "because"),),
    "after": (("this", "be", "after"),),
    "before": (("this", "be", "before"),),
}
REASONS = ("because", "as", "since")
PARTLY = classes.word_set("partly mainly largely mostly chiefly primarily principally")
SHORTEST_PLAIN_AFTER = 10
TIMES = ("when", "after", "before")
SHOWING = classes.word_set("see show expect imagine tell guess observe say note happen attest read")
OTHERS = ("other", "others", "another")
LIMITERS = (
    "only",
    "just",
    "mainly",
    "partly",
    "largely",
    "simply",
    "still",
    "yet",
    "nevertheless",
    "part",
    "least",
)


def adverbial_clause(verb: Word, sentence: Sentence) -> list[Wording]:
    """ "Although it is costly, most patients recover." -> "It is costly. But most patients recover." """
    main, subject = verb.head, clauses.own_subject(verb)
    if main is None or subject is None or not clauses.is_full_clause(verb) or not main.is_verb:
        return []
    if not scope.is_asserted(main, sentence) or verb.index in sentence.bracketed:
        return []
    if clauses.subject_of(main) is None or clauses.governing_tense(main) is None:
        return []
    if sentence.lower_at(verb.first) in PARTLY:
        return _part_of_reason(verb, main, sentence)
    link = sentence.words[verb.first : verb.first + 1 + (sentence.lower_at(verb.first) == "even")]
    if link[-1].dep not in ("mark", "advmod") or sentence.lower_at(link[-1].index + 1) in ("that", "of", ","):
        return []
    conjunction, dropped = " ".join(word.lower for word in link), tuple(word.index for word in link)
    if not _has_one_sense(conjunction, verb, main):
        return []
    if conjunction in REASONS and not (_is_plain(main) or _is_outside(verb, main, conjunction, sentence)):
        return []
    if conjunction in TIMES and not (_is_plain(main) and _is_event(verb) and _is_event(main)):
        return []
    if verb.index < main.index:
        if not _may_lead(verb, main, subject, sentence):
            return []
        openings = AFTER_FRONTED.get(conjunction, ())
        return [Wording((), dropped, host_opening=words, first=True, adjacent=True) for words in openings]
    if not _may_trail(verb, main, conjunction, sentence):
        return []
    # "Some wrote in ink, while others used pencil": the subject shows the contrast.
    if conjunction in ("while", "whilst") and sentence.lower_at(subject.first) in OTHERS:
        return [Wording((), dropped, adjacent=True)]
    if conjunction in ("while", "whilst") and not clauses.is_past(main) and main.tag != "VBG":
        return [Wording(opening(*words), dropped, adjacent=True) for words in CONTRAST]
    copula = "was" if clauses.is_past(main) else "is"
    return [
        Wording(opening(*(copula if word == "be" else word for word in words)), dropped, adjacent=True)
        for words in BEFORE_TRAILING.get(conjunction, ())
    ]


def _part_of_reason(verb: Word, main: Word, sentence: Sentence) -> list[Wording]:
    """ "Cases rose, partly because fewer were vaccinated." -> "Cases rose. This was partly because ..." """
    link = verb.first + 1
    if sentence.lower_at(link) != "because" or sentence.lower_at(link + 1) == "of" or verb.index < main.index:
        return []
    if clauses.mark_before(verb, sentence) != "," or not _may_trail(verb, main, "because", sentence):
        return []
    # "Partly because A and partly because B" is one reason.
    if any(word.lower == "because" for word in sentence.words[link + 1 :]):
        return []
    return [Wording(opening("this", "was" if clauses.is_past(main) else "is"), adjacent=True)]


def _has_one_sense(conjunction: str, verb: Word, main: Word) -> bool:
    """ "As", "since" and "while" may speak of time. A state, or a denial, shows that they do not."""
    state = verb.lemma in ("be", "have") and verb.dependent("attr", "acomp", "dobj") is not None
    if conjunction in ("as", "since"):
        perfect = any(word.lemma == "have" for word in main.dependents("aux"))
        growing = any(word.tag in ("JJR", "RBR") for word in verb.children)
        able = any(word.lower in ("can", "could", "may", "must") for word in verb.dependents("aux"))
        lasting = verb.lemma in verbs.STATIVE - {"work", "study", "sit", "stand", "think", "be", "have"}
        # "As you can see" and "as the name implies" give no reason.
        is_whole = verb.dependent("dobj", "attr", "acomp", "prep", "xcomp", "ccomp") is not None
        is_whole = is_whole and verb.lemma not in SHOWING
        is_timeless = not clauses.is_past(verb) and (able or lasting or conjunction == "since")
        return (state or scope.is_negated(verb) or is_timeless and is_whole) and not perfect and not growing
    if conjunction in ("while", "whilst") and verb.index < main.index:
        return _concedes(verb, main, state)
    if conjunction == "when":
        plain = not verb.dependent("aux") and not main.dependent("aux") and not verb.dependent("conj")
        return plain and verb.lemma in verbs.TURNING_POINTS
    return True


def _concedes(verb: Word, main: Word, state: bool) -> bool:
    """Whether an opening "While" means "Although"."""
    subject, other = clauses.own_subject(verb), clauses.own_subject(main)
    if subject is None or other is None or {subject.lower, other.lower} & {"you", "we"} or verb.tag == "VBG":
        return False
    is_share = any(word.lower in ("some", "many", "most") for word in (subject, *subject.children))
    if clauses.is_past(verb):
        return is_share and any(word.lower in OTHERS for word in (other, *other.children))
    is_perfect = any(word.lemma == "have" for word in verb.dependents("aux"))
    return state or is_share or is_perfect or scope.has_modal(verb)


def _is_outside(reason: Word, main: Word, conjunction: str, sentence: Sentence) -> bool:
    """Whether a reason stands outside any "not" or "must" of its main clause: before it, or after a comma."""
    if scope.reports(main) or any(child.lower in LIMITERS for child in main.children):
        return False
    if reason.index < main.index:
        return True
    # "You may not, because ..." could still mean "... but for another reason".
    is_open = conjunction == "because" and scope.is_negated(main)
    return clauses.mark_before(reason, sentence) == "," and not is_open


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
    # In "Though A, in Britain, B", the phrase between the commas may go with either clause.
    if any(sentence.lower_at(word.index - 1) == "," and word.dep == "prep" for word in verb.children):
        return False
    # In "Although he was ill, Ames played", the pronoun would come before its name.
    pronouns = [word for word in verb.subtree() if word.tag in ("PRP", "PRP$")]
    return not pronouns or main_subject.tag == "PRP" or subject.is_noun and not subject.dependent("poss")


def _may_trail(verb: Word, main: Word, conjunction: str, sentence: Sentence) -> bool:
    if not clauses.is_final(verb, sentence) or scope.reports(main):
        return False
    comma = clauses.mark_before(verb, sentence) in (",", ";", *clauses.DASHES)
    if not comma and conjunction not in ("because", "after", "although"):
        return False
    # "This was after" is three words more, which a short sentence is not worth.
    if (
        conjunction == "after"
        and not comma
        and min(verb.first, verb.last - verb.first) < SHORTEST_PLAIN_AFTER
    ):
        return False
    is_whole = any(main.index < child.index < verb.first for child in main.children)
    is_whole = is_whole or (comma and clauses.is_passive(main))
    if main.lemma in classes.SPEECH_VERBS | {"call", "name", "know"} or not is_whole:
        return False
    # In "failed principally because", the adverb goes with the reason.
    if sentence.lower_at(verb.first - 1).endswith("ly") and conjunction == "because":
        return False
    if conjunction == "so" and scope.may_be_purpose(verb) or sentence.lower_at(verb.first - 1) in LIMITERS:
        return False
    if conjunction in ("while", "whilst") and (verb.tag == "VBG" or scope.has_modal(main)):
        return False
    # After "A because B", "This is because" could give the reason for either.
    if conjunction in REASONS and any(word.lower == "because" for word in sentence.words[: verb.first]):
        return False
    if conjunction in ("because", "as", "since", "after", "before") and (
        main.dep == "conj" or verb.dependent("conj")
    ):
        return False
    hosts = doubt.open_phrases(verb, sentence)
    if main not in hosts:
        return False
    inner = [host for host in hosts[: hosts.index(main)] if host.is_verb]
    return not inner or (
        comma
        and conjunction in ("although", "though", "so")
        and not any(host.dep == "ccomp" or host.dep == "advcl" and conjunction == "so" for host in inner)
    )


def gerund(verb: Word, sentence: Sentence) -> list[Wording]:
    """ "He taught in Ohio before moving to Iowa." -> "He taught in Ohio. Then he moved to Iowa." """
    link = verb.head
    main = link.head if link else None
    if link is None or main is None or link.lower not in ("before", "after") or len(link.children) > 1:
        return []
    subject, tense = clauses.referent_of_subject(main), clauses.finite_word(main)
    if (
        verb.tag != "VBG"
        or verb.first != verb.index
        or verb.dependent("conj")
        or verb.lemma in ("have", "be")
    ):
        return []
    if subject is None or tense is None or tense.tag != "VBD" or tense.lemma == "have" or not _is_plain(main):
        return []
    if not scope.is_asserted(main, sentence) or not mentions.can_repeat(subject, sentence, as_topic=True):
        return []
    if any(child.lower in classes.FREQUENCY_ADVERBS for child in main.children) or not main.is_verb:
        return []
    dropped, forms = (link.index,), ((verb.index, inflect(verb.lemma, "VBD")),)
    if link.lower == "after":
        if link.index or clauses.mark_after(link, sentence) != "," or main.head is not None:
            return []
        return [
            Wording(
                opening(mention(subject)), dropped, forms, host_opening=("then",), first=True, adjacent=True
            )
        ]
    hosts = doubt.open_phrases(link, sentence)
    if not clauses.is_final(link, sentence) or main not in hosts or main.lemma in verbs.INTERRUPTING:
        return []
    # In "two years before moving", the time may measure the gap.
    measured = hosts[0].lemma in classes.TIME_NOUNS and hosts[0].dep != "pobj" or hosts[0].tag == "RB"
    if measured or main.dependent("auxpass") or any(host.is_verb for host in hosts[: hosts.index(main)]):
        return []
    return [Wording(opening("then", mention(subject)), dropped, forms, adjacent=True)]


def parenthesis(verb: Word, sentence: Sentence) -> list[Wording]:
    """ "The mill closed in May (it had lost money for years)." -> "... in May. It had lost ..." """
    if verb.head is None or not clauses.is_full_clause(verb) or not scope.is_asserted(verb.head, sentence):
        return []
    opener = sentence.words[verb.first]
    if sentence.lower_at(verb.first - 1) != "(" or sentence.lower_at(verb.last + 1) != ")":
        return []
    if (
        verb.dependent("mark")
        or any(word.tag[0] == "W" for word in sentence.phrase(verb)[:2])
        or opener.tag == "CC"
        or opener.lower in ("namely", "i.e.", "e.g.", "notably", "especially")
        or scope.reports(verb.head)
    ):
        return []
    # After a quotation, a bracket may translate it.
    if sentence.lower_at(verb.first - 2) in clauses.QUOTES:
        return []
    return [Wording()] if clauses.is_final(verb, sentence) else []
