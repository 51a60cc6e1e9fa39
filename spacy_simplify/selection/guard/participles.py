"""When a participle, which has no tense of its own, may become a sentence."""

from spacy_simplify.lexicon import classes, verbs
from spacy_simplify.lexicon.inflection import finite_form, is_known_verb
from spacy_simplify.selection.guard import antecedents, doubt, results, scope
from spacy_simplify.selection.guard.wording import Wording, mention, opening
from spacy_simplify.syntax import clauses, mentions
from spacy_simplify.syntax.sentence import Sentence, Word

LASTING = ("know", "call", "base", "headquarter", "locate", "situate")
# Released under this name.
FOCUSING = classes.FOCUSING_ADVERBS


def participle(verb: Word, sentence: Sentence) -> list[Wording]:
    if verb.head is None or verb.children and verb.dependent(*clauses.SUBJECTS, *clauses.AUXILIARIES, "mark"):
        return []
    opener = sentence.words[verb.first]
    if verb.index in sentence.bracketed or (
        opener is not verb and (opener.tag not in ("RB", "RBS") or opener.index + 1 != verb.index)
    ):
        return []
    if (
        verb.last == verb.index
        or scope.is_negated(verb)
        or opener.lower in classes.HEDGES | classes.FOCUSING_ADVERBS
    ):
        return []
    if sentence.lower_at(verb.first - 1) in ("best", "better", "well", "most", "widely"):
        return []
    # In "a school teaching law located in Ely", the last phrase would pass to the wrong noun.
    if any(word.dep == "acl" and word.lemma in ("locate", "situate", "base") for word in verb.subtree()[1:]):
        return []
    if verb.tag == "VBN":
        return _passive(verb, verb.head, sentence)
    is_active = verb.tag == "VBG" and all(is_known_verb(w.lemma) for w in (verb, *clauses.conjuncts(verb)))
    return _active(verb, verb.head, sentence) if is_active else []


def earlier_event(verb: Word, sentence: Sentence) -> list[Wording]:
    """ "She retired in 1990, having won ten titles." -> "She retired in 1990. She had won ten titles." """
    main, having = verb.head, sentence.words[verb.first]
    if main is None or having.lower != "having" or having.head is not verb or verb.tag != "VBN":
        return []
    subject, tense = clauses.referent_of_subject(main), clauses.finite_word(main)
    if subject is None or tense is None or tense.tag != "VBD" or verb.dependent(*clauses.SUBJECTS):
        return []
    if clauses.mark_before(verb, sentence) != "," or not clauses.is_final(verb, sentence):
        return []
    hosts = doubt.open_phrases(verb, sentence)
    if main not in hosts or any(host.is_verb for host in hosts[: hosts.index(main)]):
        return []
    # In "replaced Ames, having been ill", it may be Ames who was ill.
    if main.dependent("dobj", "agent") and any(clauses.is_person(host) or host.is_name for host in hosts[:1]):
        return []
    if scope.reports(main) or scope.is_quantified(subject) or not scope.is_asserted(main, sentence):
        return []
    if subject.dep == "expl" or not mentions.can_repeat(subject, sentence, as_topic=True):
        return []
    return [Wording(opening(mention(subject)), forms=((having.index, "had"),))]


def _passive(verb: Word, head: Word, sentence: Sentence) -> list[Wording]:
    """ "The bridge, built in 1900, is closed." -> "The bridge was built in 1900. It is closed." """
    if not _has_known_tense(verb, sentence):
        return []
    if any(
        member.tag != "VBN" or member.children and member.dependent("aux", "auxpass", "dobj")
        for member in clauses.conjuncts(verb)
    ):
        return []
    # In "a league made up of 30 teams, founded in 1917", the second participle would pass to the teams.
    if any(
        word.tag == "VBN" and sentence.lower_at(word.index - 1) == "," for word in sentence.phrase(verb)[1:]
    ):
        return []
    noun, first = head, False
    if head.is_verb:
        subject = head.dependent("nsubj", "nsubjpass")
        if subject is None or head.head is not None or verb.lemma == "base" or scope.has_modal(head):
            return []
        noun, first = subject, verb.index < subject.index
        fronted = first and verb.first == 0 and clauses.mark_after(verb, sentence) == ","
        beside = noun.index < verb.index < head.index and clauses.is_set_off(verb, sentence)
        if not (fronted or beside) or not clauses.is_definite(noun) or not scope.is_asserted(head, sentence):
            return []
        if beside and doubt.open_phrases(verb, sentence)[0].index > noun.last:
            return []
    elif described := antecedents.described_subject(verb, head, sentence):
        if any(not rival.is_name and rival.dep != "attr" for rival in doubt.rival_nouns(verb, sentence)):
            return []
        noun = described
    elif antecedents.introduces(verb, head, sentence):
        if verb.lemma not in verbs.PAST_EVENTS or not verb.dependent("agent"):
            return []
    elif (
        not clauses.is_set_off(verb, sentence)
        or antecedents.may_run_on(verb, sentence)
        or (
            not antecedents.is_certain_host(verb, head, sentence)
            or head.dep not in clauses.SUBJECTS
            and not head.is_name
        )
    ):
        return []
    tense = clauses.governing_tense(noun)
    if not scope.is_referential(noun, sentence) or (
        tense is not None and tense.tag == "MD" and not noun.is_name
    ):
        return []
    # A name or a place outlasts a past event: "Comic-Con, also known as SDCC, was founded in 1970".
    is_over = tense is not None and tense.lemma == "be" and tense.dep == "ROOT"
    if verb.lemma in LASTING and clauses.is_past(noun) and not is_over or noun.tag == "CD":
        return []
    # An opening participle may dangle, as in "Held in Seattle, the teams drew".
    if (
        first
        and verb.lemma not in verbs.PAST_EVENTS | verbs.LASTING_STATES
        and not (noun.is_name or noun.tag == "PRP")
        and not (clauses.has_year(verb) and clauses.is_thing(noun) and verb.lemma != "hold")
    ):
        return []
    if not mentions.can_repeat(noun, sentence, as_topic=noun.dep in clauses.SUBJECTS):
        return []
    past = clauses.describes_past(verb, sentence)
    wording = Wording(opening(mention(noun), finite_form("be", past=past, plural=clauses.is_plural(noun))))
    if first:
        return [Wording(wording.added, first=True)]
    if noun is not head and not head.is_verb:
        return [wording]
    return antecedents.both_orders(noun, wording, sentence)


def _has_known_tense(verb: Word, sentence: Sentence) -> bool:
    """In the present tense, only the verb's meaning tells "is owned" from "was built"."""
    if not clauses.is_past(verb) and any(word.lower in ("before", "until") for word in verb.children):
        return False
    if verb.lemma in verbs.ONCE_OR_STILL:
        return verb.dependent("agent") is not None or any(word.tag == "CD" for word in verb.subtree())
    if verb.lemma in verbs.PAST_EVENTS | verbs.LASTING_STATES:
        return True
    if verb.lemma in verbs.LINKING | verbs.INTRANSITIVE | verbs.EITHER_VOICE | classes.INTENSIONAL_WORDS:
        return False
    if verb.first == 0 and any(word.lower == "in" and clauses.has_year(word) for word in verb.children):
        return True
    return (
        clauses.is_past(verb)
        and clauses.describes_past(verb, sentence)
        and bool(verb.dependent("agent", "prep"))
    )


def _ongoing(verb: Word, noun: Word, sentence: Sentence) -> list[Wording]:
    """ "KXY is a radio station serving Reno." -> "KXY is a radio station. It serves Reno." """
    subject = antecedents.described_subject(verb, noun, sentence)
    if (
        subject is None
        or verb.dependent("conj")
        or any(not rival.is_name for rival in doubt.rival_nouns(verb, sentence))
    ):
        return []
    form = finite_form(verb.lemma, past=clauses.is_past(noun), plural=clauses.is_plural(subject))
    return [Wording(opening(mention(subject)), forms=((verb.index, form),))]


def _active(verb: Word, head: Word, sentence: Sentence) -> list[Wording]:
    """ "The band toured Asia, playing in ten cities." -> "The band toured Asia. It played in ten cities." """
    if head.is_noun and verb.lemma not in verbs.NOT_VERBAL:
        return _ongoing(verb, head, sentence)
    if not head.is_verb or verb.lemma in verbs.NOT_VERBAL or not scope.is_asserted(head, sentence):
        return []
    subject, tense = clauses.referent_of_subject(head), clauses.finite_word(head)
    if subject is None or tense is None or tense.tag == "MD" or scope.is_negated(head) or scope.reports(head):
        return []
    members = [verb, *clauses.conjuncts(verb)]
    if any(member.tag != "VBG" or member.dependent("aux", "auxpass") for member in members):
        return []
    if any(
        word.tag == "VBG" and word not in members and sentence.lower_at(word.index - 1) == "and"
        for word in sentence.phrase(verb)
    ):
        return []
    if scope.is_quantified(subject) or tense.lemma == "have" and tense is not head or head.tag == "VBG":
        return []
    if any(child.lower in classes.FREQUENCY_ADVERBS | classes.HEDGES for child in head.children):
        return []
    past = tense.tag == "VBD"
    if not past and clauses.has_year(verb):
        return []

    def forms(plural: bool) -> tuple[tuple[int, str], ...]:
        return tuple((word.index, finite_form(word.lemma, past=past, plural=plural)) for word in members)

    plural = clauses.is_plural(subject) or subject.lower in ("i", "you")
    nameable = subject.dep != "expl" and mentions.can_repeat(subject, sentence, as_topic=True)
    if verb.index < head.index:
        fronted = verb.first == 0 and clauses.mark_after(verb, sentence) == "," and head.head is None
        fronted = fronted and subject.first == verb.last + 2
        if not fronted or not past or not nameable or verb.lemma in verbs.STATIVE | verbs.RESULTS:
            return []
        return [Wording(opening(mention(subject)), forms=forms(plural), first=True)]
    if clauses.mark_before(verb, sentence) != "," or not clauses.is_final(verb, sentence):
        return []
    if any(word.lower == "or" and sentence.lower_at(word.index - 1) == "," for word in sentence.phrase(verb)):
        return []
    hosts = doubt.open_phrases(verb, sentence)
    if head not in hosts or any(host.is_verb for host in hosts[: hosts.index(head)]):
        return []
    if results.is_result(verb):
        return []
    # In "has the largest brain, taking up half its head", the participle tells of the object.
    if head.lemma == "have" or head.dep == "conj" and clauses.own_subject(head) is not None:
        return []
    # In "He scored 81 goals, placing him first", it is the scoring that places him.
    if any(word.lower in ("him", "her", "them", "it") for word in verb.dependents("dobj")):
        return []
    # In "Errors grow fast, imposing a limit", it may be the growth that imposes it.
    if verb.lemma in verbs.EFFECTS and not clauses.is_person(subject):
        return []
    has_rival = head.dependent("dobj", "attr") is not None or head.lemma in verbs.STATIVE
    if verb.lemma in verbs.RELATING and has_rival and subject.lower not in ("he", "she"):
        return []
    if not nameable or head.dependent("auxpass") and not clauses.is_person(subject):
        return []
    return [Wording(opening(mention(subject)), forms=forms(plural))]
