"""One self-contained page that shows source and result side by side."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cache

from jinja2 import Environment, PackageLoader, StrictUndefined, Template
from spacy.tokens import Doc
from spacy.util import is_in_jupyter

from spacy_simplify.components.results import simplification
from spacy_simplify.documents.reports.comparison import Comparison, compare, skips_of
from spacy_simplify.errors import SimplifyError
from spacy_simplify.readability import formulas
from spacy_simplify.readability.counts import Counts
from spacy_simplify.syntax.candidate import OPERATIONS

SCORES: tuple[tuple[str, Callable[[Counts], float | None], str], ...] = (
    ("Flesch-Kincaid grade", formulas.flesch_kincaid_grade, ".1f"),
    ("Flesch reading ease", formulas.flesch_reading_ease, ".0f"),
    ("Words a sentence", formulas.mean_sentence_length, ".1f"),
    ("Sentences", lambda counts: counts.sentences, ","),
    ("Words", lambda counts: counts.words, ","),
)


@dataclass(frozen=True)
class Section:
    title: str
    comparisons: tuple[Comparison, ...]

    def scores(self) -> list[tuple[str, str, str]]:
        before = sum((comparison.before for comparison in self.comparisons), Counts())
        after = sum((comparison.after for comparison in self.comparisons), Counts())
        return [(name, _show(score(before), form), _show(score(after), form)) for name, score, form in SCORES]

    def kinds(self) -> list[tuple[str, int]]:
        counts = Counter(kind for one in self.comparisons for edit in one.edits for kind in edit.kinds)
        return [(kind, counts[kind]) for kind in OPERATIONS]

    def skipped(self) -> list[tuple[str, str]]:
        found = (
            (one.text[skip.start_char : skip.end_char].strip(), skip.reason)
            for one in self.comparisons
            for skip in one.skips
        )
        return [(sentence, reason) for sentence, reason in found if sentence]


def _show(score: float | None, form: str) -> str:
    return "none" if score is None else format(score, form)


@cache
def _template() -> Template:
    loader = PackageLoader("spacy_simplify.documents.reports")
    environment = Environment(loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True)
    return environment.get_template("report.html")


def render_sections(sections: Sequence[Section], *, page: bool = True) -> str:
    return _template().render(sections=sections, page=page) + "\n"


def render(docs: Doc | Iterable[Doc], *, page: bool = True, jupyter: bool | None = None) -> str | None:
    """Show simplified Docs, in the manner of `displacy.render`.

    Returns the HTML: a whole page, or with `page=False` an element to put in a page of your own. In a
    notebook, or with `jupyter=True`, it displays the element and returns None. A Doc's heading is its
    `user_data["title"]`.
    """
    sections = [_section(doc) for doc in ([docs] if isinstance(docs, Doc | str) else docs)]
    if not (is_in_jupyter() if jupyter is None else jupyter):
        return render_sections(sections, page=page)
    try:
        from IPython.display import HTML, display
    except ImportError as error:
        raise SimplifyError("Displaying needs IPython. Pass jupyter=False to get the HTML.") from error
    display(HTML(render_sections(sections, page=False)))
    return None


def _section(doc: object) -> Section:
    result = simplification(doc) if isinstance(doc, Doc) else None
    if not isinstance(doc, Doc) or result is None:
        raise SimplifyError(
            "Only a simplified Doc can be rendered. Make one with spacy_simplify.load()(text)."
        )
    return Section(str(doc.user_data.get("title", "")), (compare(doc.text, result.edits, skips_of(result)),))
