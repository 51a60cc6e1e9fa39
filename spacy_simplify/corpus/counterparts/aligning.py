"""Hard and easy versions of the same documents, from files to links."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import spacy

from spacy_simplify.alignment.hmm import HmmAligner
from spacy_simplify.alignment.links import Link
from spacy_simplify.alignment.meaning import DEFAULT_ENCODER
from spacy_simplify.alignment.methods import align_texts, check_length, make_aligner
from spacy_simplify.alignment.segmentation import segment
from spacy_simplify.alignment.text import Text, Tokenizer
from spacy_simplify.documents.formats.decoding import read_text
from spacy_simplify.documents.formats.markdown import markdown_segments
from spacy_simplify.errors import SimplifyError

MARKDOWN_SUFFIXES = (".md", ".markdown")
SUFFIXES = (".txt", *MARKDOWN_SUFFIXES)
MAX_BYTES = 5_000_000


@dataclass(frozen=True)
class AlignedDocument:
    name: str
    source: Text
    target: Text
    links: tuple[Link, ...]

    def rows(self) -> Iterator[dict[str, object]]:
        """`kind` is written "1 to 2", as a spreadsheet would turn "1-2" into a date."""
        for link in self.links:
            yield {
                "source": self.source.join(link.source),
                "target": self.target.join(link.target),
                "score": link.score,
                "kind": f"{len(link.source)} to {len(link.target)}",
                "document": self.name,
            }


def match_files(hard: Path, easy: Path) -> tuple[list[tuple[Path, Path]], list[Path]]:
    """The pairs of files, and the files that have no counterpart."""
    for path in (hard, easy):
        if not path.exists():
            raise SimplifyError(f"There is no file or folder {path}. Check the path.")
    if hard.is_dir() != easy.is_dir():
        raise SimplifyError(f"Only one of {hard} and {easy} is a folder. Give two files or two folders.")
    if not hard.is_dir():
        return [(hard, easy)], []
    sources, targets = _members(hard), _members(easy)
    pairs = [(hard / name, easy / name) for name in sorted(sources & targets)]
    if not pairs:
        raise SimplifyError(
            f"No {' or '.join(SUFFIXES)} file has the same name in {hard} and {easy}. Name each pair alike."
        )
    return pairs, sorted(
        [*(hard / name for name in sources - targets), *(easy / name for name in targets - sources)]
    )


def _members(folder: Path) -> set[Path]:
    names = (path.relative_to(folder) for path in folder.rglob("*") if path.is_file())
    return {n for n in names if n.suffix.lower() in SUFFIXES and not any(p.startswith(".") for p in n.parts)}


def align_files(
    files: Sequence[tuple[Path, Path]],
    *,
    root: Path,
    language: str,
    lines: bool,
    min_score: float,
    method: str,
    threshold: float | None,
    encoder: str | None,
) -> tuple[list[AlignedDocument], list[str]]:
    """The documents, named from `root`, and why others could not be read. The HMM is fitted to them all."""
    try:
        nlp = spacy.blank(language)
    except ImportError as error:
        raise SimplifyError(
            f"spaCy cannot tokenise {language!r}. Give a code such as en or es, or xx for any language "
            f"with spaces. {str(error).splitlines()[0]}"
        ) from error
    aligner = make_aligner(
        method, threshold=threshold, encoder=encoder or DEFAULT_ENCODER, stop_words=nlp.Defaults.stop_words
    )
    texts, failures = {}, []
    for hard, easy in files:
        try:
            name = hard.name if hard == root else hard.relative_to(root).as_posix()
            texts[name] = _read(hard, nlp.tokenizer, lines), _read(easy, nlp.tokenizer, lines)
        except SimplifyError as error:
            failures.append(str(error))
    if not texts:
        raise SimplifyError("\n".join(failures))
    if isinstance(aligner, HmmAligner):
        aligner = aligner.reestimate(texts.values())
    documents = [
        AlignedDocument(
            name, *pair, tuple(link for link in align_texts(aligner, *pair) if link.score >= min_score)
        )
        for name, pair in texts.items()
    ]
    return documents, failures


def _read(path: Path, tokenizer: Tokenizer, lines: bool) -> Text:
    if path.stat().st_size > MAX_BYTES:
        raise SimplifyError(f"{path} is over {MAX_BYTES // 10**6} MB. Align it a chapter at a time.")
    content = read_text(path)
    if lines:
        sentences = [line.strip() for line in content.split("\n") if line.strip()]
        check_length(len(sentences), str(path))
        return Text.from_sentences(sentences, tokenizer)
    if path.suffix.lower() in MARKDOWN_SUFFIXES:
        content = "".join(part.shown for part in markdown_segments(content, str(path)))
    text = segment(content, tokenizer)
    check_length(len(text), str(path))
    return text
