"""Convert a treebank sentence to the heads and labels of spaCy's official English pipelines."""

from spacy_simplify.corpus.treebank import heads
from spacy_simplify.corpus.treebank.words import Word

RENAMED = {
    "root": "ROOT",
    "obj": "dobj",
    "iobj": "dative",
    "nsubj:pass": "nsubjpass",
    "csubj:pass": "csubjpass",
    "nsubj:outer": "nsubj",
    "csubj:outer": "csubj",
    "aux:pass": "auxpass",
    "acl:relcl": "relcl",
    "advcl:relcl": "advcl",
    "nmod:poss": "poss",
    "nmod:desc": "compound",
    "compound:prt": "prt",
    "det:predet": "predet",
    "cc:preconj": "preconj",
    "obl:unmarked": "npadvmod",
    "obl:agent": "agent",
    "discourse": "intj",
    "vocative": "npadvmod",
    "list": "appos",
    "fixed": "advmod",
    "cop": "aux",
    "goeswith": "dep",
    "reparandum": "dep",
    "orphan": "dep",
    "dislocated": "dep",
}
# After these verbs spaCy reads the object as the subject of what follows: "let [him go]".
SMALL_CLAUSE_VERBS = frozenset(
    """make let want allow expect cause help have get see hear find enable like need believe consider
    watch feel permit think""".split()
)
NOMINAL = ("NOUN", "PROPN", "PRON", "NUM", "SYM", "DET", "X")


def convert_universal(words: list[Word]) -> None:
    """Convert a Universal Dependencies sentence in place, setting each word's head and `label`."""
    heads.restructure_fixed(words)
    heads.restructure_names(words)
    _open_free_relatives(words)
    heads.promote_copulas(words)
    heads.promote_prepositions(words)
    heads.chain_conjuncts(words)
    heads.subordinate_first_clause(words)
    _form_small_clauses(words)
    for word in words:
        word.label = "ROOT" if word.head is None else word.label or _label(word, word.head, words)
    heads.attach_punctuation(words)


def convert_craft(words: list[Word]) -> None:
    """Convert a CRAFT sentence, whose scheme differs in coordination, relative pronouns and asides."""
    heads.chain_conjuncts(words)
    for word in words:
        word.label = RENAMED.get(word.relation, word.relation)
        if word.relation == "parataxis" and not heads.is_clause(word):
            word.label = "appos" if word.head is not None and word.head.pos in NOMINAL else "npadvmod"
        elif word.relation == "dep" and word.tag in ("WDT", "WP") and word.head is not None:
            word.label = _relative_role(word.head)
    heads.attach_punctuation(words)


def _relative_role(verb: Word) -> str:
    """CRAFT gives a relative pronoun no role. It is the subject of a clause that has no other."""
    if verb.dependents("nsubj", "nsubjpass", "expl"):
        return "dobj"
    return "nsubjpass" if verb.dependents("auxpass") else "nsubj"


def _open_free_relatives(words: list[Word]) -> None:
    """In "what she said" the verb is the head, as in a question."""
    for word in words:
        clauses = word.dependents("acl:relcl", "advcl:relcl")
        if not clauses or word.tag not in ("WP", "WRB", "WDT"):
            continue
        clause = clauses[0]
        role = "dobj" if clause.dependents(*heads.SUBJECTS) else "nsubj"
        clause.replace(word, "")
        word.relation = "advmod" if word.tag == "WRB" else role
        clause.relation = {"nsubj": "csubj", "obj": "ccomp", "advmod": "advcl"}.get(
            clause.relation, clause.relation
        )
        for child in list(word.children):
            if child.relation not in ("advmod", "det"):
                child.attach(clause)
        if clause.dependents("cop") and any(c.index < word.index for c in clause.dependents("cop")):
            for subject in clause.dependents("nsubj"):
                if subject.index < word.index:
                    subject.relation = "nsubj:outer"


def _form_small_clauses(words: list[Word]) -> None:
    for verb in words:
        objects, complements = verb.dependents("obj", "iobj"), verb.dependents("xcomp")
        if verb.lemma in SMALL_CLAUSE_VERBS and objects and complements:
            if verb.index < objects[0].index < complements[0].index and not complements[0].label:
                passive = complements[0].dependents("aux:pass")
                objects[0].attach(complements[0], "nsubjpass" if passive else "nsubj")
                complements[0].label = "ccomp"


def _label(word: Word, head: Word, words: list[Word]) -> str:
    relation = word.relation
    expletive = {child.lower for child in head.dependents("expl")}
    if relation in ("predicate", "xcomp"):
        return _predicate_label(word, head)
    if relation == "advmod" and word.lemma in ("not", "never"):
        return "neg"
    if relation == "mark":
        return {"TO": "aux", "WRB": "advmod"}.get(word.tag, "mark")
    if relation == "expl":
        return "expl" if word.lower == "there" else "nsubj" if word.index < head.index else "dobj"
    if relation == "nsubj" and "there" in expletive:
        return "attr"
    if relation in ("ccomp", "csubj") and word.index > head.index:
        infinitive = any(mark.tag == "TO" for mark in word.dependents("mark"))
        if infinitive and not word.dependents(*heads.SUBJECTS):
            return "xcomp"
        return "ccomp" if expletive else relation
    if relation == "iobj" and not head.dependents("obj"):
        return "dobj"
    if relation in ("obl", "nmod"):
        if word.pos == "ADP":
            return "prep"
        return "nmod" if relation == "nmod" and word.index < head.index else "npadvmod"
    if relation in ("nmod:unmarked", "flat"):
        if word.pos == "NUM" and head.pos != "NUM" and words[word.index - 1].tag != "-LRB-":
            return "nummod"
        return "appos" if word.pos in ("PROPN", "NUM") and word.index > head.index else "npadvmod"
    if relation == "compound":
        if head.pos in ("ADJ", "VERB") and word.pos in ("NOUN", "PROPN"):
            return "npadvmod"
        return "nmod" if word.dependents("conj") else "compound"
    if relation == "amod" and word.tag == "NNP":
        return "compound"
    if relation == "parataxis" and not heads.is_clause(word):
        return "appos" if head.pos in NOMINAL else "npadvmod"
    return RENAMED.get(relation, relation)


def _predicate_label(word: Word, head: Word) -> str:
    copular = word.relation == "predicate" or head.lemma in ("become", "remain", "get", "feel", "look")
    if word.pos in ("VERB", "AUX"):
        return "ccomp" if word.dependents(*heads.SUBJECTS) else "xcomp"
    if word.pos in ("ADV", "ADP"):
        return "advmod" if word.pos == "ADV" else "prep"
    if word.pos == "ADJ":
        has_object = head.dependents("obj", "aux:pass") or head.relation == "acl"
        return "oprd" if has_object and not copular else "acomp"
    return "attr" if copular else "oprd"
