"""What a writer asserts, as against what is only supposed, asked, denied or reported."""

from spacy_simplify.lexicon import classes
from spacy_simplify.syntax import clauses
from spacy_simplify.syntax.sentence import Sentence, Word

ADDITIVE = ("and", "but", "so", "yet")
SUBORDINATING = ("as", "so", "such", "once", "since", "while", "when", "until", "after", "before", "because")
BINDING_PHRASES = (
    "not only",
    "not just",
    "not merely",
    "not simply",
    "not so much",
    "but also",
    "by the time",
)
SORTING = classes.word_set("classify divide group sort vary differ arrange rank organize organise name")
COMPLEMENTS = ("dobj", "attr", "acomp", "prep", "agent", "xcomp", "oprd", "ccomp")
FACTIVE_MARKS = ("although", "though", "because", "whereas")


def is_plain_statement(sentence: Sentence, end: int | None = None) -> bool:
    """Whether a sentence is free of questions and second-hand report, and up to `end` of conditions."""
    lowered = [word.lower for word in sentence.words]
    if "?" in lowered or any(_is_conditional(word, sentence) for word in sentence.words[:end]):
        return False
    # "Sorted according to size" names no source.
    if any(
        word.lower == "according" and (not word.index or sentence.words[word.index - 1].lemma not in SORTING)
        for word in sentence.words
    ):
        return False
    if any(_names_a_view(word) for word in sentence.words):
        return False
    text = " ".join(lowered[:end])
    if any(phrase in text for phrase in (*classes.CONDITIONAL_PHRASES, *BINDING_PHRASES)):
        return False
    if any(
        w.lower == "provided"
        and w.dep != "ROOT"
        and lowered[w.index + 1 :][:1] in (["the"], ["you"], ["it"], ["they"])
        for w in sentence.words
    ):
        return False
    # "Should it rain, ..." and "Had they known, ..." are conditions too.
    return not any(
        word.lower in ("should", "had", "were") and word.head is not None and _is_inverted(word, word.head)
        for word in sentence.words
    )


def _names_a_view(noun: Word) -> bool:
    """ "In her view" makes all of a sentence her claim."""
    is_view = noun.lower in ("view", "opinion", "eyes", "judgment", "judgement", "estimation")
    if not is_view or noun.head is None or noun.head.lower != "in":
        return False
    return noun.dependent("poss") is not None or bool(noun.dependent("det") and noun.dependent("prep"))


def _is_conditional(word: Word, sentence: Sentence) -> bool:
    """ "They felt otherwise" and "the otherwise empty room" set no condition."""
    if word.lower == "otherwise":
        return sentence.lower_at(word.index - 1) in ("", ",", ";", "or", "would", "might", "will", "unless")
    return word.lower in classes.CONDITIONALS


def _is_inverted(auxiliary: Word, head: Word) -> bool:
    verb = head if auxiliary.dep in clauses.AUXILIARIES else auxiliary
    subject = clauses.own_subject(verb)
    return subject is not None and subject.index > auxiliary.index


def is_asserted(verb: Word, sentence: Sentence) -> bool:
    """Whether the writer states the clause of a verb as a fact of its own."""
    while verb.head is not None:
        head = verb.head
        if _is_distanced(verb):
            return False
        if verb.dep == "relcl" and describes_named_subject(head):
            return head.head is not None and is_asserted(head.head, sentence)
        if verb.dep == "relcl":
            return clauses.is_aside(verb, sentence) and is_referential(head, sentence)
        if verb.dep == "conj":
            conjunction = clauses.conjunction_before(verb, sentence)
            if not head.is_verb or (conjunction is not None and conjunction.lower not in ADDITIVE):
                return False
            if reports(head) and not is_juxtaposed(verb, sentence):
                return False
        elif not is_juxtaposed(verb, sentence) and not _is_factive(verb):
            return False
        verb = head
    return not _is_distanced(verb)


def describes_named_subject(noun: Word) -> bool:
    """Whether a noun is like "actor" in "Ames is an actor", so that all said of it is true of Ames."""
    copula = noun.head
    if (
        copula is None
        or noun.dep != "attr"
        or copula.lemma != "be"
        or copula.dependent("neg", "aux", "advmod")
    ):
        return False
    subject, article = copula.dependent("nsubj"), noun.dependent("det")
    if subject is None or article is None or article.lower not in ("a", "an"):
        return False
    return clauses.is_definite(subject) or (subject.tag == "NN" and not subject.dependent("det", "conj"))


def _is_distanced(verb: Word) -> bool:
    return any(
        word.lower in classes.DISTANCING_WORDS
        for child in verb.dependents("advmod", "prep")
        for word in child.subtree()
    )


def _is_factive(verb: Word) -> bool:
    return verb.dep == "advcl" and any(mark.lower in FACTIVE_MARKS for mark in verb.dependents("mark"))


def is_juxtaposed(verb: Word, sentence: Sentence) -> bool:
    """Whether a semicolon or colon alone joins two full clauses: "It rained; we stayed in"."""
    head = verb.head
    if head is None or verb.dep not in ("ccomp", "parataxis", "conj", "advcl") or verb.dependent("mark"):
        return False
    if not clauses.is_full_clause(verb) or not clauses.is_full_clause(head):
        return False
    first = verb if verb.index < head.index else head
    mark = clauses.mark_after(verb, sentence) if first is verb else clauses.mark_before(verb, sentence)
    if mark == ":":
        announces = any(word.lower in ("following", "follows", "this", '"', "“") for word in sentence.words)
        return (
            not announces
            and _is_complete(first, sentence)
            and first.lemma not in classes.SPEECH_VERBS | classes.INTENSIONAL_WORDS
        )
    if mark == "," and first is verb and verb.dep == "ccomp":
        return _is_spliced(verb, head, sentence)
    if mark == "," and first is head and verb.dep == "parataxis" and head.head is None:
        return clauses.is_final(verb, sentence) and not reports(head, verb) and _runs_on(head, verb, sentence)
    if mark in clauses.DASHES and _opens_with_pronoun(head if first is verb else verb):
        mark = ";" if sum(word.text == mark for word in sentence.words) == 1 else mark
    return mark == ";" and not any(reports(word, verb) for word in (first, *clauses.conjuncts(first)))


def _is_complete(verb: Word, sentence: Sentence) -> bool:
    """Before a colon, "What it involves" and "Its uses include" are no statements."""
    colon = next(word.index for word in sentence.words if word.text == ":")
    last = sentence.words[colon - 1]
    return (
        not sentence.words[verb.first].tag.startswith("W")
        and not last.is_verb
        and last.tag not in ("IN", "TO")
    )


def _opens_with_pronoun(verb: Word) -> bool:
    subject = clauses.own_subject(verb)
    said = verb.lemma in classes.SPEECH_VERBS | classes.INTENSIONAL_WORDS
    return (
        subject is not None
        and not subject.children
        and subject.tag in ("PRP", "EX", "DT")
        and subject.index < verb.index
        and not said
    )


def _is_spliced(first: Word, second: Word, sentence: Sentence) -> bool:
    """Whether a comma alone joins two statements, the second being no "he said" or "it seems"."""
    if second.lemma in classes.SPEECH_VERBS | classes.INTENSIONAL_WORDS or reports(first) or first.first:
        return False
    # "As it rained, ..." and "It was so cold, ..." are no two statements.
    if any(word.lower in SUBORDINATING for word in sentence.phrase(first)):
        return False
    # Edited text has few splices, so the first clause too must plainly be one.
    topic = clauses.own_subject(first)
    if topic is None or sentence.words[0].tag in ("VBG", "VBN", "JJ") or topic.is_verb:
        return False
    following = sentence.words[min(first.last + 2, second.index)]
    if following.tag.startswith("W") or following.lower == "that":
        return False
    subject, opener = clauses.own_subject(second), sentence.words[first.first]
    if (
        subject is None
        or opener.tag.startswith("W")
        or subject.index > second.index
        or subject.tag.startswith("W")
    ):
        return False
    is_linked = following.tag in ("CC", "RB", "RBR") and following.lower != "however"
    if is_linked or second.dependent("cc") and not second.dependent("conj"):
        return False
    if subject.tag not in ("PRP", "DT", "EX") and not subject.dependent("det", "poss"):
        return False
    if sentence.lower_at(first.last) == "however":
        return False
    complete = any(child.index > second.index and child.dep in COMPLEMENTS for child in second.children)
    return (
        complete
        and second.last - second.index > 2
        and not any(word.text in clauses.QUOTES for word in sentence.words[:1])
    )


def _runs_on(first: Word, second: Word, sentence: Sentence) -> bool:
    """Whether a last clause after a comma is a statement of its own: "The town is Ely, it lies on a hill"."""
    subject, before = clauses.own_subject(second), sentence.words[: second.first]
    if (
        subject is None
        or subject.first != second.first
        or subject.tag.startswith("W")
        or subject.lower == "that"
    ):
        return False
    if {first.lemma, second.lemma} & (classes.SPEECH_VERBS | classes.INTENSIONAL_WORDS):
        return False
    if any(word.lower in SUBORDINATING or word.text in clauses.QUOTES for word in before):
        return False
    is_listed = second.dependent("conj") is not None or any(word.dep == "cc" for word in before)
    return (
        not is_listed
        and second.dependent(*COMPLEMENTS) is not None
        and second.last - second.index > 2
        and any(c.index > first.index for c in first.children[:-1])
    )


def reports(verb: Word, besides: Word | None = None) -> bool:
    """Whether a verb introduces a claim, which may run on past the end that the parser gave it."""
    if any(
        aside.lemma in classes.SPEECH_VERBS for aside in verb.dependents("parataxis") if aside is not besides
    ):
        return True
    speech = verb.lemma in classes.SPEECH_VERBS
    return any(
        clause is not besides
        and (speech or clause.index > verb.index)
        and clauses.finite_word(clause) is not None
        for clause in verb.dependents("ccomp")
    )


def is_referential(noun: Word, sentence: Sentence, *, as_kind: bool = False) -> bool:
    """Whether a noun phrase picks out something that a new sentence can be about.

    With `as_kind`, a bare plural exists even under "to" or "may": "to deter raids, which had been common".
    """
    if is_quantified(noun):
        return False
    word, definite = noun, clauses.is_definite(noun)
    is_kind = as_kind and noun.tag == "NNS" and not noun.dependent("det", "nummod")
    while word.head is not None:
        if word.dep in ("ccomp", "csubj", "csubjpass", "parataxis") and not is_juxtaposed(word, sentence):
            return False
        word = word.head
        if word.is_verb and (_is_distanced(word) or word.dependent("parataxis")):
            return False
        if definite or _is_general_topic(noun, word):
            continue
        if _denies(word) or (not is_kind and (has_modal(word) or word.tag == "VB")):
            return False
    return True


def _is_general_topic(noun: Word, verb: Word) -> bool:
    """In "Dolphins, which hunt by sound, may suffer", there are dolphins whether or not they suffer."""
    is_bare = not noun.dependent("det", "nummod", "prep", "acl") and noun.first == 0
    return is_bare and noun.dep in clauses.SUBJECTS and noun.head is verb and verb.head is None


def _denies(word: Word) -> bool:
    """Whether things mentioned under a word need not exist."""
    return (
        is_negated(word)
        or word.lemma in classes.INTENSIONAL_WORDS
        or word.lower in classes.NEGATIONS
        or (word.is_verb and (subject := clauses.own_subject(word)) is not None and is_quantified(subject))
    )


def is_negated(verb: Word) -> bool:
    return any(
        child.dep == "neg"
        or child.lower in classes.NEGATIONS
        or child.lower in ("hardly", "scarcely", "barely", "rarely", "seldom")
        or any(word.lower in ("no", "neither") for word in child.children if child.dep != "conj")
        for child in verb.children
    )


def has_modal(verb: Word) -> bool:
    return any(child.tag == "MD" for child in verb.children)


def may_be_purpose(verb: Word) -> bool:
    """After "so", "you can sleep" may be an aim. "You must rest" is a result."""
    return any(child.tag == "MD" and child.lower not in ("must", "should") for child in verb.children)


def is_quantified(noun: Word) -> bool:
    """Whether a phrase is like "few applicants" or "at least ten towns"."""
    words = [noun, *(word for child in noun.children if child.index < noun.index for word in child.subtree())]
    return any(
        word.lower in classes.SCOPE_QUANTIFIERS and not (word.dep == "advmod" and word.tag in ("RBS", "RBR"))
        for word in words
    ) or noun.lower in ("%", "percent", "cent", "majority", "minority")
