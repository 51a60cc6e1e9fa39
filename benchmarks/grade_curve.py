"""Measure `target_grade` on the advanced OneStopEnglish articles, and plot the result."""

import random
from pathlib import Path
from statistics import mean

import spacy
import typer
from spacy.tokens import Doc

import spacy_simplify
from spacy_simplify.corpus.readers import read_article
from spacy_simplify.readability.counts import count_text
from spacy_simplify.readability.formulas import flesch_kincaid_grade

LOW, HIGH, SIDE, EDGE = 4, 17, 360, 45
BAND = 0.5


def grade_of(text: str) -> float:
    return flesch_kincaid_grade(count_text(text)) or 0.0


def plot(points: list[tuple[float, float]]) -> str:
    def place(asked: float, reached: float) -> tuple[int, int]:
        scale = SIDE / (HIGH - LOW)
        return round(EDGE + (asked - LOW) * scale), round(10 + (HIGH - reached) * scale)

    (left, bottom), (right, top) = place(LOW, LOW), place(HIGH, HIGH)
    parts = [
        '<rect width="100%" height="100%" fill="white"/>',
        f'<path d="M{left} {top}V{bottom}H{right}" fill="none" stroke="black"/>',
        f'<path d="M{left} {bottom}L{right} {top}" stroke="grey" stroke-dasharray="4"/>',
        f'<text x="{(left + right) // 2}" y="{bottom + 36}">grade asked</text>',
        f'<text transform="translate(14 {(top + bottom) // 2}) rotate(-90)">grade reached</text>',
    ]
    for tick in range(LOW, HIGH, 2):
        x, y = place(tick, tick)
        parts += [
            f'<text x="{x}" y="{bottom + 16}">{tick}</text>',
            f'<text x="{left - 12}" y="{y + 4}">{tick}</text>',
        ]
    parts += [
        '<circle cx="{}" cy="{}" r="2.5" fill="#1660a8" opacity=".6"/>'.format(*place(*p)) for p in points
    ]
    size = f'width="{right + 10}" height="{bottom + EDGE}"'
    style = 'font-family="sans-serif" font-size="12" text-anchor="middle"'
    return f'<svg xmlns="http://www.w3.org/2000/svg" {size} {style}>\n' + "\n".join(parts) + "\n</svg>\n"


def main(assets: Path, output: Path | None = None, parser: str | None = None, every: int = 2) -> None:
    nlp = spacy.load(parser) if parser else spacy_simplify.load_parser()
    paths = sorted((assets / "onestop" / "Adv-Txt").glob("*.txt"))[::every]
    chance, drops, points = random.Random(0), [], []
    pipe = spacy.blank("en").add_pipe("simplifier")

    def reached(doc: Doc, target: float | None) -> float:
        pipe.settings = type(pipe.settings)(target_grade=target)
        return grade_of(pipe.simplify(doc).text)

    for doc in nlp.pipe(read_article(path).replace("\n", "\n\n") for path in paths):
        start, lowest = grade_of(doc.text), reached(doc, 0)
        drops.append(start - reached(doc, None))
        asked = chance.uniform(lowest, start)
        points.append((asked, reached(doc, asked)))
    met = mean(asked - BAND <= got <= asked for asked, got in points)
    print(f"{len(paths)} articles: grade down {mean(drops):.2f}; {met:.0%} of targets met within {BAND}")
    if output:
        output.write_text(plot(points), "utf-8")


if __name__ == "__main__":
    typer.run(main)
