"""One run of `spacy-simplify simplify`, from its inputs to its outputs."""

import os
import sys
from collections import deque
from collections.abc import Iterable
from contextlib import closing
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from spacy_simplify.configuration.loading import target_grade
from spacy_simplify.configuration.settings import Settings
from spacy_simplify.documents.batches import destinations, writers
from spacy_simplify.documents.batches.journal import Journal, journal_path
from spacy_simplify.documents.batches.notices import Notices, progress_bar
from spacy_simplify.documents.batches.streaming import Outcome, simplify_sources
from spacy_simplify.documents.decisions.decisions import Decisions
from spacy_simplify.documents.decisions.decisions_file import named_decisions
from spacy_simplify.documents.formats.decoding import STANDARD_INPUT, TextFile
from spacy_simplify.documents.formats.registry import FORMATS, Format
from spacy_simplify.documents.formats.sources import Reading, Source, open_sources
from spacy_simplify.documents.output import refuse_overwrite, remove_drafts
from spacy_simplify.documents.reports.diff import show_diff
from spacy_simplify.documents.reports.page import write_page
from spacy_simplify.documents.reports.patch import patchable, write_patch
from spacy_simplify.errors import SimplifyError


@dataclass(frozen=True)
class Job:
    """The fields are the command's options. Without paths or text, the input is standard input."""

    paths: tuple[Path, ...] = ()
    text: str | None = None
    reading: Reading = Reading()
    settings: Settings = Settings()
    output: Path | None = None
    output_is_folder: bool = False
    in_place: bool = False
    format: str | None = None
    diff: bool = False
    patch: bool = False
    processes: int = 1
    scheduler: str | None = None
    resume: bool = False
    track_changes: bool = False
    all_formats: bool = False


def run(job: Job) -> int:
    """Do the job, and return the number of records and files that were reported as bad."""
    _check(job)
    notices = Notices(target_grade(job.settings), notes_undecided=True)
    decisions = named_decisions(job.settings)
    refuse_overwrite(job.output, [job.settings["decisions"]] if decisions else [])
    sources = _sources(job, notices)
    form = "patch" if job.patch else job.format or _implied_format(job, sources)
    targets = _targets(job, sources) if form == "text" else {}
    if job.track_changes:
        _check_tracking(job, list(targets))
    journal = (
        _prepare(job, job.output, list(targets.values()) or [job.output], sources) if job.output else None
    )
    work = simplify_sources(
        sources,
        job.settings,
        processes=job.processes,
        scheduler=job.scheduler,
        journal=journal,
        decisions=decisions,
    )
    prints = job.diff or not (job.output or job.in_place)
    shown = sys.stderr.isatty() and not (prints and sys.stdout.isatty())
    finished = False
    try:
        with (
            closing(work),
            progress_bar(work, sum(one.file.characters for one in sources), shown=shown) as bar,
        ):
            outcomes = notices.watch(bar)
            if job.diff:
                outcomes = show_diff(outcomes, notices.target_grade)
            _write(job, form, outcomes, targets, decisions)
        finished = True
    finally:
        if journal:
            journal.close(finished=finished)
            if journal.batches and not finished:
                print("The work so far is kept: add --resume to go on from here.", file=sys.stderr)
    return notices.problems


def _check(job: Job) -> None:
    conflicts = {
        "Give files or --text, not both.": job.paths and job.text is not None,
        "Give -o or --in-place, not both.": job.output and job.in_place,
        "--in-place keeps each file's form. Leave out --format.": job.in_place
        and job.format not in (None, "text"),
        "--patch writes only a diff. Leave out --in-place, --format and --diff.": job.patch
        and (job.in_place or job.format or job.diff),
        "--resume goes on with a file or folder. Give the same -o as before.": job.resume and not job.output,
        "--diff and --format both print. Give -o for the latter.": (
            job.diff and job.format not in (None, "text") and not job.output
        ),
        "There is no input. Give a file, a folder or --text, or pipe text in.": (
            not job.paths and job.text is None and sys.stdin.isatty()
        ),
    }
    for message, holds in conflicts.items():
        if holds:
            raise SimplifyError(message)


def _sources(job: Job, notices: Notices) -> list[Source]:
    if job.text is not None:
        content = os.fsencode(job.text.removesuffix("\n") + "\n")
        sources = [Source(TextFile("--text", content), job.reading)]
    else:
        paths, objection = job.paths or (Path(STANDARD_INPUT),), partial(_objection, job)
        sources = open_sources(paths, job.reading, notices.problem, ignore=job.output, objection=objection)
    for source in sources:
        if not source.format.writable:
            raise SimplifyError(f"{source.name} cannot be rewritten. Use `check` or `readability` on it.")
    if job.patch:
        sources = patchable(sources, notices.problem)
    if not sources:
        raise SimplifyError("None of the files could be read. See the lines above.")
    if job.reading.output_field and not any(source.rows for source in sources):
        raise SimplifyError("--output-field is for JSONL, CSV and TSV. Leave it out, or add --input-format.")
    return sources


def _objection(job: Job, found: Format) -> str | None:
    """Why a folder's files of this format are left out."""
    if not found.writable:
        return "that only `check` and `readability` read"
    is_asked_for = job.all_formats or job.reading.format or (job.track_changes and found.name == "docx")
    if job.in_place and not (found.in_place or is_asked_for):
        return "that --in-place rewrites only with --all-formats"
    return None


def _check_tracking(job: Job, written: list[Source]) -> None:
    others = [source.name for source in written if source.format.name != "docx"]
    if len(others) == len(written):
        raise SimplifyError("--track-changes writes Word files. Give a .docx file, and -o NAME.docx.")
    if others and job.in_place:
        raise SimplifyError(f"{others[0]} cannot hold revisions. Name only the Word files, or use -o.")
    if others:
        print(f"Note: only Word files hold revisions; {others[0]} and the like have none.", file=sys.stderr)


def _implied_format(job: Job, sources: list[Source]) -> str:
    suffix = job.output.suffix.lower() if job.output else ""
    if suffix in (".html", ".htm"):
        is_one_page = len(sources) == 1 and sources[0].format.name == "html" and not _is_batch(job)
        return "text" if is_one_page else "html"
    is_one_jsonl = len(sources) == 1 and sources[0].format.name == "jsonl"
    return "jsonl" if suffix in FORMATS["jsonl"].suffixes and not is_one_jsonl else "text"


def _is_batch(job: Job) -> bool:
    return len(job.paths) > 1 or any(path.is_dir() for path in job.paths)


def _targets(job: Job, sources: list[Source]) -> dict[Source, Path]:
    if job.in_place:
        return destinations.in_place_targets(sources)
    if job.output is None:
        return {}
    several = _is_batch(job) or job.output.is_dir()
    return destinations.plan_targets(sources, job.output, as_folder=several or job.output_is_folder)


def _prepare(job: Job, output: Path, files: list[Path], sources: list[Source]) -> Journal | None:
    destinations.refuse_inputs(files, sources)
    if output.exists() and not (output.is_file() or output.is_dir()):  # A device or a pipe.
        return None
    path = journal_path(output, is_folder=files != [output])
    if path.exists():
        for file in files:
            remove_drafts(file)
    return Journal(path, job.settings, resume=job.resume)


def _write(
    job: Job, form: str, outcomes: Iterable[Outcome], targets: dict[Source, Path], decisions: Decisions | None
) -> None:
    if form == "html":
        write_page(outcomes, job.output, job.settings, decisions)
    elif form == "patch":
        write_patch(outcomes, job.output)
    elif form == "jsonl":
        writers.write_jsonl(outcomes, job.output, target_grade(job.settings))
    elif targets:
        writers.write_files(outcomes, targets, track_changes=job.track_changes)
    elif job.diff:
        deque(outcomes, maxlen=0)
    else:
        writers.print_texts(outcomes)
