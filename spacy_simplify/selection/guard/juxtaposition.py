"""When clauses with only a semicolon, colon, dash or comma between them may part."""

from spacy_simplify.selection.guard import scope
from spacy_simplify.selection.guard.frames import has_frame
from spacy_simplify.selection.guard.wording import Wording
from spacy_simplify.syntax import clauses
from spacy_simplify.syntax.sentence import Sentence, Word

FIRST_PERSON = ("i", "me", "my", "we", "our")


def juxtaposed(verb: Word, sentence: Sentence) -> list[Wording]:
    """ "The north road is shorter; the south road stays open." -> "... shorter. The south ..." """
    head = verb.head
    if head is None or not scope.is_juxtaposed(verb, sentence) or not scope.is_asserted(head, sentence):
        return []
    earlier, later = sorted((verb, head), key=lambda word: word.index)
    subject = clauses.own_subject(later)
    if later.tag == "VBG" and not later.dependent("aux") or subject is None or subject.tag.startswith("W"):
        return []
    if verb is earlier and verb.first and clauses.mark_before(verb, sentence) not in ("", ";"):
        return []
    if _is_cut_astray(verb, earlier, later, sentence):
        return []
    if _opens_quotation(earlier, later, sentence):
        return []
    semicolons = [word.index for word in sentence.words if word.text == ";"]
    # A semicolon ends the reach of "In children," much as a full stop does. Several may part a list.
    if semicolons and _parts_clauses(semicolons, sentence) and not earlier.dependent("advcl"):
        return [Wording(first=verb is earlier)]
    return [] if len(semicolons) > 1 or has_frame(earlier) else [Wording(first=verb is earlier)]


def _is_cut_astray(verb: Word, earlier: Word, later: Word, sentence: Sentence) -> bool:
    """In "A; in Peru, B", the clauses part at the semicolon, wherever the parser hangs "in Peru"."""
    mark = clauses.mark_after(verb, sentence) if verb is earlier else clauses.mark_before(verb, sentence)
    inside = [word.text for word in sentence.words[earlier.index : later.index]]
    return mark == "," and (";" in inside or sum(text in clauses.LONG_DASHES for text in inside) == 1)


def _opens_quotation(earlier: Word, later: Word, sentence: Sentence) -> bool:
    """After "He described the storm:", an "I" or "my" is his, though no quotation marks say so."""
    colon = next((w.index for w in sentence.words[earlier.index : later.index] if w.text == ":"), None)
    speaks = [word.index for word in sentence.words if word.lower in FIRST_PERSON]
    return colon is not None and bool(speaks) and speaks[0] > colon


def _parts_clauses(semicolons: list[int], sentence: Sentence) -> bool:
    """Whether each stretch between semicolons is a clause of its own, with no colon to lead into them."""
    tops = [
        word.index for word in sentence.words if word is sentence.root or scope.is_juxtaposed(word, sentence)
    ]
    edges = zip([-1, *semicolons], [*semicolons, len(sentence.words)], strict=True)
    has_colon = any(word.text == ":" for word in sentence.words)
    return not has_colon and all(sum(start < top < end for top in tops) == 1 for start, end in edges)
