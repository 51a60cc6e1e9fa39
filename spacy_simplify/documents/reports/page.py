"""Write the report of a run."""

from collections.abc import Iterable
from pathlib import Path

from spacy_simplify.configuration.loading import target_grade
from spacy_simplify.configuration.settings import Settings
from spacy_simplify.documents.batches.streaming import Outcome
from spacy_simplify.documents.batches.writers import by_source
from spacy_simplify.documents.decisions.decisions import Decisions
from spacy_simplify.documents.decisions.decisions_file import DEFAULT_NAME
from spacy_simplify.documents.output import open_output
from spacy_simplify.documents.reports.report import render_sections
from spacy_simplify.documents.reports.sections import source_section
from spacy_simplify.readability.abbreviations import own_abbreviations


def write_page(
    outcomes: Iterable[Outcome], path: Path | None, settings: Settings, decisions: Decisions | None
) -> None:
    target, name = target_grade(settings), Path(settings.get("decisions", DEFAULT_NAME)).name
    sections = [source_section(source, list(own), target) for source, own in by_source(outcomes)]
    with own_abbreviations(settings.get("abbreviations", ())):
        page = render_sections(
            sections,
            decisions=decisions or Decisions(),
            file_name=name,
            rule_files=settings.get("rule_files", ()),
        )
    with open_output(path) as stream:
        stream.write(page)
