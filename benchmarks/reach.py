"""How much easier real prose gets: grades gained, the shares changed and split, and a sheet to judge blind.

python benchmarks/reach.py run assets --engine combined --seed 1 --sheet sheet.txt
python benchmarks/reach.py score sheet.txt labels.txt
"""

import json
import random
import re
from collections import Counter
from pathlib import Path
from typing import Annotated

import typer

import spacy_simplify
from spacy_simplify.corpus.prose import even_draw
from spacy_simplify.readability.counts import Counts, count_text
from spacy_simplify.readability.formulas import flesch_kincaid_grade

app = typer.Typer(help=__doc__)


@app.command()
def run(
    assets: Path,
    engine: str = "combined",
    mode: str = "faithful",
    size: int = 1000,
    seed: int = 0,
    skip: Annotated[int, typer.Option(help="Leave out the start of the draw, as read before.")] = 0,
    part: Annotated[str, typer.Option(help="report, or train for text that may be read.")] = "report",
    settings: Annotated[str, typer.Option(help="More settings of the component, as JSON.")] = "{}",
    sheet: Annotated[Path | None, typer.Option(help="Write the changed sentences here, shuffled.")] = None,
) -> None:
    sources = [sentence for _, sentence in even_draw(assets, part, seed)[skip : skip + size]]
    nlp = spacy_simplify.load(engine=engine, mode=mode, exclude="readability_scorer", **json.loads(settings))
    results = [doc._.simplification for doc in nlp.pipe(sources, batch_size=64)]
    before, after = grade(sources), grade([result.text for result in results])
    changed = [(source, result.text) for source, result in zip(sources, results, strict=True) if result.edits]
    split = sum(any("split" in edit.kinds for edit in result.edits) for result in results)
    print(
        f"{engine}, {mode}, {len(sources):,} sentences at grade {before:.1f}: {before - after:.2f} grades "
        f"gained, {len(changed) / len(sources):.1%} changed, {split / len(sources):.1%} split"
    )
    if sheet:
        random.Random(seed).shuffle(changed)
        rows = (f"{n}\nSOURCE:  {old}\nREWRITE: {new}\n\n" for n, (old, new) in enumerate(changed, 1))
        sheet.write_text("".join(rows), "utf-8")


@app.command()
def score(sheet: Path, labels: Path) -> None:
    """Sum up a file with a line such as `17 G` or `18 B wrong sense` for each rewrite of a sheet."""
    wanted = re.findall(r"^(\d+)\nSOURCE:", sheet.read_text("utf-8"), re.M)
    given = dict(re.findall(r"^(\d+)\s+([GCB])\b", labels.read_text("utf-8"), re.M))
    if missing := [number for number in wanted if number not in given]:
        raise typer.BadParameter(f"{labels} has no label for {', '.join(missing[:10])}.")
    counts, size = Counter(given[number] for number in wanted), len(wanted)
    correct, good = size - counts["B"], counts["G"]
    print(f"{size} judged: {correct} correct ({correct / size:.1%}), {good} good ({good / size:.1%})")


def grade(sentences: list[str]) -> float:
    return flesch_kincaid_grade(sum(map(count_text, sentences), Counts())) or 0.0


if __name__ == "__main__":
    app()
