"""When a phrase that only adds to a sentence, such as examples or a date of birth, may stand alone."""

from spacy_simplify.lexicon import classes
from spacy_simplify.lexicon.inflection import finite_form
from spacy_simplify.selection.guard import antecedents, doubt, scope
from spacy_simplify.selection.guard.wording import START, Wording, mention, opening
from spacy_simplify.syntax import clauses, mentions
from spacy_simplify.syntax.sentence import Sentence, Word

SHORTEST_EXAMPLES = 5
MANY = ("many", "several", "various", "numerous", "other")
SHORTEST_PLACE = 4
SEATS = classes.PLACE_NOUNS | classes.SEAT_NOUNS
# One does not have what one of these is "with".
SHARED = classes.word_set(
    """war battle problem treaty agreement relation competition reaction association collaboration
    partnership connection conversation discussion combination comparison operation single song"""
)
DESCRIBING = classes.word_set(
    "contain include consist feature measure weigh read bear belong depict resemble face hang stick accord"
)


def examples(including: Word, sentence: Sentence) -> list[Wording]:
    """ "She won many prizes, including two medals." -> "She won many prizes. These included two medals." """
    head, example = including.head, including.dependent("pobj")
    if (
        including.lower != "including"
        or head is None
        or example is None
        or including.first != including.index
    ):
        return []
    # "Many soils, including sandy and chalky" names no examples that could stand alone.
    if example.tag == "JJ" and not example.dependent("det", "prep"):
        return []
    # In "ten medals including nine gold, and ten cups", the examples end at the comma.
    commas = [word.index for word in sentence.phrase(including) if word.text == ","]
    if commas and sentence.lower_at(commas[0] + 1) == "and":
        return []
    is_set_off = clauses.mark_before(including, sentence) == ","
    is_counted = head.tag == "NNS" and any(w.dep == "nummod" or w.lower in MANY for w in head.children)
    if not is_set_off and not (is_counted and including.last - including.first >= SHORTEST_EXAMPLES):
        return []
    form = _include(including, sentence)
    return [Wording(opening("these"), forms=((including.index, form),), adjacent=True)] if form else []


def instances(example: Word, sentence: Sentence) -> list[Wording]:
    """ "It harms many organs, such as the liver and the heart." -> "... These include the liver and ..." """
    link = example.head
    if (
        link is None
        or link.lower != "as"
        or sentence.lower_at(link.first) != "such"
        or len(link.children) != 2
    ):
        return []
    if clauses.mark_before(link, sentence) != "," or example.last - example.first < SHORTEST_EXAMPLES:
        return []
    if sentence.words[link.first - 2].tag != "NNS" or not example.is_noun:
        return []
    form = _include(link, sentence)
    return [Wording(opening("these", form), (link.first, link.index), adjacent=True)] if form else []


def _include(link: Word, sentence: Sentence) -> str | None:
    """The form of "include" that brings in the last words of a sentence as examples, if they are that."""
    nouns = [host for host in doubt.open_phrases(link, sentence) if host.is_noun]
    verb = next((word for word in link.ancestors() if word.is_verb), None)
    if verb is None or clauses.finite_word(verb) is None or not clauses.is_final(link, sentence):
        return None
    if not scope.is_asserted(verb, sentence):
        return None
    # "These" must find its plural at the very end of the sentence before.
    plural = next((noun for noun in nouns[:2] if noun.tag == "NNS"), None)
    if (
        plural is None
        or plural.lemma in classes.TIME_NOUNS
        or scope.has_modal(verb)
        or scope.is_negated(verb)
    ):
        return None
    if any(word.lower in classes.NEGATIONS or word.lower == "any" for word in sentence.words[: link.index]):
        return None
    return finite_form("include", past=clauses.is_past(verb), plural=True)


def circumstance(verb: Word, sentence: Sentence) -> list[Wording]:
    """ "Sales grew, with exports rising by half." -> "Sales grew. Exports rose by half." """
    main, subject, lead = verb.head, clauses.own_subject(verb), verb.dependent(*clauses.AUXILIARIES) or verb
    if main is None or subject is None or sentence.lower_at(verb.first) != "with" or lead.tag != "VBG":
        return []
    if clauses.mark_before(verb, sentence) != "," or not clauses.is_final(verb, sentence):
        return []
    tense = clauses.finite_word(main)
    if tense is None or tense.tag == "MD" or (tense is not main and tense.lemma == "have"):
        return []
    if not scope.is_asserted(main, sentence) or scope.is_negated(main) or scope.reports(main):
        return []
    hosts = doubt.open_phrases(verb, sentence)
    if main not in hosts or any(
        host.is_verb and clauses.finite_word(host) for host in hosts[: hosts.index(main)]
    ):
        return []
    # In "with a box containing toys", the box is had, and does nothing.
    if (
        verb.lemma in DESCRIBING
        or sentence.lower_at(subject.first) in ("a", "an")
        and not subject.dependent("prep")
    ):
        return []
    if (
        subject.tag not in ("NN", "NNS", "NNP", "DT", "JJ", "JJS", "CD")
        or subject.lemma in classes.PARTITIVE_NOUNS
    ):
        return []
    if verb.dependent("conj", "neg") or lead.index != subject.last + 1 or verb.last == verb.index:
        return []
    # In "with A leading to B as much as B causing A", the second participle needs the first.
    after = sentence.words[verb.index + 1 : verb.last + 1]
    if any(word.tag == "VBG" for word in after) and any(word.lower in ("as", "than") for word in after):
        return []
    plural = _is_plural(subject)
    if plural is None:
        return []
    form = finite_form(lead.lemma, past=tense.tag == "VBD", plural=plural)
    return [Wording(dropped=(verb.first,), forms=((lead.index, form),))]


def _is_plural(subject: Word) -> bool | None:
    """None where the verb's agreement would be a guess: "some", "30%"."""
    if subject.is_noun and subject.text.isalpha() and subject.lemma not in classes.GROUP_NOUNS - {"people"}:
        return clauses.is_plural(subject)
    return clauses.is_plural(subject) if subject.lower in ("many", "both", "several", "each", "one") else None


def second_predicate(noun: Word, sentence: Sentence) -> list[Wording]:
    """ "Ely is a city in England and the seat of a bishop." -> "... It is also the seat of a bishop." """
    first, conjunction = noun.head, clauses.conjunction_before(noun, sentence)
    copula = first.head if first is not None and first.dep == "attr" else None
    if first is None or copula is None or copula is not sentence.root or copula.lower not in ("is", "was"):
        return []
    subject = copula.dependent("nsubj")
    if subject is None or conjunction is None or conjunction.lower != "and" or noun.dependent("conj"):
        return []
    if any(child.dep not in ("nsubj", "attr") for child in copula.children) or first.dependent("preconj"):
        return []
    if not all(
        word.dependent("det") and word.dependent("prep") and word.tag == "NN" for word in (first, noun)
    ):
        return []
    if not any(
        {first.lemma, noun.lemma} <= sort for sort in (classes.PERSON_NOUNS - classes.KIN_NOUNS, SEATS)
    ):
        return []
    # After "of a king" or "between Spain", the conjunct may be that preposition's.
    last = doubt.open_phrases(noun, sentence)[0]
    if not last.is_name or any(word.lower in ("between", "both") or word.is_verb for word in first.subtree()):
        return []
    if not clauses.is_definite(subject) or not mentions.can_repeat(subject, sentence, as_topic=True):
        return []
    if not clauses.is_final(noun, sentence) or sentence.words[noun.first].tag != "DT":
        return []
    return [Wording(opening(mention(subject), copula.lower, "also"), (conjunction.index,))]


def attribute(owned: Word, sentence: Sentence) -> list[Wording]:
    """ "Ely is a small city with a market on most days." -> "Ely is a small city. It has a market ..." """
    link = owned.head
    if link is None or link.lower != "with" or len(link.children) > 1:
        return []
    if owned.tag not in ("NN", "NNS") or link.last - link.first < 4:
        return []
    hosts = [host for host in doubt.open_phrases(link, sentence) if not host.is_name and host.dep != "prep"]
    kind = next((host for host in hosts if host.dep == "attr"), None)
    if kind is None or hosts[0] is not kind or link.first != link.index or not clauses.is_thing(kind):
        return []
    subject = antecedents.described_subject(link, kind, sentence)
    if subject is None or kind.lemma in SHARED or not kind.dependent("amod", "compound", "prep"):
        return []
    if any(word.tag in ("VBG", "VBN") and word.dep != "amod" for word in link.subtree()):
        return []
    if owned.lemma in classes.PERSON_NOUNS - {"people", "resident", "student", "member"}:
        return []
    has = finite_form("have", past=clauses.is_past(kind), plural=False)
    return [Wording(opening(mention(subject), has), (link.index,))]


def wider_place(place: Word, sentence: Sentence) -> list[Wording]:
    """ "Ely is a city in Cambridgeshire in the east of England." -> "... It is in the east of England." """
    link = place.head
    if (
        link is None
        or link.lower != "in"
        or len(link.children) > 1
        or link.last - link.first < SHORTEST_PLACE
    ):
        return []
    hosts = doubt.open_phrases(link, sentence)
    kind = next((host for host in hosts if host.dep == "attr"), None)
    if kind is None or kind.lemma not in classes.PLACE_NOUNS or not any(w.lower == "in" for w in hosts):
        return []
    if any(host.is_verb or host.dep == "conj" for host in hosts[: hosts.index(kind)]) or kind.dependent(
        "conj"
    ):
        return []
    inside = sentence.phrase(link)
    is_place = place.is_name or place.lemma in classes.PLACE_NOUNS | classes.COMPASS_NOUNS
    if not is_place or not inside[-1].is_name or any(w.is_verb or w.tag in ("CD", "CC") for w in inside):
        return []
    if any(word.lower == "in" for word in inside[1:-SHORTEST_PLACE]):
        return []
    subject = antecedents.described_subject(link, kind, sentence)
    if subject is None or kind.head is None or clauses.is_plural(subject):
        return []
    return [Wording(opening(mention(subject), kind.head.lower, "in"), (link.index,))]


def birth(born: Word, sentence: Sentence) -> list[Wording]:
    """ "Ames (born 4 May 1950) is a poet." -> "Ames is a poet. Ames was born on 4 May 1950." """
    noun = born.head
    if born.lower != "born" or noun is None or not noun.is_name or noun.head is not sentence.root:
        return []
    if (
        noun.dep not in clauses.SUBJECTS
        or born.first != born.index
        or mentions.short_form(noun, sentence) is None
    ):
        return []
    if sentence.lower_at(born.index - 1) != "(" or sentence.lower_at(born.last + 1) != ")":
        return []
    preposition = clauses.preposition_for_date(born, sentence)
    if preposition is None or any(word.is_verb or word.text == ";" for word in sentence.phrase(born)[1:]):
        return []
    # "(born 1973, Freiberg)" has no "in" before its place.
    place = next(
        (word for word in sentence.phrase(born) if word.is_name and word.lower not in classes.MONTHS), None
    )
    if place is not None and sentence.lower_at(place.index - 1) == ",":
        return []
    last = sentence.words[born.last]
    if last.tag != "CD" and not any(word.lower in ("in", "at") for word in sentence.phrase(born)):
        return []
    added = [(START, (mention(noun), "was")), *([(born.index + 1, (preposition,))] if preposition else [])]
    return [Wording(tuple(added))]
