"""One self-contained page that shows source and result side by side, and lets its reader review them."""

import base64
import hashlib
import json
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from functools import cache
from importlib.resources import files

from jinja2 import Environment, PackageLoader, StrictUndefined, Template
from spacy.tokens import Doc
from spacy.util import is_in_jupyter

from spacy_simplify.components.results import simplification
from spacy_simplify.documents.comparison import runs_of
from spacy_simplify.documents.decisions.decisions import Decisions
from spacy_simplify.documents.decisions.decisions_file import DEFAULT_NAME
from spacy_simplify.documents.decisions.describing import describer
from spacy_simplify.documents.reports.page_data import page_data
from spacy_simplify.documents.reports.sections import Section, text_section
from spacy_simplify.documents.target import grade_text, target_text
from spacy_simplify.errors import SimplifyError
from spacy_simplify.readability import formulas
from spacy_simplify.readability.counts import Counts
from spacy_simplify.syntax.candidate import OPERATIONS

SCORES: tuple[tuple[str, Callable[[Counts], float | None], str], ...] = (
    ("Flesch reading ease", formulas.flesch_reading_ease, ".0f"),
    ("Words a sentence", formulas.mean_sentence_length, ".1f"),
    ("Sentences", lambda counts: counts.sentences, ","),
    ("Words", lambda counts: counts.words, ","),
)
SCRIPTS = ("counting.js", "choices.js", "review.js")


def _scores(section: Section) -> tuple[list[tuple[str, str, str]], str]:
    """Each score before and after, and what became of the target."""
    before = sum((comparison.before for comparison in section.comparisons), Counts())
    after = sum((comparison.after for comparison in section.comparisons), Counts())
    first, last = formulas.flesch_kincaid_grade(before), formulas.flesch_kincaid_grade(after)
    others = [(name, _show(score(before), form), _show(score(after), form)) for name, score, form in SCORES]
    grade = "Flesch-Kincaid grade", grade_text(first), grade_text(last, section.target)
    return [grade, *others], target_text(last, section.target)


def _show(score: float | None, form: str) -> str:
    return "none" if score is None else format(score, form)


def _kinds(section: Section) -> list[tuple[str, int]]:
    counts = Counter(kind for one in section.comparisons for edit in one.edits for kind in edit.kinds)
    return [(kind, counts[kind]) for kind in OPERATIONS]


def _skipped(section: Section) -> list[tuple[str, str]]:
    found = (
        (one.text[skip.start_char : skip.end_char].strip(), skip.reason)
        for one in section.comparisons
        for skip in one.skips
    )
    return [(sentence, reason) for sentence, reason in found if sentence]


@cache
def _template() -> Template:
    loader = PackageLoader(__package__)
    environment = Environment(loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True)
    environment.globals |= {"scores": _scores, "kinds": _kinds, "skipped": _skipped, "runs": runs_of}
    environment.policies["json.dumps_kwargs"] = {"separators": (",", ":")}
    return environment.get_template("report.html")


def render_sections(
    sections: Sequence[Section],
    *,
    page: bool = True,
    decisions: Decisions | None = None,
    file_name: str = DEFAULT_NAME,
    rule_files: Iterable[str] = (),
) -> str:
    """With decisions to start from, even none, the page reviews, and saves them under `file_name`."""
    review = None
    if decisions is not None:
        folder, data = (
            files(__package__) / "templates",
            page_data(sections, decisions, file_name, describer(rule_files)),
        )
        script = "".join((folder / name).read_text("utf-8") for name in SCRIPTS)
        review = {
            "script": script,
            "digest": _digest(script),
            "data": data | {"key": _digest(json.dumps(data))},
        }
    html = _template().render(sections=sections, page=page, review=review)
    # A bad record may hold half a surrogate pair.
    return html.encode(errors="replace").decode() + "\n"


def _digest(text: str) -> str:
    return base64.b64encode(hashlib.sha256(text.encode()).digest()).decode()


def render(
    docs: Doc | Iterable[Doc], *, page: bool = True, jupyter: bool | None = None, review: bool = False
) -> str | None:
    """Show simplified Docs, in the manner of `displacy.render`.

    Returns the HTML: a whole page, or with `page=False` an element to put in a page of your own. In a
    notebook, or with `jupyter=True`, it displays the element and returns None. A Doc's heading is its
    `user_data["title"]`. `review=True` returns a page with a script, in which changes can be rejected.
    """
    sections = [_section(doc) for doc in ([docs] if isinstance(docs, Doc | str) else docs)]
    if review and (jupyter or not page):
        raise SimplifyError("Reviewing needs a page of its own. Leave out page=False and jupyter=True.")
    if review or not (is_in_jupyter() if jupyter is None else jupyter):
        return render_sections(sections, page=page, decisions=Decisions() if review else None)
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
    return text_section(str(doc.user_data.get("title", "")), doc.text, result)
