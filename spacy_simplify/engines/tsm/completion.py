"""Make a sentence of a cut: drop or keep its border word, and copy the noun phrase that it depends on."""

from collections.abc import Set
from dataclasses import dataclass

from spacy_simplify.engines.tsm import trees
from spacy_simplify.engines.tsm.segmentation import Cut
from spacy_simplify.engines.tsm.tables import LEFT, NOT_COPIED, RIGHT
from spacy_simplify.engines.tsm.trees import Node
from spacy_simplify.syntax import clauses, mentions
from spacy_simplify.syntax.sentence import Sentence, Word


@dataclass(frozen=True)
class Dependency:
    """A noun outside a cut that the cut says something about."""

    noun: Word
    context: str
    """Its row of the CFT: "gov_nsubj VP(VBD)"."""


@dataclass(frozen=True, eq=False)
class Part:
    """The tree of one new sentence."""

    tree: Node
    copy: Node | None = None


def border_context(cut: Cut, tree: Node) -> str:
    """A row of the BDFT: "WHNP which"."""
    return f"{trees.phrases_above(cut.border, tree)[-1].label} {cut.border.lower}"


def outside_dependency(cut: Cut, sentence: Sentence, tree: Node) -> Dependency | None:
    head = cut.head
    if head.dep == "relcl":
        link = clauses.relative_word(head, sentence)
        noun, relation = head.head, f"gov_{link.dep if link else 'dobj'}"
    elif clauses.own_subject(head) is None:
        noun, relation = clauses.topic_of(head), "gov_nsubj" if head.dep == "conj" else head.dep
    else:
        return None
    if noun is None or noun in cut.words:
        return None
    return Dependency(noun, f"{relation} {trees.phrases_above(head, tree)[-1].label}({head.tag})")


def copy_position(cut: Cut, side: str) -> int:
    """The source word before which a copy stands."""
    if side == RIGHT:
        return cut.head.index + 1
    subject = clauses.own_subject(cut.head)
    if subject is not None and not subject.tag.startswith("W"):
        return subject.first
    return clauses.predicate_start(cut.head) if cut.head.is_verb else cut.head.first


def copy_of(dependency: Dependency, cut: Cut, sentence: Sentence, tree: Node) -> Node | None:
    """The whole noun phrase, not only its head: "the ancient Roman calendar"."""
    noun = dependency.noun
    phrase = sentence.phrase(noun) if noun.dependent("conj") else mentions.core_phrase(noun, sentence)
    found = trees.restrict(tree, set(phrase).difference(cut.words))
    return trees.branch("NP", trees.lowest(found).children) if found else None


def complete(
    tree: Node, words: Set[Word], cut: Cut | None = None, copy: Node | None = None, side: str = NOT_COPIED
) -> Part | None:
    """ "started in 735BC" with a copy on the left gives "the ancient Roman calendar started in 735BC"."""
    own = trees.restrict(tree, words)
    if own is None:
        return None
    if cut is None:
        return Part(own)
    own = trees.as_sentence(own)
    if copy is None or side not in (LEFT, RIGHT):
        return Part(own)
    return Part(trees.insert(own, copy, copy_position(cut, side)), copy)
