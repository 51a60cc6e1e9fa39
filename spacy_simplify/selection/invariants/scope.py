"""What a phrase is freed from when it becomes a sentence, found by walking up from it to the main verb."""

from collections.abc import Iterator

from spacy_simplify.lexicon.classes import SPEECH_VERBS, word_class
from spacy_simplify.syntax import auxiliaries, clauses
from spacy_simplify.syntax.layout import Layout, Part
from spacy_simplify.syntax.sentence import Sentence, Word

COMPLEMENTS = ("ccomp", "csubj", "csubjpass", "xcomp", "pcomp")
DESCRIPTIONS = ("relcl", "acl", "appos")
POINTERS = ("this", "these", "that")


def is_juxtaposed(clause: Word, sentence: Sentence) -> bool:
    """Whether only a mark, or ", so", joins two full clauses, so that neither is under the other."""
    head = clause.head
    if head is None or not clauses.is_full_clause(clause) or clause.dependent("mark"):
        return False
    is_first = clause.index < head.index
    mark = clauses.mark_after(clause, sentence) if is_first else clauses.mark_before(clause, sentence)
    if mark == ";" or mark == "(" and clause.dep == "parataxis":
        return True
    is_report = head.lemma in SPEECH_VERBS or head.lemma in word_class("intensional-words")
    return mark in (",", ":", *clauses.DASHES) and not is_report and clause.lemma not in SPEECH_VERBS


def freed(top: Word, layout: Layout) -> Iterator[str]:
    sentence, part = layout.sentence, layout.part_of(top)
    if clauses.is_condition(top, sentence):
        yield from _supposition(top, layout)
        return
    yield from _left_behind(top, layout)
    # An aside holds whatever is said of its noun, and "This" takes in the sentence before.
    is_free, word = _points_back(part) and top.dep not in DESCRIPTIONS or _is_independent(top, sentence), top
    while (head := word.head) is not None:
        is_repeated = head.index in part.said
        if _is_aside(word, sentence):
            if head.is_noun and clauses.is_quantified(head):
                yield "quantifier"
            is_free = True
        elif word.dep in DESCRIPTIONS and not is_free and not is_repeated:
            if word is not top or not _is_introduced(head):
                yield "restricting-clause"
        elif (
            is_juxtaposed(word, sentence) and word.dep != "conj" or clauses.mark_before(word, sentence) == ";"
        ):
            return
        elif word.dep in COMPLEMENTS and not is_repeated:
            if word.dep == "ccomp" or head.is_noun or not is_free and _is_opaque(head, top):
                yield "claim"
        elif (
            word.dep == "advcl" and word is not top and (not is_free or clauses.is_condition(word, sentence))
        ):
            yield "condition" if clauses.is_condition(word, sentence) else "connective-lost"
        if head.is_verb:
            yield from _operators(
                head, word, part, sentence, is_free=is_free and (word is not top or word.dep in DESCRIPTIONS)
            )
        word = head


def _points_back(part: Part) -> bool:
    return part.added[:2] in (("this", "is"), ("this", "was"))


def _is_independent(top: Word, sentence: Sentence) -> bool:
    """A full clause after ", and" belongs to no relative clause or infinitive, wherever a parser hangs it."""
    has_comma = (
        sentence.lower_at(top.first - 2) == ","
        and top.head is not None
        and top.head.dep in ("xcomp", "acl", "pcomp")
    )
    return top.dep == "conj" and has_comma and clauses.is_full_clause(top)


def _is_aside(word: Word, sentence: Sentence) -> bool:
    if word.dep in DESCRIPTIONS:
        return clauses.is_aside(word, sentence)
    is_example = word.dep == "prep" and sentence.lower_at(word.first) in ("including", "such")
    return is_example and clauses.is_set_off(word, sentence)


def _is_introduced(noun: Word) -> bool:
    """In "They built a dam that failed", the clause tells more of a new thing, and picks none out."""
    if noun.dep in clauses.SUBJECTS or clauses.is_quantified(noun) or not noun.is_noun:
        return False
    return not clauses.is_definite(noun) and not any(word.lower == "all" for word in noun.children)


def _is_opaque(verb: Word, top: Word) -> bool:
    """What follows "aims to" need not happen. A second verb would lose even "began to"."""
    return top.dep == "conj" or verb.lemma in word_class("intensional-words")


def _operators(verb: Word, branch: Word, part: Part, sentence: Sentence, *, is_free: bool) -> Iterator[str]:
    """The words of a clause that have force over one of its branches, and that the new sentence lacks."""
    is_tensed = (
        branch.is_verb
        and clauses.finite_word(branch) is not None
        and not auxiliaries.shared_auxiliaries(branch)
    )
    is_clause = (
        is_tensed and clauses.own_subject(branch) is not None and branch.dep in ("conj", "advcl", "parataxis")
    )
    points_back = bool(part.added) and part.added[0] in POINTERS
    turns = branch.dep == "conj" and is_clause and sentence.lower_at(branch.first - 1) in ("but", "yet")
    for child in verb.children:
        if child is branch or child.index in part.said:
            continue
        if child.dep in ("advmod", "prep") and child.index < branch.index and _distances(child, sentence):
            yield "claim"
        if child.dep == "parataxis" and child.lemma in SPEECH_VERBS and not is_free:
            yield "claim"
        if not (is_free or points_back or turns or is_resumed(part)) and clauses.is_condition(
            child, sentence
        ):
            if (
                child.index < verb.index
                or branch.index > verb.index
                and (branch.dep != "conj" or child.index > branch.index)
            ):
                yield "condition"
        if child.dep == "preconj":
            yield "paired-conjunction"
    if is_free:
        return
    # "Did not go because it rained" may deny the reason. After a comma, it does not.
    is_outside = (
        is_tensed
        and branch.dep == "conj"
        or is_clause
        and (branch.index < verb.index or clauses.mark_before(branch, sentence) != "")
    )
    subject = clauses.subject_of(verb)
    if subject is not None and clauses.is_quantified(subject) and not (is_clause and is_outside):
        yield "quantifier"
    if is_outside:
        return
    denials = [child for child in verb.children if child.dep == "neg"]
    if clauses.is_negated(verb) and not (denials and all(word.index in part.said for word in denials)):
        yield "negation"
    if any(
        child.tag == "MD" and child.index not in part.said for child in verb.children
    ) and not _points_back(part):
        yield "modal"


def _distances(phrase: Word, sentence: Sentence) -> bool:
    """As "reportedly", "according to her" and "in her view" do."""
    words = (sentence.words[phrase.first], *phrase.dependents("pobj"))
    return any(word.lower in word_class("distancing-words") for word in words)


def _left_behind(top: Word, layout: Layout) -> Iterator[str]:
    """What goes with the new sentence may have had force over the old one too."""
    sentence, host = layout.sentence, top.head
    if host is None:
        return
    if top.dep == "conj" and not clauses.own_subject(top) or clauses.mark_before(top, sentence) == "":
        later = (word for word in top.subtree() if word.index > top.index and word.dep == "advcl")
        if top.dep in ("conj", "relcl", "acl") and any(
            clauses.is_condition(word, sentence) and word.head is top for word in later
        ):
            yield "condition"
    if top.dep == "conj":
        link = clauses.conjunction_before(top, sentence)
        last = (
            clauses.conjunction_before(clauses.conjuncts(top)[-1], sentence)
            if top.dependent("conj")
            else None
        )
        is_choice = (link or last or top).lower in ("or", "nor")
        is_paired = any(word.lower in ("either", "neither") for word in sentence.words[: top.first])
        if is_choice and (is_paired or link is None or host.head is not None or clauses.is_negated(host)):
            yield "alternatives"
        # The parser's end of a claim is not to be trusted: "said that A, and B".
        for claim in clauses.open_phrases(top, sentence) if top.is_verb and clauses.own_subject(top) else ():
            is_claim = claim.dep == "ccomp" or claim.dep == "acl" and clauses.is_full_clause(claim)
            if is_claim and claim.head is not None and claim.head.index < claim.index:
                yield from ["claim"] if claim.head.index not in layout.part_of(top).said else ()
    if "respectively" in sentence.text:
        yield "paired-conjunction"


def _supposition(condition: Word, layout: Layout) -> Iterator[str]:
    """A condition may stand alone only as one: "Suppose it rains. If so, the match is off."."""
    number = layout.home[condition.index]
    is_taken_up = any(map(is_resumed, layout.parts[number + 1 : number + 2]))
    if (
        not is_taken_up
        or "suppose" not in layout.parts[number].added
        or condition.head is not layout.sentence.root
    ):
        yield "condition"


def is_resumed(part: Part) -> bool:
    """Whether a sentence opens with words such as "In that case"."""
    phrases = (" ".join(part.added[start : start + size]) for start in (0, 1) for size in (2, 3))
    return not word_class("resumed-conditions").isdisjoint(phrases)
