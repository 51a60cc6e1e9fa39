"""When the words of one sentence may change places: passive to active, and attribution first."""

from spacy_simplify.lexicon import classes
from spacy_simplify.lexicon.inflection import OBJECT_CASE, SUBJECT_CASE, finite_form, inflect
from spacy_simplify.selection.guard import doubt, scope
from spacy_simplify.syntax import clauses
from spacy_simplify.syntax.candidate import Origin, Piece, covered, keep
from spacy_simplify.syntax.sentence import Sentence, Word

# The active of these means something else, or their "by" phrase is seldom the doer.
NO_ACTIVE = classes.word_set(
    """bear know call name surround border bound characterize characterise mean follow precede succeed
    survive accompany locate situate seat marry divide multiply measure define rank go leave have get
    represent inspire influence impress surprise strike serve cover separate connect link mark join"""
)
# After these, a name in the "by" phrase is surely the one who did it.
DEEDS = classes.word_set(
    """write direct produce design build found create compose publish develop discover invent paint record
    release establish sign own buy purchase acquire defeat kill murder appoint elect edit illustrate
    host present perform sing describe coin introduce propose approve fund sponsor adopt arrest choose
    select draft capture destroy attack lead organize organise manage run operate maintain make use"""
)
LONGEST_AGENT, LONGEST_PATIENT = 6, 8


def true_agent(verb: Word, sentence: Sentence) -> Word | None:
    """The doer in a passive clause that says the same in the active."""
    patient, by = verb.dependent("nsubjpass"), verb.dependent("agent")
    agent = by.dependent("pobj") if by else None
    if patient is None or by is None or agent is None or verb.tag != "VBN" or verb.lemma in NO_ACTIVE:
        return None
    if verb.dep not in ("ROOT", "conj", "ccomp") or verb.dependent(
        "conj", "dobj", "oprd", "xcomp", "ccomp", "prt"
    ):
        return None
    auxiliaries = verb.dependents(*clauses.AUXILIARIES)
    if clauses.finite_word(verb) is None or auxiliaries[-1].lemma != "be" or by.index != verb.index + 1:
        return None
    # In "Built in 1900, the hall was bought by the town", the opening words would pass to the town.
    if any(_leans_on_subject(child) for child in verb.children if child.index < patient.index):
        return None
    group = sentence.words[patient.last + 1 : verb.index]
    if not all(word.head is verb and word.text.isalpha() and not word.children for word in group):
        return None
    if any(word.dep not in (*clauses.AUXILIARIES, "neg", "advmod") or word.lower == "only" for word in group):
        return None
    for phrase, longest in ((agent, LONGEST_AGENT), (patient, LONGEST_PATIENT)):
        words = sentence.phrase(phrase)
        if len(words) > longest or any(word.is_punct and word.text != "-" or word.is_verb for word in words):
            return None
        if (
            scope.is_quantified(phrase)
            or phrase.tag.startswith("W")
            or not doubt.is_unbroken(phrase, sentence)
        ):
            return None
    if by.last != agent.last or any(
        word.tag == "PRP$" or "self" in word.lower for word in sentence.phrase(agent)
    ):
        return None
    if (scope.is_negated(verb) or scope.has_modal(verb)) and not clauses.is_definite(patient):
        return None
    return agent if _is_doer(agent, verb) and _ends_cleanly(agent, verb, sentence) else None


def _leans_on_subject(opener: Word) -> bool:
    if opener.dep == "prep":
        return opener.lower in ("as", "like", "unlike", "at", "with") or opener.dependent("pcomp") is not None
    return opener.dep in ("advcl", "dep", "acl") and not clauses.is_full_clause(opener)


def _is_doer(agent: Word, verb: Word) -> bool:
    if agent.lemma in classes.TIME_NOUNS or agent.dependent("prep") and not agent.is_name:
        return False
    if agent.lower in SUBJECT_CASE:
        return True
    if agent.is_name:
        return verb.lemma in DEEDS and not any(word.tag == "CD" for word in agent.subtree())
    counted = agent.tag == "NNS" or agent.dependent("det", "poss") is not None
    return counted and agent.lemma in classes.PERSON_NOUNS | classes.GROUP_NOUNS


def _ends_cleanly(agent: Word, verb: Word, sentence: Sentence) -> bool:
    """Whether what follows the agent is surely not part of it."""
    rest = [child for child in verb.children if child.index > agent.index]
    if not rest:
        return sentence.lower_at(agent.last + 1) in (".", ";")
    following = sentence.words[agent.last + 1]
    dated = any(word.lemma in classes.TIME_NOUNS or word.tag == "CD" for word in rest[0].subtree())
    timed = dated and (rest[0].dep == "npadvmod" or following.lower in ("in", "on", "during", "between"))
    return not following.is_punct and (agent.tag == "PRP" or timed)


def active_verb_group(verb: Word, agent: Word, sentence: Sentence) -> list[str]:
    """ "has not been seen" -> "have not seen", agreeing with the agent."""
    auxiliaries = verb.dependents(*clauses.AUXILIARIES)
    passive, finite = auxiliaries[-1], auxiliaries[0]
    first_person = agent.lower == "me"
    plural = clauses.is_plural(agent)

    def agreeing(lemma: str) -> str:
        return finite_form(lemma, past=finite.tag == "VBD", plural=plural, first_person=first_person)

    needs_do = passive is finite and any(word.lower == "not" for word in verb.children)
    words = []
    for word in sentence.words[verb.dependents("nsubjpass")[0].last + 1 : verb.index]:
        if word is passive:
            words += [agreeing("do")] if needs_do else []
        else:
            words.append(agreeing(word.lemma) if word is finite and word.tag != "MD" else word.lower)
    if passive is not finite:
        return [*words, inflect(verb.lemma, passive.tag)]
    return [*words, verb.lemma if needs_do else agreeing(verb.lemma)]


def undo_active(verb: Word, pieces: list[Piece], sentence: Sentence) -> list[Piece] | None:
    """The pieces back in the passive, if they hold the right active form of this verb's clause."""
    agent, patient = true_agent(verb, sentence), verb.dependent("nsubjpass")
    if agent is None or patient is None:
        return None
    doer, done_to = _run(pieces, agent.first, agent.last), _run(pieces, patient.first, patient.last)
    if not doer or not done_to or doer.stop > done_to.start:
        return None
    group = pieces[doer.stop : done_to.start]
    if [piece.text.lower() for piece in group] != active_verb_group(verb, agent, sentence):
        return None
    restored = []
    for run, noun, case in ((done_to, patient, OBJECT_CASE), (doer, agent, SUBJECT_CASE)):
        phrase = pieces[run.start : run.stop]
        if any(word.lower in case for word in noun.subtree() if word.tag == "PRP"):
            if [piece.text.lower() for piece in phrase] != [case.get(noun.lower, "").lower()]:
                return None
            phrase = list(keep([noun]))
        restored.append(phrase)
    middle = keep(sentence.words[patient.last + 1 : agent.first])
    return [*pieces[: doer.start], *restored[0], *middle, *restored[1], *pieces[done_to.stop :]]


def _run(pieces: list[Piece], first: int, last: int) -> range:
    """The places of the pieces that carry the source words `first` to `last`, if they stand together."""
    places = [n for n, piece in enumerate(pieces) if any(first <= index <= last for index in covered(piece))]
    whole = places and len(places) == places[-1] - places[0] + 1
    return range(places[0], places[-1] + 1) if whole else range(0)


def trailing_attribution(sentence: Sentence) -> tuple[Word, Word, Word] | None:
    """The report, speaker and verb of "Prices will rise, the bank said." """
    verb = sentence.root
    if verb is None or verb.lower not in ("said", "says", "say", "added", "wrote", "warned", "explained"):
        return None
    report, speaker = verb.dependent("ccomp"), verb.dependent("nsubj")
    if report is None or speaker is None or len(verb.children) != 2 or not clauses.is_full_clause(report):
        return None
    if report.last > min(speaker.first, verb.index) or clauses.mark_after(report, sentence) != ",":
        return None
    if any(word.is_punct for word in sentence.phrase(speaker)) or speaker.last - speaker.first > 7:
        return None
    # A pronoun that pointed back into the report would now come before its noun.
    quoted = sentence.words[0].text in clauses.QUOTES
    if not quoted and sentence.lower_at(report.last + 2) in clauses.QUOTES:
        return None
    points_back = any(word.tag in ("PRP", "PRP$") for word in speaker.subtree())
    linked = sentence.words[report.first].lower in ("but", "and", "however", "so", "yet")
    return None if not quoted and (points_back or linked) else (report, speaker, verb)


def undo_attribution(pieces: list[Piece], sentence: Sentence) -> list[Piece] | None:
    """The pieces back in the source's order, if they read "X said: Y"."""
    parts = trailing_attribution(sentence)
    if parts is None:
        return None
    _, speaker, verb = parts
    named = _run(pieces, speaker.first, speaker.last)
    if not named or named.start != 0 or len(pieces) < named.stop + 3:
        return None
    said, colon, *report = pieces[named.stop :]
    if covered(said) != (verb.index,) or colon.origin is not Origin.INSERTED or colon.text != ":":
        return None
    name = pieces[: named.stop]
    return [*report, said, *name] if verb.index < speaker.index else [*report, *name, said]
