"""When clauses joined by "and", "but" or a semicolon may part."""

from spacy_simplify.lexicon import classes, verbs
from spacy_simplify.lexicon.inflection import inflect
from spacy_simplify.selection.guard import doubt, relatives, scope
from spacy_simplify.selection.guard.auxiliaries import shared_auxiliaries
from spacy_simplify.selection.guard.wording import START, Wording, mention, opening
from spacy_simplify.syntax import clauses, mentions
from spacy_simplify.syntax.sentence import Sentence, Word

CONNECTIVES = {"and": ((), ("and",)), "but": (("but",), ("however",)), "so": (("so",),), "yet": (("yet",),)}
COMPLEMENTS = ("dobj", "attr", "acomp", "prep", "agent", "xcomp", "oprd", "npadvmod", "ccomp", "advcl")
FRAMELESS = ("since", "like", "unlike", "due", "because", "besides", "along", "following", "as")
LINKING_NOUNS = classes.word_set("addition fact turn contrast result course end meantime return")
LONGEST_LEAD = 7
SUBORDINATE = ("relcl", "advcl", "ccomp", "acl", "xcomp", "pcomp")


def juxtaposed(verb: Word, sentence: Sentence) -> list[Wording]:
    """ "The north road is shorter; the south road stays open." -> "... shorter. The south ..." """
    head = verb.head
    if head is None or not scope.is_juxtaposed(verb, sentence) or not scope.is_asserted(head, sentence):
        return []
    if sum(word.text == ";" for word in sentence.words) > 1 or _has_frame(min(verb, head, key=_place)):
        return []
    return [Wording(first=verb.index < head.index)]


def cause(verb: Word, sentence: Sentence) -> list[Wording]:
    """ "The road was closed, so we stayed at home." -> "The road was closed. So we stayed at home." """
    result, link = verb.head, verb.last + 2
    if result is not sentence.root or result is None or verb.first or sentence.lower_at(link) != "so":
        return []
    if not clauses.is_full_clause(verb) or verb.dependent("mark") or scope.reports(verb) or _has_frame(verb):
        return []
    if (
        sentence.words[link].head is not result
        or sentence.lower_at(link + 1) == "that"
        or scope.has_modal(result)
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
    if first.dep == "ccomp" and not scope.is_juxtaposed(first, sentence):
        return _reported(verb, first, conjunction, sentence)
    return _detached(verb, first, conjunction, sentence)


def _listed(verb: Word, first: Word, sentence: Sentence) -> list[Wording]:
    """The middle of "sold the farm, moved to the city and opened a shop". The rest goes with it."""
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
        if not _is_declarative(verb) or _lacks_auxiliary(verb, first) or _is_embedded_question(verb, opener):
            return []
        if _is_clause_in_doubt(verb, first, conjunction or opener, sentence):
            return []
        return [Wording(opening(*words), dropped, adjacent=adjacent) for words in connectives]
    subject, shared = clauses.referent_of_subject(first), shared_auxiliaries(verb, first)
    if subject is None or shared is None or not _may_share(verb, first, subject, sentence):
        return []
    start = clauses.predicate_start(verb)
    # In "and in April REL announced", the name is the subject that the parser missed.
    before = sentence.words[start - 1]
    if (
        start > verb.first
        and (before.is_name or before.tag == "PRP")
        and before.lower not in classes.TIME_NOUNS
    ):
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


def _is_declarative(verb: Word) -> bool:
    subject, finite = clauses.own_subject(verb), clauses.finite_word(verb)
    return subject is not None and finite is not None and subject.index < finite.index


def _is_embedded_question(verb: Word, opener: Word) -> bool:
    """ "... and how it is run" and "... and as such is a term" are no statements."""
    opens_own_clause = opener.head is not None and opener.head.dep == "advcl" and opener.head is not verb
    subject = clauses.own_subject(verb)
    is_wh = opener.tag.startswith("W") or opener.lower == "that" and opener.dep == "mark"
    return (is_wh and not opens_own_clause) or (subject is not None and subject.lower == "such")


def _lacks_auxiliary(verb: Word, first: Word) -> bool:
    """In "Schools were closed and staff told to go home", the second verb is a passive too."""
    if (
        not first.dependent("auxpass")
        or verb.dependent("aux", "auxpass", "dobj")
        or verb.lemma in verbs.INTRANSITIVE
    ):
        return False
    return verb.lemma != "have" and verb.lower == inflect(verb.lemma, "VBN")


def _place(word: Word) -> int:
    return word.index


def _first_stands_alone(verb: Word, first: Word, sentence: Sentence) -> bool:
    if first.dependent("preconj") or any(child.lower in ("only", "just") for child in first.children):
        return False
    if scope.reports(first) or _has_frame(first) or "respectively" in sentence.text:
        return False
    if any(child.index > verb.index and child.dep != "conj" for child in first.children):
        return False
    if sum(conjunction.index < verb.index for conjunction in first.dependents("cc")) > 1:
        return False
    last = doubt.open_phrases(verb, sentence)[0]
    if last.tag in ("IN", "TO", "CC", "DT") or len(first.dependents("conj")) > 1:
        return False
    complete = any(child.dep in COMPLEMENTS and child.index > first.index for child in first.children)
    if complete or clauses.own_subject(verb) is None:
        return complete or (_has_own_auxiliary(verb) and sentence.lower_at(last.index + 1) == ",")
    is_whole = first.lemma in verbs.INTRANSITIVE or first.dependent("auxpass", "prt") is not None
    return is_whole or sentence.lower_at(last.index + 1) == ","


def _has_own_auxiliary(verb: Word) -> bool:
    return clauses.finite_word(verb) not in (None, verb)


def _has_frame(verb: Word) -> bool:
    """Whether an opening phrase, such as "In children," or "When it rains,", also limits what follows."""
    while True:
        subject = clauses.own_subject(verb)
        for child in verb.children:
            if subject is None or child.index > subject.index:
                break
            if child.dep in ("advcl", "prep") and child.lower not in ("for", "despite", "born"):
                finite = clauses.finite_word(verb)
                episode = finite is not None and finite.tag == "VBD"
                dated = child.lower in FRAMELESS or subject.is_name or subject.lower in ("he", "she")
                dated = dated or _sets_the_scene(child)
                if (
                    (not episode and (child.dep == "advcl" or not dated))
                    or child.lower in ("without", "under")
                    or child.tag == "VB"
                ):
                    return True
            if child.lower in classes.FREQUENCY_ADVERBS:
                return True
        if verb.dep != "conj" or verb.head is None:
            return False
        verb = verb.head


def _sets_the_scene(preposition: Word) -> bool:
    """A reader carries "In 1990," or "In Japan," on to the next sentence, and "In fact," limits nothing."""
    noun = preposition.dependent("pobj")
    return noun is not None and (
        noun.lemma in LINKING_NOUNS
        or (preposition.lower in ("in", "on", "at", "by", "after") and (noun.is_name or noun.tag == "CD"))
    )


def _is_clause_in_doubt(verb: Word, first: Word, conjunction: Word, sentence: Sentence) -> bool:
    """Whether the second clause might belong to a subordinate clause, or its subject end a list."""
    comma = sentence.lower_at(conjunction.index - 1) in (",", ";", *clauses.DASHES)
    if any(word.dep == "mark" and word.lower == "that" for word in sentence.words[first.index : verb.first]):
        if not (comma and conjunction.lower == "but"):
            return True
    before = sentence.words[first.index + 1 : verb.first]
    tensed = [word.index for word in before if word.tag in clauses.FINITE_TAGS]
    if tensed and not comma and first.lemma in classes.SPEECH_VERBS | classes.INTENSIONAL_WORDS:
        return True
    # A "which" that still awaits its verb shows that the second clause is not a new one.
    if any(word.tag in ("WDT", "WP", "WRB") and word.index > max(tensed, default=0) for word in before):
        return True
    if any(clauses.mark_after(clause, sentence) == "," for clause in first.dependents("ccomp")):
        return True
    hosts = _between(verb, first, sentence)
    for host in hosts:
        closed = (
            comma
            and host.dep != "ccomp"
            and (host.dep == "relcl" or conjunction.lower == "but" or clauses.is_past(first))
        )
        if host.is_verb and clauses.is_full_clause(host) and not closed:
            return True
    if scope.has_modal(first) and not scope.has_modal(verb) and not comma:
        return True
    listed = any(host.dep in ("conj", "appos") and not host.is_verb for host in hosts)
    subject = clauses.own_subject(verb)
    if subject is None or subject.tag in ("PRP", "EX") or subject.first > verb.first:
        return False
    return conjunction.lower == "and" and listed and not any(host.dependent("cc") for host in hosts)


def _between(verb: Word, first: Word, sentence: Sentence) -> list[Word]:
    hosts = doubt.open_phrases(verb, sentence)
    return hosts[: hosts.index(first)] if first in hosts else hosts


def _may_share(verb: Word, first: Word, subject: Word, sentence: Sentence) -> bool:
    """Whether the second verb surely has the first one's subject, and says the same of it alone."""
    if scope.is_quantified(subject) or subject.dep not in ("nsubj", "nsubjpass") and first.dep == "ROOT":
        return False
    if not mentions.can_repeat(subject, sentence, as_topic=True):
        return False
    relative = clauses.subject_of(first)
    if relative is not None and relative.lower == "which" and relative.head is not None:
        if not any(
            way.added[0][1] == (mention(subject),)
            for way in relatives.relative_clause(relative.head, sentence)
        ):
            return False
    if not any(child.dep in COMPLEMENTS and child.index > verb.index for child in verb.children):
        return False
    tensed = clauses.finite_word(verb)
    modifiers = [child.lower for child in first.dependents("advmod") if child.index < first.index]
    if any(word in classes.HEDGES or word in classes.FREQUENCY_ADVERBS for word in modifiers):
        if tensed is None or not clauses.is_past(first) or not classes.HEDGES.isdisjoint(modifiers):
            return False
    if scope.is_negated(first) and (tensed is None or tensed is verb and first.dependent("aux", "auxpass")):
        return False
    number = clauses.verb_number(verb) if subject.lower not in ("i", "you") else None
    if number is not None and (number == "plural") != clauses.is_plural(subject):
        return False
    # After a past tense, "spells" or "works" is more often a plural noun.
    if tensed is verb and verb.tag == "VBZ" and clauses.is_past(first) and verb.lemma not in verbs.STATIVE:
        if not any(child.lower in ("now", "currently", "still", "today") for child in verb.children):
            return False
    # In "by swelling, a rash and was treated", the list still awaits its "and".
    hosts = _between(verb, first, sentence)
    if any(host.dep in ("conj", "appos") and host.tag in ("NN", "NNS") for host in hosts):
        if not any(host.dependent("cc") for host in hosts) and sentence.lower_at(verb.first - 2) != ",":
            return False
    # In "You will obey, and agree to pay", the second verb may have a tense of its own.
    may_be_present = subject.lower in ("i", "you") or clauses.is_plural(subject)
    if verb.tag == "VB" and tensed is None and may_be_present and sentence.lower_at(verb.first - 2) == ",":
        return False
    if tensed is verb and _may_be_noun(verb, sentence):
        return False
    return not any(_could_host(host, verb, first) for host in hosts)


def _may_be_noun(verb: Word, sentence: Sentence) -> bool:
    """In "cuts and blows to the head", "blows" is no verb."""
    follows_plural = verb.index > 1 and sentence.words[verb.index - 2].tag == "NNS"
    is_plain_verb = verb.lemma in verbs.STATIVE | verbs.INTRANSITIVE or verb.dependent(
        "dobj", "ccomp", "xcomp"
    )
    return verb.tag == "VBZ" and follows_plural and not is_plain_verb


def _could_host(rival: Word, verb: Word, first: Word) -> bool:
    """Whether the conjunct could go with a nearer verb: "a woman who lived in Ohio and died there"."""
    if not rival.is_verb or rival.dep not in (*SUBORDINATE, "conj"):
        return False
    own, other = clauses.finite_word(verb), clauses.finite_word(rival)
    if other is None and clauses.own_subject(rival) is not None:
        return True
    if (
        own is verb
        and verb.tag == "VBD"
        and other is None
        and verb.dependent("dobj")
        and verb.lemma not in verbs.KEEP_OBJECT
    ):
        return False
    if own is None or own is verb and verb.tag == "VBD":
        alike = rival.tag == verb.tag or {rival.tag, verb.tag} <= {"VBD", "VBN"}
        return alike or (other is not None and (other.tag == "VBD" or verb.tag != "VBD"))
    return other is not None and (
        other.tag == own.tag or rival.dep != "relcl" or "MD" in (own.tag, other.tag)
    )


def _reported(verb: Word, first: Word, conjunction: Word, sentence: Sentence) -> list[Wording]:
    """ "She said that A and that B." -> "She said that A. She also said that B." """
    speech = first.head
    if speech is None or speech.head is not None or speech.index > first.index or conjunction.lower != "and":
        return []
    speaker = speech.dependent("nsubj")
    if speaker is None or speech.lemma not in classes.SPEECH_VERBS - {"deny", "ask", "add", "continue"}:
        return []
    if any(child.dep not in ("nsubj", "ccomp", "prep", "npadvmod") for child in speech.children):
        return []
    if sentence.lower_at(verb.first) != "that" or not verb.dependent("mark") or verb.last != speech.last:
        return []
    if not clauses.is_full_clause(verb) or scope.is_quantified(speaker):
        return []
    if any(host.dep == "ccomp" for host in _between(verb, first, sentence)):
        return []
    if not mentions.can_repeat(speaker, sentence, as_topic=True):
        return []
    return [Wording(opening(mention(speaker), "also", speech.lower), (conjunction.index,))]
