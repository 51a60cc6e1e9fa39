"""One run of `spacy-simplify review`, from documents to a file of decisions."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing
from dataclasses import replace
from functools import partial
from pathlib import Path

from spacy_simplify.configuration.loading import target_grade
from spacy_simplify.configuration.settings import Settings
from spacy_simplify.documents.batches.notices import Notices
from spacy_simplify.documents.batches.streaming import Outcome, simplify_sources
from spacy_simplify.documents.batches.writers import by_source
from spacy_simplify.documents.decisions.decisions import Decisions
from spacy_simplify.documents.decisions.decisions_file import DEFAULT_NAME, read_decisions, write_decisions
from spacy_simplify.documents.decisions.describing import describer
from spacy_simplify.documents.decisions.sentences import Sentence, sentences_of, with_seen
from spacy_simplify.documents.formats.restoring import Restorer
from spacy_simplify.documents.formats.sources import Source
from spacy_simplify.documents.output import refuse_overwrite
from spacy_simplify.documents.reports.diff import Terminal
from spacy_simplify.documents.review.questions import Question, ask_all
from spacy_simplify.documents.target import grade_text, target_text
from spacy_simplify.readability.abbreviations import own_abbreviations
from spacy_simplify.readability.counts import Counts, count_text
from spacy_simplify.readability.formulas import flesch_kincaid_grade


def review_sources(sources: Sequence[Source], settings: Settings, notices: Notices, *, reopen: bool) -> None:
    path, terminal = Path(settings.get("decisions", DEFAULT_NAME)), Terminal()
    refuse_overwrite(path, (source.file.path for source in sources))
    decisions = replace(read_decisions(path) if path.exists() else Decisions(), reopened=reopen)
    asked, target, about = 0, target_grade(settings), describer(settings.get("rule_files", ()))
    with closing(simplify_sources(sources, settings, decisions=decisions)) as work:
        for source, own in by_source(notices.watch(work)):
            outcomes = list(own)
            located = list(_sentences(outcomes))
            decisions = with_seen(decisions, (sentence for _, _, sentence in located))
            offered = (
                Question(*where, change, about(change.rule))
                for where in located
                for change in where[2].changes
            )
            questions = [one for one in offered if one.is_open(decisions)]
            asked += len(questions)
            decisions, is_finished = ask_all(questions, decisions, partial(write_decisions, path=path))
            with own_abbreviations(settings.get("abbreviations", ())):
                grades = _grades(outcomes, [sentence for _, _, sentence in located], decisions, target)
            left = sum(one.is_open(decisions) for one in questions)
            terminal.show(f"{source.name}: {len(questions) - left} decided, {left} left. {grades}", "bold")
            if not is_finished:
                terminal.show("Stopped. Run the same command to go on.")
                return
            write_decisions(decisions, path)
    if not asked and not reopen:
        terminal.show("There is nothing new to review. --reopen offers more changes in reviewed sentences.")
    terminal.show(f"To write the result, give `simplify` the same settings and --decisions {path}")


def _sentences(outcomes: Iterable[Outcome]) -> Iterator[tuple[str, Restorer, Sentence]]:
    for outcome in outcomes:
        for number, rewrite in enumerate(outcome.rewrites):
            restorer = Restorer(outcome.record.passages[number])
            for sentence in sentences_of(rewrite.comparison, rewrite.sentence_starts, rewrite.revisions):
                start, _ = restorer.raw_range(sentence.start_char, sentence.end_char)
                yield f"{outcome.source.name}:{outcome.record.locate(start, number)[0]}", restorer, sentence


def _grades(
    outcomes: Sequence[Outcome], sentences: Iterable[Sentence], decisions: Decisions, target: float | None
) -> str:
    before = after = sum((outcome.before for outcome in outcomes), Counts())
    for sentence in sentences:
        if sentence.edits or decisions.wording(sentence.text):
            after += count_text(sentence.written(decisions)) - count_text(sentence.text)
    first, last = flesch_kincaid_grade(before), flesch_kincaid_grade(after)
    return f"Grade {grade_text(first)} -> {grade_text(last, target)}. {target_text(last, target)}".strip()
