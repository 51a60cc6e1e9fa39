"""The one place that decides whether a candidate is safe."""

from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from functools import cached_property

from spacy_simplify.lexicon import classes
from spacy_simplify.selection import eligibility
from spacy_simplify.selection.discourse import term_of
from spacy_simplify.selection.guard import (
    conditions,
    deletions,
    doubt,
    instructions,
    scope,
    splits,
)
from spacy_simplify.selection.guard.structure import Objection, check_structure
from spacy_simplify.selection.guard.substitutions import is_vocabulary, listed_substitutions
from spacy_simplify.selection.guard.wording import Wording
from spacy_simplify.syntax.candidate import OPERATIONS, Candidate, Change, Origin, Piece, covered
from spacy_simplify.syntax.mentions import pronoun_for
from spacy_simplify.syntax.sentence import Sentence, Word

SHORTEST_SPLIT = 11
"""A sentence of fewer words is easy enough as it is."""
SMALLEST_REMAINDER = 5


class OpenGuard:
    """Stands in for the guard when it is off: only the user's own limits hold."""

    is_on = False

    def __init__(
        self,
        sentence: Sentence,
        operations: Collection[str] = OPERATIONS,
        protected: Sequence[range] = (),
        terms: Mapping[str, str] | None = None,
    ) -> None:
        """`terms` gives the substitute that a noun has had earlier in the document."""
        self._terms = terms or {}
        self.sentence = sentence
        self.operations = operations
        self.protected = protected
        self._fixed = {index for run in protected for index in run}

    @cached_property
    def substitutions(self) -> list[Change]:
        """The substitutions of the project's list that fit this sentence."""
        if "substitute" not in self.operations:
            return []
        return [change for change in listed_substitutions(self.sentence) if self._is_free(change)]

    @cached_property
    def deletions(self) -> dict[tuple[int, ...], str]:
        """The phrases that are known to be optional, each with the name of its kind."""
        return {}

    def _is_free(self, change: Change) -> bool:
        term = term_of(change, self.sentence) if self._terms else None
        return self._fixed.isdisjoint(change.words) and (
            term is None or self._terms.get(term[0], term[1]) == term[1]
        )

    def permits(self, change: Change) -> bool:
        """A quick screen of one change. Passing it does not make a candidate safe."""
        if change.kind not in self.operations:
            return False
        return change.kind in ("split", "reorder") or self._is_free(change)

    def may_detach(self, word: Word) -> bool:
        """Whether there is any safe way to make a sentence of the phrase that a word heads."""
        return "split" in self.operations

    def may_restructure(self) -> bool:
        """Whether any phrase may be detached or dropped. If not, an engine can save itself the work."""
        return True

    def objection(self, candidate: Candidate) -> str | None:
        """Why a candidate must not be used, or None."""
        try:
            self._check(candidate)
        except Objection as objection:
            return str(objection)
        return None

    def _check(self, candidate: Candidate) -> None:
        for change in candidate.changes:
            if not self.permits(change):
                raise Objection(f"{change.rule} is not allowed here")
        for run in self.protected:
            if not any(self._holds(pieces, run) for pieces in candidate.sentences):
                raise Objection("protected text would change")

    def _holds(self, pieces: Sequence[Piece], run: range) -> bool:
        intact = [
            piece.source
            if piece.origin is Origin.KEPT and piece.text == self.sentence.words[piece.source or 0].text
            else None
            for piece in pieces
        ]
        return run.start in intact and intact[intact.index(run.start) :][: len(run)] == list(run)


class Guard(OpenGuard):
    """Allows only what it has a licence for, in one sentence."""

    is_on = True

    @cached_property
    def deletions(self) -> dict[tuple[int, ...], str]:
        """The phrases that concise mode may drop."""
        if "delete" not in self.operations:
            return {}
        phrases = deletions.optional_phrases(self.sentence) if self._is_plain else {}
        found = dict.fromkeys(deletions.asides.brackets(self.sentence), "brackets") | phrases
        return {words: name for words, name in found.items() if self._fixed.isdisjoint(words)}

    @cached_property
    def _is_sound(self) -> bool:
        return eligibility.is_whole(self.sentence) and not doubt.lacks_main_clause(self.sentence)

    @cached_property
    def _is_plain(self) -> bool:
        return self._is_sound and scope.is_plain_statement(self.sentence)

    @cached_property
    def _may_split(self) -> bool:
        if instructions.is_instruction(self.sentence):
            return eligibility.is_whole(self.sentence) and scope.is_plain_statement(self.sentence)
        return self._is_plain

    @cached_property
    def _wordings(self) -> dict[Word, list[Wording]]:
        words = [word for word in self.sentence.words if not word.is_punct]
        if "split" not in self.operations or len(words) < SHORTEST_SPLIT:
            return {}
        if not self._may_split:
            words = conditions.unconditional_phrases(self.sentence) if self._is_sound else []
        return {
            word: splits.wordings_for(word, self.sentence)
            for word in words
            if word.dep in splits.CONSTRUCTIONS
        }

    def may_detach(self, word: Word) -> bool:
        return bool(self._wordings.get(word))

    def may_restructure(self) -> bool:
        return any(self._wordings.values()) or bool(self.deletions)

    def permits(self, change: Change) -> bool:
        if not super().permits(change):
            return False
        if change.kind == "substitute":
            if change.vouched:
                return all(is_vocabulary(self.sentence.words[index], self.sentence) for index in change.words)
            return any(
                (listed.words, listed.substitute) == (change.words, change.substitute)
                for listed in self.substitutions
            )
        if change.kind == "delete" and not change.vouched:
            return self._may_drop(
                {index for index in change.words if not self.sentence.words[index].is_punct}
            )
        if change.kind == "reorder":
            return self._is_sound and not doubt.looks_misparsed(self.sentence)
        if change.kind == "split":
            return self._may_split or (not change.vouched and any(self._wordings.values()))
        return self._is_sound

    def _may_drop(self, words: set[int]) -> bool:
        return words == {index for phrase in self.deletions if words.issuperset(phrase) for index in phrase}

    def _check(self, candidate: Candidate) -> None:
        super()._check(candidate)
        for pieces in candidate.sentences:
            self._check_sentence(pieces, candidate)
        repeats = Counter(
            p.source for pieces in candidate.sentences for p in pieces if p.origin is Origin.MENTION
        )
        if any(n > 1 and not pronoun_for(self.sentence.words[noun or 0]) for noun, n in repeats.items()):
            raise Objection("a name would be said three times")
        missing = check_structure(candidate, self.sentence, lambda word: self._wordings.get(word, []))
        if missing and not self._may_drop(missing):
            raise Objection("words are lost that the rest may depend on")
        present = {index for pieces in candidate.sentences for piece in pieces for index in covered(piece)}
        if missing and sum(not self.sentence.words[index].is_punct for index in present) < SMALLEST_REMAINDER:
            raise Objection("too little is left")
        for change in candidate.changes:
            gone = [self.sentence.words[index] for index in change.words if index not in present]
            if change.vouched and any(word.lower in classes.NEGATIONS for word in gone):
                raise Objection("a negation is lost")

    def _check_sentence(self, pieces: Sequence[Piece], candidate: Candidate) -> None:
        texts = [piece.text for piece in pieces]
        if eligibility.bracket_depth(texts) is None:
            raise Objection("brackets would not pair up")
        if len(candidate.sentences) > 1 and (texts.count('"') % 2 or texts.count("“") != texts.count("”")):
            raise Objection("quotation marks would not pair up")
        said = (self.sentence.words[index] for piece in reversed(pieces) for index in covered(piece))
        last = next((word for word in said if not word.is_punct), None)
        if last is not None and (last.tag == "CC" or last.lower in ("because", "although", "whereas")):
            raise Objection("a sentence would end in a conjunction")
        for piece in pieces:
            if piece.origin is Origin.SUBSTITUTED and piece.change not in candidate.changes:
                raise Objection("a substitute has no rule")
