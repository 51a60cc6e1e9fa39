"""Every phrase that may become a sentence of its own, by construction."""

from spacy_simplify.selection.guard import (
    additions,
    appositions,
    coordination,
    doubt,
    instructions,
    juxtaposition,
    participles,
    relatives,
    results,
    speech,
    subordination,
)
from spacy_simplify.selection.guard.wording import Wording
from spacy_simplify.syntax.sentence import Sentence, Word

CONSTRUCTIONS = {
    "conj": (coordination.conjunct, juxtaposition.juxtaposed, additions.second_predicate),
    "ccomp": (juxtaposition.juxtaposed, coordination.cause),
    "parataxis": (juxtaposition.juxtaposed, subordination.parenthesis),
    "relcl": (relatives.relative_clause,),
    "appos": (appositions.apposition, appositions.comment),
    "pcomp": (subordination.gerund,),
    "prep": (additions.examples,),
    "pobj": (additions.attribute, additions.instances, additions.wider_place),
    "acl": (participles.participle, additions.birth),
    "advcl": (
        subordination.adverbial_clause,
        participles.participle,
        results.result,
        results.sequel,
        juxtaposition.juxtaposed,
        participles.earlier_event,
        speech.added_remark,
        additions.circumstance,
        appositions.opening_description,
    ),
}
STEPS = {"conj": (instructions.next_step,), "parataxis": (instructions.next_step,)}


def wordings_for(word: Word, sentence: Sentence) -> list[Wording]:
    """The safe ways to detach the phrase that a word heads. Most phrases have none."""
    constructions = STEPS if instructions.is_instruction(sentence) else CONSTRUCTIONS
    found = [
        wording
        for construction in constructions.get(word.dep, ())
        for wording in construction(word, sentence)
    ]
    return (
        found if found and doubt.is_unbroken(word, sentence) and not doubt.is_in_doubt(word, sentence) else []
    )
