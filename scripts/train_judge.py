"""Learn the bundled swaps and the fast judge, and make and collect sheets to label."""

import random
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Annotated

import srsly
import typer

import spacy_simplify
from spacy_simplify.corpus.plain_pairs import read_plain_pairs
from spacy_simplify.corpus.prose import even_draw
from spacy_simplify.grammar.bundled import RULES, WORD_LISTS
from spacy_simplify.selection.judges import fast
from spacy_simplify.syntax.sentence import Sentence, read_sentence
from spacy_simplify.training.judging import job, labels
from spacy_simplify.training.judging.precedents import Precedent
from spacy_simplify.training.judging.swap_mining import mine

LABELS = Path("labels/proposals.tsv")
WRITTEN = Path("labels/sentences.txt")
WIKIPEDIA_SENTENCES = 9000
app = typer.Typer(help=__doc__)


@app.command()
def swaps(assets: Path) -> None:
    """Rewrite the list of learned swaps. They take the exceptions of the plain list."""
    lines = (RULES / WORD_LISTS / "plain.rules").read_text("utf-8").splitlines(keepends=True)
    caveats = "".join(line for line in lines if line.startswith(("NEVER", "DOUBT")))
    (RULES / WORD_LISTS / "learned.rules").write_text(mine(list(precedents(assets)), caveats), "utf-8")


@app.command()
def fit(assets: Path, pairs: Path) -> None:
    """Rewrite the bundled judge, and prune the word lists. `pairs` comes from the step `select`."""
    known = labels.read_labels(LABELS)
    cases = list(job.labelled(sentences(assets, pairs), known))
    judge, confidences = job.train(job.read_editing(precedents(assets)), cases)
    fast.BUNDLED.write_bytes(judge.to_bytes())
    for path in (RULES / WORD_LISTS / name for name in ("formal.rules", "learned.rules")):
        path.write_text(job.pruned(path.read_text("utf-8"), path.name, cases, confidences), "utf-8")
    print(f"{len(cases):,} labelled proposals. On labels that the trees had not seen:")
    for family in judge.trees:
        rows = [
            (c, label)
            for (w, label), c in zip(cases, confidences, strict=True)
            if fast.FAMILIES[w.change.kind] == family
        ]
        for least, most in zip((0, 0.5, 0.8, 0.9, 0.95), (0.5, 0.8, 0.9, 0.95, 1), strict=True):
            if band := [label != "B" for confidence, label in rows if least <= confidence < most]:
                print(f"{family}, confidence {least} to {most}: {sum(band):,} of {len(band):,} correct")


@app.command()
def sheet(
    assets: Path,
    pairs: Path,
    output: Path,
    rule: Annotated[str, typer.Option(help="Only rules whose names hold this.")] = "",
    size: int = 500,
) -> None:
    """Write proposals that have no label yet."""
    known = labels.read_labels(LABELS)
    found = (each for sentence in sentences(assets, pairs) for each in labels.open_proposals(sentence))
    wanted = (each for each in found if rule in each.proposal.rule and labels.key_of(each) not in known)
    labels.write_sheet(output, (each for _, each in zip(range(size), wanted, strict=False)))


@app.command()
def collect(sheets: list[Path]) -> None:
    """Add the answers to some sheets to the labels."""
    answers = {key: label for path in sheets for key, label in labels.answers(path)}
    labels.write_labels(LABELS, labels.read_labels(LABELS) | answers)


def precedents(assets: Path) -> Iterator[Precedent]:
    nlp, (pairs, _) = spacy_simplify.load_parser(), read_plain_pairs(assets, "train")
    for doc, pair in zip(nlp.pipe(pair.source for pair in pairs), pairs, strict=True):
        yield Precedent(read_sentence(doc[:]), [token.text for token in nlp.make_doc(pair.target)])


def sentences(assets: Path, pairs: Path) -> Iterable[Sentence]:
    """The training part of the prose, less 1,000 sentences to develop on; some Wikipedia; and our own."""
    wikipedia = sorted({row["source"] for row in srsly.read_jsonl(pairs)})
    random.Random(0).shuffle(wikipedia)
    prose = [sentence for _, sentence in even_draw(assets, "train", 0)[1000:]]
    texts = (*WRITTEN.read_text("utf-8").splitlines(), *prose, *wikipedia[:WIKIPEDIA_SENTENCES])
    docs = spacy_simplify.load_parser().pipe(texts)
    return (sentence for doc in docs for span in doc.sents if (sentence := read_sentence(span)).words)


if __name__ == "__main__":
    app()
