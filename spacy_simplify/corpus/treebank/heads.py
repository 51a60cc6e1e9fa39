"""Changes of head between Universal Dependencies and spaCy's English scheme."""

from spacy_simplify.corpus.treebank.words import Word

SUBJECTS = ("nsubj", "nsubj:pass", "csubj", "csubj:pass", "expl")
OUTER_SUBJECTS = ("nsubj:outer", "csubj:outer")
CLAUSAL = ("advcl", "parataxis", "discourse", "vocative", "dislocated", "advcl:relcl")
MONTHS = frozenset(
    """january february march april may june july august september october november december jan feb
    mar apr jun jul aug sep sept oct nov dec""".split()
)
# Fixed expressions that spaCy heads by their last word, with the label of the other words.
HEADED_BY_LAST = {
    "such as": "amod",
    "as well as": "advmod",
    "as well": "advmod",
    "rather than": "advmod",
    "instead of": "advmod",
    "at least": "advmod",
    "kind of": "advmod",
    "sort of": "advmod",
    "each other": "det",
    "one another": "nummod",
}


def is_clause(word: Word) -> bool:
    """Whether a word heads a predication of its own."""
    return word.pos in ("VERB", "AUX") or bool(word.dependents("cop", *SUBJECTS))


def restructure_fixed(words: list[Word]) -> None:
    """Give "such as", "because of" and "more than" their inner structure."""
    for first in words:
        rest = first.dependents("fixed")
        if not rest:
            continue
        phrase = " ".join(word.lower for word in (first, *rest))
        if phrase in HEADED_BY_LAST:
            last = rest[-1]
            last.replace(first, HEADED_BY_LAST[phrase])
            for child in list(first.children):
                child.attach(last, HEADED_BY_LAST[phrase] if child in rest else None)
        elif first.head is not None and first.head.pos in ("NUM", "SYM") and first.relation == "advmod":
            first.label = "amod" if first.tag == "JJR" else "quantmod"
            for word in rest:
                word.attach(first.head, "quantmod")
        elif phrase == "in order":
            first.label = "prep"
            rest[0].attach(first, "pobj")
            clause = first.head
            if clause is not None and clause.head is not None and first.relation == "mark":
                first.attach(clause.head)
                first.relation = ""
                clause.attach(rest[0], "acl")
        elif first.relation == "mark":
            for word in rest:
                word.attach(first.head)
                word.relation = "mark"
        elif first.relation == "case" and first.lower not in ("because", "due"):
            for word in rest:
                word.attach(first.head)
                word.relation = "case"
        else:
            for word in rest:
                word.label = "pobj" if word.pos == "NOUN" else "pcomp"


def restructure_names(words: list[Word]) -> None:
    """Head a name by its last word, a date by its month and a price by its number."""
    for word in words:
        parts = [part for part in word.dependents("flat") if part.index > word.index]
        named = [part for part in parts if part.pos != "NUM" or word.pos == "NUM"]
        months = [
            child
            for child in word.dependents("nmod:unmarked", "compound")
            if child.lower.rstrip(".") in MONTHS and abs(child.index - word.index) == 1
        ]
        amounts = [child for child in word.dependents("nummod") if child.index > word.index]
        if named:
            _promote(named[-1], word, "compound")
            for part in named[:-1]:
                part.label = "compound"
        elif months and word.form[0].isdigit():
            _promote(months[0], word, "nummod")
        elif word.tag == "$" and amounts:
            _promote(amounts[0], word, "quantmod" if amounts[0].dependents("compound") else "nmod")
    for word in words:
        following = words[word.index + 1] if word.index + 1 < len(words) else None
        # In "New York City" each word of the name hangs from the next one.
        if word.label == "compound" and following and following.label == "compound":
            if following.head is word.head and not word.children:
                word.attach(following)


def _promote(new: Word, old: Word, label: str) -> None:
    new.replace(old, label)
    for child in list(old.children):
        child.attach(new)


def promote_copulas(words: list[Word]) -> None:
    """Make "is" the head of "It is red", and of all that belongs to the clause."""
    for predicate in words:
        for copula in predicate.dependents("cop"):
            outer = predicate.dependents(*OUTER_SUBJECTS)
            clausal = bool(outer) and outer[0].index < copula.index
            moving = [
                child
                for child in predicate.children
                if child is not copula
                and (child.index < copula.index if clausal else _joins_copula(child, predicate, copula))
            ]
            copula.replace(predicate, "")
            predicate.relation = "ccomp" if clausal else "predicate"
            for child in moving:
                child.attach(copula)
                child.relation = child.relation.removesuffix(":outer")


def _joins_copula(child: Word, predicate: Word, copula: Word) -> bool:
    relation = child.relation
    if relation in (*SUBJECTS, "aux", "mark", "cc"):
        return True
    if relation == "conj":
        return is_clause(child)
    if relation == "advcl" and predicate.pos == "ADJ" and child.index > predicate.index:
        return not any(mark.lower in ("than", "that") for mark in child.dependents("mark"))
    if relation in CLAUSAL:
        return True
    if child.index < copula.index < predicate.index or predicate.index < copula.index < child.index:
        return True
    if relation == "advmod":
        return (
            predicate.pos not in ("ADJ", "ADV")
            or child.index > predicate.index
            or child.lemma in ("not", "never", "also", "still", "always", "now", "often", "usually")
        )
    if relation == "obl":
        return predicate.pos != "ADJ" or child.index < predicate.index
    return relation == "obl:unmarked" and child.index > predicate.index


def promote_prepositions(words: list[Word]) -> None:
    """Make "in" the head of "in Paris", and "by" the head of "by walking"."""
    had_preposition = {word for word in words if _prepositions(word)}
    for word in words:
        prepositions = _prepositions(word)
        if not prepositions:
            continue
        label = "pcomp" if prepositions[0].relation == "mark" or word.pos in ("VERB", "AUX") else "pobj"
        inner = word
        for preposition in reversed(prepositions):
            preposition.replace(inner, label)
            inner, label = preposition, "prep"
        inner.pos = "ADP"
        if inner.relation == "obl:agent":
            inner.label = "agent"
        elif inner.relation not in ("conj", "root", "appos"):
            inner.label = "prep"
        for child in list(word.children):
            fronted = child.index < inner.index < word.index
            if fronted or (child.relation == "conj" and child in had_preposition):
                child.attach(inner)
        had_preposition.add(inner)


def _prepositions(word: Word) -> list[Word]:
    cases = [child for child in word.dependents("case") if child.tag != "POS" and not child.label]
    if cases:
        return cases
    verbs = [word, *word.dependents("aux", "aux:pass")]
    gerund = min(verbs, key=lambda verb: verb.index).tag == "VBG"
    if not gerund or word.dependents(*SUBJECTS):
        return []
    conjunctions = ("while", "when", "if", "although", "though", "whilst", "whether", "unless")
    return [mark for mark in word.dependents("mark") if mark.lower not in conjunctions and not mark.label]


def chain_conjuncts(words: list[Word]) -> None:
    """Hang each conjunct, and the conjunction before it, from the previous conjunct."""
    for first, conjuncts in [(word, word.dependents("conj")) for word in words]:
        previous = first
        conjunctions = first.dependents("cc")
        for conjunct in conjuncts:
            if conjunct.index < previous.index:
                continue
            conjunct.attach(previous)
            for conjunction in conjunctions + conjunct.dependents("cc"):
                if previous.index < conjunction.index < conjunct.index:
                    conjunction.attach(previous)
            previous = conjunct


def subordinate_first_clause(words: list[Word]) -> None:
    """In "A; B" the first clause is a complement of the second."""
    root = next(word for word in words if word.head is None)
    for clause in root.dependents("parataxis"):
        start = min(word.index for word in clause.subtree() if word.pos != "PUNCT" or word is clause)
        if clause.index < root.index or not (is_clause(root) and is_clause(clause)):
            continue
        later = [child for child in root.children if child.index > clause.index]
        if words[start - 1].form in (";", ",", ":", "-", "--", "–", "—") and all(
            child.relation in ("punct", "parataxis") for child in later
        ):
            clause.replace(root, "ccomp")
            for child in later:
                child.attach(clause)
            root = clause


def attach_punctuation(words: list[Word]) -> None:
    """Hang each mark from the lowest word whose phrase covers both of its neighbours."""
    marks = [w for w in words if w.label == "punct" and w.head is not None and not w.children]
    content = [word for word in words if word not in marks]
    root = next(word for word in words if word.head is None)
    opened: list[Word] = []
    for mark in marks:
        before = [word for word in content if word.index < mark.index]
        after = [word for word in content if word.index > mark.index]
        mark.attach(_common_head(before[-1], after[0]) if before and after else root)
        if mark.tag in ("-LRB-", "``"):
            opened.append(mark)
        elif mark.tag in ("-RRB-", "''") and opened:
            opener = opened.pop()
            inside = [word for word in content if opener.index < word.index < mark.index]
            tops = [word for word in inside if word.head not in inside]
            if len(tops) == 1:
                opener.attach(tops[0])
                mark.attach(tops[0])


def _common_head(left: Word, right: Word) -> Word:
    above = set(right.ancestors())
    return next(word for word in left.ancestors() if word in above)
