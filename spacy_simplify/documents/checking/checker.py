"""One run of `spacy-simplify check`, from documents to findings."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing
from dataclasses import replace

from spacy_simplify.configuration.loading import saved_config, target_grade
from spacy_simplify.configuration.settings import Settings
from spacy_simplify.documents.batches.notices import Notices
from spacy_simplify.documents.batches.rewriting import Rewrite
from spacy_simplify.documents.batches.streaming import Outcome, simplify_sources
from spacy_simplify.documents.batches.writers import by_source
from spacy_simplify.documents.checking.acronyms import explained_acronyms
from spacy_simplify.documents.checking.advice import DEFAULT_GRADE, Advice, Adviser
from spacy_simplify.documents.checking.findings import Finding
from spacy_simplify.documents.checking.suggestions import suggestions
from spacy_simplify.documents.decisions.decisions import holds_words
from spacy_simplify.documents.decisions.decisions_file import named_decisions
from spacy_simplify.documents.formats.decoding import read_text
from spacy_simplify.documents.formats.restoring import Restorer
from spacy_simplify.documents.formats.sources import Source
from spacy_simplify.glossary.sheets import read_glossary
from spacy_simplify.readability.abbreviations import own_abbreviations
from spacy_simplify.readability.segments import find_words
from spacy_simplify.readability.vocabulary import Vocabulary


def check_sources(
    sources: Sequence[Source], settings: Settings, notices: Notices, *, processes: int = 1
) -> Iterator[Finding]:
    """The findings of each file, in the order of their places."""
    adviser, decisions = _adviser(settings), named_decisions(settings)
    with closing(simplify_sources(sources, settings, processes=processes, decisions=decisions)) as work:
        for _, outcomes in by_source(notices.watch(work)):
            with own_abbreviations(settings.get("abbreviations", ())):
                findings = _findings(outcomes, adviser)
            yield from sorted(findings, key=lambda finding: (finding.line, finding.column))


def _adviser(settings: Settings) -> Adviser:
    """Readers are taken to know the protected terms, those of the glossary and the words of `vocabulary`."""
    _, saved = saved_config(settings)
    known = [*saved.get("protect", ()), *settings.get("protect", ())]
    if "glossary" in settings:
        known += (f"{row.term} {row.replace}" for row in read_glossary(settings["glossary"]).rows)
    if "vocabulary" in settings:
        known.append(read_text(settings["vocabulary"]))
    grade = target_grade(settings)
    return Adviser(
        DEFAULT_GRADE if grade is None else grade,
        Vocabulary(find_words("\n".join(known))),
        settings.get("disabled_rules", ()),
    )


def _findings(outcomes: Iterable[Outcome], adviser: Adviser) -> list[Finding]:
    findings: list[Finding] = []
    first_uses: dict[str, Finding] = {}
    explained: set[str] = set()
    for outcome in outcomes:
        for number, passage in enumerate(outcome.record.passages):
            rewrite, restorer = outcome.rewrites[number], Restorer(passage)
            for one in suggestions(restorer, rewrite):
                finding = _finding(
                    outcome, number, restorer.raw, one.start_char, one.end_char, one.rule, one.message
                )
                findings.append(
                    replace(finding, suggestion=one.replacement, change=one.change, confidence=one.confidence)
                )
            for advice in adviser.advise(passage, rewrite.comparison):
                if advice.term not in first_uses and not _is_rejected(advice, rewrite):
                    start, end = restorer.raw_range(advice.start_char, advice.end_char)
                    finding = _finding(outcome, number, restorer.raw, start, end, advice.rule, advice.message)
                    if advice.term:
                        first_uses[advice.term] = finding
                    else:
                        findings.append(finding)
            # A heading or a title attribute, which is no prose, may spell one out too.
            explained |= explained_acronyms(restorer.text) | explained_acronyms(restorer.raw)
    return findings + [finding for term, finding in first_uses.items() if term not in explained]


def _is_rejected(advice: Advice, rewrite: Rewrite) -> bool:
    """Whether it is about a sentence or a word that an editor chose to keep."""
    words = rewrite.comparison.text[advice.start_char : advice.end_char]
    return any(
        one.start_char < advice.end_char
        and advice.start_char < one.end_char
        and (advice.term is None or holds_words(one.words, words))
        for one in (rewrite.honoured.rejections if rewrite.honoured else ())
    )


def _finding(
    outcome: Outcome, passage: int, raw: str, start: int, end: int, rule: str, message: str
) -> Finding:
    first, last = outcome.record.locate(start, passage), outcome.record.locate(end, passage)
    return Finding(outcome.source.name, *first, *last, rule, message, raw[start:end])
