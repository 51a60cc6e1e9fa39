"""What a second verb shares with the first: "was built in 1200 and [was] restored in 1850"."""

from spacy_simplify.lexicon import verbs
from spacy_simplify.lexicon.inflection import inflect
from spacy_simplify.syntax import clauses
from spacy_simplify.syntax.sentence import Word


def shared_auxiliaries(verb: Word, first: Word) -> list[Word] | None:
    """The auxiliaries that the second verb borrows from the first, or None if that is in doubt."""
    while not first.dependent(*clauses.AUXILIARIES) and first.dep == "conj" and first.head is not None:
        if first.tag in ("VBZ", "VBP") or clauses.own_subject(first):
            break
        first = first.head
    given, own = first.dependents(*clauses.AUXILIARIES), verb.dependents(*clauses.AUXILIARIES)
    if not all(word.text.isalpha() and word.lower not in ("wo", "ca") for word in given):
        return None
    lead = own[0] if own else verb
    if lead.tag in ("VBZ", "MD") or (own and lead.tag in clauses.FINITE_TAGS):
        return []
    if lead.tag in ("VB", "VBP"):
        if given and given[0].tag == "MD":
            return given[:1] if lead.lower not in ("are", "have") else None
        finite = clauses.finite_word(first)
        return [] if lead.tag == "VBP" and finite is not None and finite.tag == "VBP" else None
    if own or lead.tag == "VBG":
        return given if not own and first.tag == "VBG" and given else None
    past, participle = inflect(verb.lemma, "VBD"), inflect(verb.lemma, "VBN")
    if verb.lower == past != participle or verb.lower in ("was", "were"):
        return []
    has_object = verb.dependent("dobj", "ccomp") is not None and verb.lemma not in verbs.KEEP_OBJECT
    active = has_object or (verb.lemma in verbs.INTRANSITIVE and not verb.dependent("agent"))
    if first.dependent("auxpass"):
        # "Was composed in a camp and first performed there" may be either voice.
        if active and not has_object and verb.lemma in ("perform", "play", "study", "finish", "try", "serve"):
            return None if not clauses.is_person(clauses.subject_of(first) or first) else []
        if active:
            return [] if given[0].tag == "VBD" and len(given) == 1 else None
        in_doubt = verb.lemma in verbs.EITHER_VOICE | verbs.KEEP_OBJECT or verb.tag != "VBN"
        return given if verb.dependent("agent") or not in_doubt else None
    if given:
        # "could jump and had" cannot share "could".
        if active and verb.tag == "VBD" and first.tag == "VB" and verb.lower != verb.lemma:
            return []
        perfect = given[-1].lemma == "have" and first.tag == "VBN"
        if perfect and active and verb.tag == "VBD" and len(given) == 1 and not first.dependent("neg"):
            return []
        return given if perfect and active and verb.tag == "VBN" else None
    is_told = (
        verb.lemma in verbs.KEEP_OBJECT and verb.lower == participle and not verb.dependent("dobj", "ccomp")
    )
    if verb.dependent("agent") or verb.lower == participle != past or is_told:
        return None
    return [] if active or (verb.tag == "VBD" and first.tag == "VBD" and first.lemma != "be") else None
