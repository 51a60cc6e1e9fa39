"""Whether a second clause or verb really goes with the first one, and says the same alone."""

from spacy_simplify.lexicon import classes, verbs
from spacy_simplify.lexicon.inflection import inflect
from spacy_simplify.selection.guard import doubt, relatives, scope
from spacy_simplify.selection.guard.wording import mention
from spacy_simplify.syntax import clauses, mentions
from spacy_simplify.syntax.sentence import Sentence, Word

COMPLEMENTS = ("dobj", "attr", "acomp", "prep", "agent", "xcomp", "oprd", "npadvmod", "ccomp", "advcl")
TASKS = classes.word_set(
    "problem task aim goal duty job hobby interest purpose option challenge step priority"
)
SUBORDINATE = ("relcl", "advcl", "ccomp", "acl", "xcomp", "pcomp")


def is_clause_in_doubt(verb: Word, first: Word, conjunction: Word, sentence: Sentence) -> bool:
    """Whether the second clause might belong to a subordinate clause, or its subject end a list."""
    comma = sentence.lower_at(conjunction.index - 1) in (",", ";", *clauses.DASHES)
    if any(_opens_a_claim(word, sentence) for word in sentence.words[first.index : verb.first]):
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
    if _is_in_a_list(first, sentence):
        return True
    hosts = between(verb, first, sentence)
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
    # In "shows that eating well and avoiding sugar are vital", the two make one subject.
    if subject is not None and subject.tag == "VBG" and clauses.verb_number(verb) == "plural":
        return True
    if subject is None or subject.tag in ("PRP", "EX") or subject.first > verb.first:
        return False
    return conjunction.lower == "and" and listed and not any(host.dependent("cc") for host in hosts)


def _opens_a_claim(word: Word, sentence: Sentence) -> bool:
    """After "claims", a parser may take "that" for a relative pronoun."""
    after_claim = sentence.words[word.index - 1].lemma in classes.SPEECH_VERBS | classes.INTENSIONAL_WORDS
    return word.lower == "that" and (word.dep == "mark" or after_claim)


def _is_in_a_list(first: Word, sentence: Sentence) -> bool:
    """In "Sales fell, the firm lost money and its head left", the last clause cannot go alone."""
    subject = clauses.own_subject(first)
    if subject is None or sentence.lower_at(subject.first - 1) != ",":
        return False
    earlier = [word for word in sentence.words[: subject.first] if word.is_verb and clauses.own_subject(word)]
    return any(
        not word.dependent("mark")
        and word.dep != "relcl"
        and not sentence.words[word.first].tag.startswith("W")
        for word in earlier
    )


def is_embedded_question(verb: Word, opener: Word) -> bool:
    """ "... and how it is run" and "... and as such is a term" are no statements."""
    opens_own_clause = opener.head is not None and opener.head.dep == "advcl" and opener.head is not verb
    subject = clauses.own_subject(verb)
    is_wh = opener.tag.startswith("W") or opener.lower == "that" and opener.dep == "mark"
    return (is_wh and not opens_own_clause) or (subject is not None and subject.lower == "such")


def lacks_auxiliary(verb: Word, first: Word) -> bool:
    """In "Schools were closed and staff told to go home", the second verb is a passive too."""
    if (
        not first.dependent("auxpass")
        or verb.dependent("aux", "auxpass", "dobj")
        or verb.lemma in verbs.INTRANSITIVE
    ):
        return False
    return verb.lemma != "have" and verb.lower == inflect(verb.lemma, "VBN")


def between(verb: Word, first: Word, sentence: Sentence) -> list[Word]:
    hosts = doubt.open_phrases(verb, sentence)
    return hosts[: hosts.index(first)] if first in hosts else hosts


def may_share(verb: Word, first: Word, subject: Word, sentence: Sentence) -> bool:
    """Whether the second verb surely has the first one's subject, and says the same of it alone."""
    if _is_scoped(subject) or subject.dep not in ("nsubj", "nsubjpass") and first.dep == "ROOT":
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
        if tensed is None or not classes.HEDGES.isdisjoint(modifiers):
            return False
        if not clauses.is_past(first) and not _escapes_adverb(verb, first, sentence):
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
    # In "use interviews and reported symptoms", the second verb is an adjective.
    following = sentence.words[verb.index + 1]
    if tensed is verb and verb.tag == "VBD" and not clauses.is_past(first) and following.tag in ("NN", "NNS"):
        return False
    # In "The tasks were feeding the hens and mending the fence", nothing feeds or mends.
    if verb.tag == "VBG" and subject.lemma in TASKS:
        return False
    # In "by swelling, a rash and was treated", the list still awaits its "and".
    hosts = between(verb, first, sentence)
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


def _escapes_adverb(verb: Word, first: Word, sentence: Sentence) -> bool:
    """In "is often mild, but can kill", the second verb is out of the reach of "often"."""
    conjunction, finite = clauses.conjunction_before(verb, sentence), clauses.finite_word(first)
    if conjunction is not None and conjunction.lower == "but":
        return True
    follows_tense = finite is not None and all(w.index > finite.index for w in first.dependents("advmod"))
    return follows_tense or any(word.lower in classes.FREQUENCY_ADVERBS for word in verb.children)


def _is_scoped(subject: Word) -> bool:
    """ "Some trails ... They ..." says the same as one sentence did. "Few trails ... They ..." does not."""
    words = {
        child.lower for child in subject.children if child.index < subject.index
    } & classes.SCOPE_QUANTIFIERS
    is_positive = (
        subject.tag == "NNS" and len(words) == 1 and words <= {"some", "several", "all", "many", "most"}
    )
    return scope.is_quantified(subject) and not (
        is_positive and not any(w.children for w in subject.children)
    )


def _may_be_noun(verb: Word, sentence: Sentence) -> bool:
    """In "cuts and blows to the head", "blows" is no verb."""
    follows_plural = verb.index > 1 and sentence.words[verb.index - 2].tag == "NNS"
    is_plain_verb = verb.lemma in verbs.STATIVE | verbs.INTRANSITIVE or verb.dependent(
        "dobj", "ccomp", "xcomp"
    )
    is_described = verb.dependent("acomp") is not None and verb.lemma not in verbs.LINKING | verbs.STATIVE
    return verb.tag == "VBZ" and follows_plural and (is_described or not is_plain_verb)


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
