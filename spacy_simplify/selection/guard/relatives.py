"""When a relative clause may become a sentence."""

from itertools import pairwise

from spacy_simplify.lexicon import classes, verbs
from spacy_simplify.selection.guard import antecedents, doubt, scope
from spacy_simplify.selection.guard.wording import END, START, Wording, mention, opening
from spacy_simplify.syntax import clauses, mentions
from spacy_simplify.syntax.repairs.arcs import is_decade
from spacy_simplify.syntax.sentence import Sentence, Word

FRONTED_PREPOSITIONS = ("in", "at", "under", "through", "within", "during")
TRAILING_PREPOSITIONS = ("for", "with", "from", "to")
INACTIVE = classes.word_set("be include contain feature make cause lead mean allow result force reach peak")
MOVING = classes.word_set("move go come return travel flee emigrate relocate retire send take bring transfer")
POSTS = classes.word_set("director head president chairman manager editor member ceo contract job post sign")
PLACE_PREPOSITIONS = ("in", "at", "to", "into", "near", "on")


def relative_clause(verb: Word, sentence: Sentence) -> list[Wording]:
    """ "The hospital, which opened in May, is full." -> "The hospital opened in May. It is full." """
    noun, link = verb.head, clauses.relative_word(verb, sentence)
    if noun is None or link is None or not verb.is_verb or not clauses.is_full_clause(verb):
        return []
    # In "who lives abroad and whom he misses", the second clause would be left without its noun.
    if any(
        word.lower in classes.RELATIVE_WORDS
        for c in clauses.conjuncts(verb)
        for word in sentence.phrase(c)[:2]
    ):
        return []
    defining = _defining(verb, noun, link, sentence) or _introducing(verb, noun, link, sentence)
    if defining or not clauses.is_aside(verb, sentence):
        return defining
    is_firm = clauses.is_final(verb, sentence) and link.lower == "which" and not scope.has_modal(verb)
    if link.lower == "that" or link.index in sentence.bracketed:
        return []
    if not scope.is_referential(noun, sentence, as_kind=is_firm):
        return []
    if antecedents.may_run_on(verb, sentence) or scope.is_negated(verb) and verb.dependent("conj"):
        return []
    # In "Ames, 69, who ...", the comma that closes one aside opens the next.
    gap = (
        word for word in sentence.words[noun.index : verb.first - 1] if word.index not in sentence.bracketed
    )
    if noun.dep in clauses.SUBJECTS and any(word.text == "," for word in gap):
        return []
    dropped, final = (link.index,), clauses.is_final(verb, sentence)
    if link.index != verb.first:
        return _pied_piped(verb, noun, link, sentence)
    if link.lower in ("where", "when"):
        return _circumstance(verb, noun, link, sentence) if final else []
    certain = antecedents.is_certain_host(verb, noun, sentence, person=link.lower in ("who", "whom"))
    nameable = certain and mentions.can_repeat(noun, sentence, as_topic=noun.dep in clauses.SUBJECTS)
    if link.lower == "whose":
        possessed = link.head is not None and link.head.head is verb and link.head.dep in clauses.SUBJECTS
        short = mentions.short_form(noun, sentence)
        if not possessed or not nameable or short is None or noun.tag in ("NNS", "NNPS"):
            return []
        return [Wording(opening(mention(noun), "'s"), dropped)]
    if link.head is not verb:
        return []
    if link.dep == "dobj":
        simple = verb.dependent("ccomp", "xcomp", "conj", "prt", "dative") is None
        stranded = any(not word.children for word in verb.dependents("prep"))
        # In "which they are liable to scatter", the object belongs to a later verb.
        stranded = stranded or verb.lemma == "be" or verb.dependent("acomp") is not None
        if not nameable or not simple or stranded or verb.lemma in classes.SPEECH_VERBS:
            return []
        return [Wording(((verb.index + 1, (mention(noun),)),), dropped)]
    if (
        link.dep not in ("nsubj", "nsubjpass")
        or verb.dependent("parataxis")
        or _interrupted(link, verb, sentence)
    ):
        return []
    # "Which together" tells of several things, which may not all be in the noun.
    if any(word.lower in ("together", "both", "all") for word in verb.children):
        return []
    wordings = []
    of_clause = link.lower == "which" and final and _may_describe_clause(verb, noun)
    if nameable and not of_clause:
        wordings += antecedents.both_orders(noun, Wording(opening(mention(noun)), dropped), sentence)
    pronoun = demonstrative(verb, noun, sentence) if link.lower == "which" and final else None
    if pronoun and pronoun != sentence.lower_at(0) and not _ends_parallel(link, sentence):
        wordings.append(Wording(opening(pronoun), dropped, adjacent=True))
    return wordings


def _ends_parallel(link: Word, sentence: Sentence) -> bool:
    """After "oaks, which lose their leaves, and pines, which ...", "these" would mean both kinds."""
    before = [word.lower for word in sentence.words[: link.index]]
    pairs = list(pairwise(before))
    return (",", "which") in pairs and (",", "and") in pairs[pairs.index((",", "which")) :]


def _interrupted(link: Word, verb: Word, sentence: Sentence) -> bool:
    """Whether a phrase stands between "who" and its verb, as in "who in 1990 became"."""
    return any(
        word.is_punct or word.dep in ("prep", "advcl") for word in sentence.words[link.index + 1 : verb.index]
    )


def _may_describe_clause(verb: Word, noun: Word) -> bool:
    """ "He lost the match, which angered his coach" is not about the match."""
    if verb.dependent("auxpass"):
        return verb.lemma in ("see", "consider", "follow", "regard", "criticize", "criticise", "interpret")
    if clauses.verb_number(verb) == "plural":
        return False
    if verb.lemma == "be":
        return not noun.is_name
    return (
        verb.lemma in verbs.RESULTS
        or not noun.is_name
        and verb.dependent("dobj") is None
        and bool(verb.dependent("ccomp", "xcomp"))
    )


def demonstrative(verb: Word, noun: Word, sentence: Sentence) -> str | None:
    """ "This" or "these", which leave open what "which" left open."""
    # "Which was then" means "at that time". "This was then" means "next".
    if any(word.lower == "then" for word in verb.children):
        return None
    # "This" cannot stand for a named body that acts: "the ANC. This had to regroup."
    hosts = (noun, *doubt.open_phrases(verb, sentence)[:1])
    is_body = any(host.is_name or host.text.isupper() or host.lemma in classes.GROUP_NOUNS for host in hosts)
    is_body = is_body and (noun.is_name or verb.lemma not in verbs.RESULTS or noun is hosts[-1])
    if is_body and not verb.dependent("auxpass") and verb.lemma not in INACTIVE:
        return None
    number = clauses.verb_number(verb)
    if number is not None:
        return "these" if number == "plural" else "this"
    plural = {clauses.is_plural(host) for host in (noun, *doubt.rival_nouns(verb, sentence))}
    if plural == {False} and noun.dep != "conj":
        return "this"
    return "these" if plural == {True} and not _may_describe_clause(verb, noun) else None


def _circumstance(verb: Word, noun: Word, link: Word, sentence: Sentence) -> list[Wording]:
    """ "They moved to Leeds, where he found work." -> "They moved to Leeds. There, he found work." """
    subject = clauses.own_subject(verb)
    if subject is None or subject.dep == "expl" or subject.index > verb.index:
        return []
    if link.lower == "when":
        dated = noun.lemma in classes.TIME_NOUNS or noun.tag == "CD" or is_decade(noun)
        if not dated or not clauses.is_past(verb) or not clauses.is_past(noun):
            return []
        return [Wording(opening("that", "was", "when"), (link.index,), adjacent=True)]
    # In "It is in Ohio, where he lives, where the need is greatest", the second "where" ends a cleft.
    if any(word.lower == "where" for word in sentence.phrase(verb)[1:]):
        return []
    hosts = [noun, *doubt.rival_nouns(verb, sentence)]
    located = any(host.head is not None and host.head.lower in PLACE_PREPOSITIONS for host in hosts)
    is_place = any(
        host.lemma in classes.PLACE_NOUNS for host in (noun, *doubt.open_phrases(verb, sentence)[:1])
    )
    if not (is_place or (noun.is_name and located) or _is_site(noun)):
        return []
    # "Ely, where I moved" needs "to".
    if verb.lemma in MOVING and not any(word.lower in ("to", "into") for word in verb.children):
        return []
    return [Wording(opening("there"), (link.index,), adjacent=True)]


def _is_site(noun: Word) -> bool:
    """Whether a noun is a place by what it names or where it stands: "in the liver", "head of Acme"."""
    link = noun.head
    if link is None or noun.dep != "pobj" or noun.dependent("conj"):
        return False
    if noun.is_name:
        return link.lower in ("of", "with") and link.head is not None and link.head.lemma in POSTS
    return link.lower in (*PLACE_PREPOSITIONS, "inside") and noun.lemma in classes.SITE_NOUNS


def _pied_piped(verb: Word, noun: Word, link: Word, sentence: Sentence) -> list[Wording]:
    """ "... for which he played 50 games" -> "He played 50 games for the club." """
    preposition, subject = link.head, clauses.own_subject(verb)
    if preposition is None or subject is None or link.lower not in ("which", "whom"):
        return []
    dropped, final = (link.index,), clauses.is_final(verb, sentence)
    if preposition.lower == "of" and preposition.head is subject and subject.index < link.index:
        plural = all(host.tag == "NNS" for host in (noun, *doubt.rival_nouns(verb, sentence))[:1])
        them = "these" if link.lower == "which" else "them"
        return [Wording(((link.index, (them,)),), dropped, adjacent=True)] if plural and final else []
    if preposition.index != verb.first or preposition.head is not verb or subject.index > verb.index:
        return []
    if preposition.lower == "after" and final and sentence.lower_at(link.index + 1) != "time":
        return [Wording(((link.index, ("this",)),), dropped, adjacent=True)]
    if preposition.lower == "during" and final and noun.tag == "NNS" and noun.lemma in classes.TIME_NOUNS:
        return [Wording(((link.index, ("that", "time")),), dropped, adjacent=True)]
    certain = antecedents.is_certain_host(verb, noun, sentence, person=link.lower == "whom")
    if not certain or link.dep != "pobj" or mentions.short_form(noun, sentence) is None:
        return []
    if (
        preposition.lower in FRONTED_PREPOSITIONS
        and clauses.is_definite(noun)
        and not (noun.is_name and preposition.lower == "at")
    ):
        return [Wording(((link.index, (mention(noun),)),), dropped)]
    flat = not any(
        word.is_punct or (word.is_verb and word.head is not verb)
        for word in sentence.words[verb.index + 1 : verb.last + 1]
    )
    if preposition.lower in TRAILING_PREPOSITIONS and flat and not verb.dependent("conj", "advcl", "xcomp"):
        return [Wording(((END, (mention(noun),)),), dropped, moved=(preposition.index,))]
    return []


def _introducing(verb: Word, noun: Word, link: Word, sentence: Sentence) -> list[Wording]:
    """ "They built a dam that flooded the valley." -> "They built a dam. The dam flooded the valley." """
    is_subject = link.head is verb and link.dep in ("nsubj", "nsubjpass") and link.index == verb.first
    if not is_subject or scope.has_modal(verb) or _interrupted(link, verb, sentence):
        return []
    return (
        [Wording(opening(mention(noun)), (link.index,))]
        if antecedents.introduces(verb, noun, sentence)
        else []
    )


def _defining(verb: Word, noun: Word, link: Word, sentence: Sentence) -> list[Wording]:
    """ "Ames is a Dutch actor who lives in Rome." -> "Ames is a Dutch actor. Ames lives in Rome." """
    subject = antecedents.described_subject(verb, noun, sentence)
    if (
        subject is None
        or link.head is not verb
        or link.dep not in ("nsubj", "nsubjpass")
        or link.lower == "whose"
    ):
        return []
    if (
        link.index != verb.first
        or _interrupted(link, verb, sentence)
        or clauses.verb_number(verb) == "plural"
        or clauses.is_plural(subject)
    ):
        return []
    if link.lower == "which" and clauses.is_set_off(verb, sentence) and _may_describe_clause(verb, subject):
        return []
    rivals = [rival for rival in doubt.rival_nouns(verb, sentence) if rival.dep not in ("conj", "attr")]
    # A name takes no defining clause, so without a comma the clause passes it by.
    if not clauses.is_set_off(verb, sentence) and link.lower != "who":
        rivals = [rival for rival in rivals if not rival.is_name]
    if noun.lemma in classes.KIND_NOUNS:
        rivals = [rival for rival in rivals if not antecedents.is_of_kind(rival, noun)]
    if any(
        link.lower != "who" or not (antecedents.is_place(rival) or antecedents.is_no_person(rival))
        for rival in rivals
    ):
        return []
    return [Wording(((START, (mention(subject),)),), (link.index,))]
