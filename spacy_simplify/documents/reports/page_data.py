"""What the report's script needs in order to review without the simplifier."""

from collections.abc import Callable, Sequence
from dataclasses import asdict
from typing import Any

from spacy_simplify.documents.decisions.decisions import Decisions, one_line
from spacy_simplify.documents.decisions.decisions_file import to_data
from spacy_simplify.documents.decisions.sentences import Sentence, with_seen
from spacy_simplify.documents.decisions.variants import Group, groups_of
from spacy_simplify.documents.reports.sections import Section
from spacy_simplify.readability import formulas, syllables
from spacy_simplify.readability.counts import Counts, count_text
from spacy_simplify.readability.segments import find_words
from spacy_simplify.syntax.edits import apply_edits


def page_data(
    sections: Sequence[Section], decisions: Decisions, file_name: str, about: Callable[[str], str]
) -> dict[str, Any]:
    """The sentences with edits come in the page's order."""
    seen = with_seen(decisions, (sentence for section in sections for sentence in section.sentences))
    changed = [(number, one) for number, own in enumerate(sections) for one in own.sentences if one.edits]
    texts = (text for _, one in changed for text in (one.text, apply_edits(one.text, one.edits)))
    words = {word.lower(): syllables.count_syllables(word) for text in texts for word in find_words(text)}
    return {
        "fileName": file_name,
        "decisions": to_data(seen),
        "sections": [_section(section) for section in sections],
        "sentences": [_sentence(number, sentence, about) for number, sentence in changed],
        "grade": [formulas.SENTENCE_WEIGHT, formulas.SYLLABLE_WEIGHT, formulas.GRADE_OFFSET],
        "spelling": [rule.pattern for rule in (syllables.VOWEL_GROUP, syllables.SILENT, syllables.SOUNDED)],
        "syllables": sorted(pair for pair in words.items() if pair[1] != syllables.guess_syllables(pair[0])),
    }


def _section(section: Section) -> dict[str, Any]:
    after = sum((comparison.after for comparison in section.comparisons), Counts())
    return {"size": _size(after), "target": section.target}


def _sentence(section: int, sentence: Sentence, about: Callable[[str], str]) -> dict[str, Any]:
    source = count_text(sentence.text)
    return {
        "section": section,
        "text": sentence.text,
        "source": one_line(sentence.text),
        "size": _size(source),
        "shownSize": _size(count_text(apply_edits(sentence.text, sentence.edits))),
        "changes": [asdict(change) | {"about": about(change.rule)} for change in sentence.changes],
        "groups": [_group(sentence.text, source, group) for group in groups_of(sentence)],
    }


def _group(text: str, source: Counts, group: Group) -> dict[str, Any]:
    """Each edit is written once, and the variants give its place in that list."""
    places = {
        edit: place for place, edit in enumerate(dict.fromkeys(e for own in group.variants for e in own))
    }
    return {
        "bits": group.bits,
        "edits": [[edit.start_char, edit.end_char, edit.replacement, edit.change] for edit in places],
        "variants": [[places[edit] for edit in edits] for edits in group.variants],
        "growth": [_size(count_text(apply_edits(text, edits)) - source) for edits in group.variants],
    }


def _size(counts: Counts) -> list[int]:
    return [counts.words, counts.sentences, counts.syllables]
