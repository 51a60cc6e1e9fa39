"""The node operations that change a word's form."""

from collections.abc import Sequence
from dataclasses import replace

from spacy_simplify.grammar.graph import Graph, Node
from spacy_simplify.grammar.matching import Bindings
from spacy_simplify.grammar.rules import Operation
from spacy_simplify.lexicon.inflection import OBJECT_CASE, SUBJECT_CASE, finite_form, inflect
from spacy_simplify.syntax import clauses
from spacy_simplify.syntax.candidate import Change
from spacy_simplify.syntax.sentence import Sentence, Word

FINITE = ("VBZ", "VBP", "VBD")
UNTENSED = {"BARE": "VB", "PARTICIPLE": "VBN"}


def inflect_nodes(operations: Sequence[Operation], bindings: Bindings, graph: Graph, change: Change) -> None:
    tags: dict[int, str] = {}
    subjects: dict[int, Node] = {}
    for operation in operations:
        number, model = bindings[operation.arguments[0]], graph.nodes[bindings[operation.arguments[-1]]]
        if operation.name == "AGR-TENSE":
            tags[number] = _tense(model.word, graph.sentence) if model.word else model.tag
        elif operation.name == "AGR-NUMBER":
            tags.setdefault(number, graph.nodes[number].tag)
            subjects[number] = model
        elif operation.name in UNTENSED:
            tags[number] = UNTENSED[operation.name]
        elif operation.name in ("SUBJECT-CASE", "OBJECT-CASE") and model.tag == "PRP":
            case = SUBJECT_CASE if operation.name == "SUBJECT-CASE" else OBJECT_CASE
            _respell(graph, number, case.get(model.pieces[0].text.lower()), change)
    for number, tag in tags.items():
        word = graph.nodes[number].word
        alike = (
            [other.index for other in clauses.conjuncts(word) if other.tag == "VBG" == word.tag]
            if word
            else []
        )
        for verb in (number, *alike):
            text = _form(graph.nodes[verb], tag, subjects.get(number))
            _respell(
                graph, verb, text, change, "VBP" if tag == "VBZ" and text == graph.nodes[verb].lemma else tag
            )


def _tense(model: Word, sentence: Sentence) -> str:
    """The tag of an auxiliary, or the tense in which a clause or description holds."""
    if model.dep in clauses.AUXILIARIES:
        return model.tag
    if model.tag in ("VBG", "IN") or clauses.finite_word(model) is not None:
        return "VBD" if clauses.is_past(model) else "VBZ"
    return "VBD" if clauses.describes_past(model, sentence) else "VBZ"


def _form(verb: Node, tag: str, subject: Node | None) -> str | None:
    if tag == "MD":
        return None
    if tag not in FINITE:
        return inflect(verb.lemma, tag)
    noun = subject.word if subject else None
    plural = clauses.is_plural(noun) if noun else subject is not None and subject.lemma in ("these", "they")
    first_person = noun is not None and noun.lower in ("i", "me")
    return finite_form(verb.lemma, past=tag == "VBD", plural=plural, first_person=first_person)


def _respell(graph: Graph, number: int, text: str | None, change: Change, tag: str = "") -> None:
    node = graph.nodes[number]
    if text is not None:
        first = node.pieces[0]
        graph.nodes[number] = replace(
            node, pieces=(replace(first, text=text, change=first.change or change, tag=tag), *node.pieces[1:])
        )
