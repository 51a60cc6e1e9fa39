"""Choose one rewrite for each sentence of a document."""

import logging
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from spacy_simplify.errors import SimplifyError
from spacy_simplify.selection.engine import Engine
from spacy_simplify.selection.guard import Guard, OpenGuard, eligibility
from spacy_simplify.selection.guard.protection import Protection
from spacy_simplify.selection.rewrite import Rewrite, write_out
from spacy_simplify.selection.settings import Settings
from spacy_simplify.syntax.candidate import unchanged
from spacy_simplify.syntax.sentence import Sentence

logger = logging.getLogger(__name__)


@dataclass(frozen=True)
class Plan:
    """What becomes of one sentence."""

    sentence: Sentence
    rewrites: tuple[Rewrite, ...]
    """The chosen one first. The unchanged sentence is always among them."""
    skipped: str | None = None


def plan(sentences: Sequence[Sentence], engine: Engine, protection: Protection, settings: Settings) -> list[Plan]:
    return [_plan_sentence(sentence, engine, protection, settings) for sentence in sentences]


def _plan_sentence(sentence: Sentence, engine: Engine, protection: Protection, settings: Settings) -> Plan:
    reason = eligibility.limit_reason(sentence) or (eligibility.skip_reason(sentence) if settings.guard else None)
    if reason is None:
        guard = (Guard if settings.guard else OpenGuard)(sentence, settings.allowed, protection.ranges(sentence))
        try:
            candidates = engine.propose(guard, settings.n_best)
            return Plan(sentence, _distinct(write_out(sentence, candidate) for candidate in candidates))
        except SimplifyError:
            raise
        except Exception:
            # One sentence never costs the document.
            logger.exception("A sentence at character %d could not be rewritten.", sentence.offset)
            reason = "internal error"
    return Plan(sentence, (write_out(sentence, unchanged(sentence)),), reason)


def _distinct(rewrites: Iterable[Rewrite]) -> tuple[Rewrite, ...]:
    first: dict[str, Rewrite] = {}
    for rewrite in rewrites:
        first.setdefault(rewrite.text, rewrite)
    return tuple(first.values())
