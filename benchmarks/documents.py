"""Time and memory of `spacy-simplify simplify`, or of `check` for a format that cannot be written.

`processes` includes start-up. `scaling` loads the pipeline first.

python benchmarks/documents.py processes    # two processes against one
python benchmarks/documents.py scaling      # a usual document against one ten times as long, in each format
"""

import argparse
import filecmp
import json
import multiprocessing
import os
import re
import sys
import tempfile
import textwrap
import time
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count
from pathlib import Path

from spacy_simplify.cli import make_app

ROOT = Path(__file__).parent.parent
sys.path.append(str(ROOT / "tests"))

import pdf_files  # noqa: E402
import word_files  # noqa: E402

EXAMPLE = ROOT / "examples" / "harbour.txt"
READ_ONLY = (".srt", ".pdf")
TEMPLATES = {
    "txt": "{text}\n\n",
    "md": "## Part {number}\n\n{text} See [the *map*](map.md).\n\n",
    "html": '<h2>Part {number}</h2>\n<p>{text} See <a href="map.html">the map</a>.</p>\n',
    "rst": "Part\n====\n\n{text} See `the map <map.html>`__.\n\n",
    "tex": "\\section{{Part {number}}}\n{text} See \\emph{{the map}}.\n\n",
    "adoc": "== Part {number}\n\n{text} See link:map.html[the map].\n\n",
    "srt": "{number}\n00:00:10,000 --> 00:00:11,000\n{text}\n\n",
}
FORMS = [*TEMPLATES, "docx", "pdf", "jsonl", "numbers.txt"]


@dataclass(frozen=True)
class Cost:
    seconds: float
    processor_seconds: float
    peak_megabytes: float


def paragraphs(sample: Path) -> Iterator[str]:
    """The sample over and over, with other years each time, so that no paragraph is a repeat."""
    for turn in count():
        for paragraph in re.split(r"\n\s*\n", sample.read_text("utf-8").strip()):
            yield re.sub(r"\b\d{4}\b", str(1000 + turn % 9000), paragraph)


def content(form: str, sample: Path, megabytes: float) -> bytes:
    """A file with about so much prose. `numbers.txt` is "1, 2, 3, " without a sentence's end."""
    if form == "numbers.txt":
        return b"1, 2, 3, " * round(megabytes * 1e6 / 9)
    texts, size, endless = [], 0, paragraphs(sample)
    while size <= megabytes * 1e6:
        texts.append(" ".join(next(endless).split()))
        size += len(texts[-1])
    if form == "docx":
        return word_files.docx(*map(word_files.paragraph, texts))
    if form == "pdf":
        lines = [line for text in texts for line in (*textwrap.wrap(text, 90), "")]
        pages = (["", *lines[start : start + 50]] for start in range(0, len(lines), 50))
        return pdf_files.pdf(*(pdf_files.page(*page) for page in pages))
    if form == "jsonl":
        return "".join(json.dumps({"text": text}) + "\n" for text in texts).encode()
    return "".join(TEMPLATES[form].format(number=n, text=text) for n, text in enumerate(texts, 1)).encode()


def run(source: Path, output: Path, *options: str) -> bool:
    verb = "check" if source.suffix in READ_ONLY else "simplify"
    code = make_app()([verb, str(source), "-o", str(output), *options], standalone_mode=False)
    return (code or 0) in (0, verb == "check")


def measure(source: Path, output: Path, *options: str) -> Cost:
    """In a fork, which has whatever this process has loaded."""
    start = time.perf_counter()
    process = multiprocessing.get_context("fork").Process(
        target=lambda: sys.exit(not run(source, output, *options))
    )
    process.start()
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"Failed on {source.name}.")
    unit = 1 if sys.platform == "darwin" else 1024
    return Cost(time.perf_counter() - start, usage.ru_utime + usage.ru_stime, usage.ru_maxrss * unit / 1e6)


def compare_processes(source: Path, options: list[str]) -> str:
    outputs = [source.with_stem(f"out{number}") for number in (1, 2)]
    one, two = (measure(source, out, "--processes", str(n), *options) for n, out in enumerate(outputs, 1))
    if not filecmp.cmp(outputs[0], outputs[1], shallow=False):
        sys.exit("One process and two wrote different output.")
    return f"{one.seconds:.1f} | {two.seconds:.1f} | {one.seconds / two.seconds:.2f}"


def measure_scaling(source: Path, options: list[str]) -> str:
    cost = measure(source, source.with_stem("out"), *options)
    return f"{cost.processor_seconds:.1f} | {cost.peak_megabytes:.0f}"


BENCHMARKS = {
    "processes": (compare_processes, "seconds, one process | seconds, two | speed-up", [2.0], ["jsonl"]),
    "scaling": (measure_scaling, "processor seconds | peak MB", [0.015, 0.15], FORMS),
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("benchmark", choices=BENCHMARKS)
    parser.add_argument("--megabytes", type=float, nargs="+")
    parser.add_argument("--forms", nargs="+", choices=FORMS)
    parser.add_argument("--engine", default="combined")
    parser.add_argument("--sample", type=Path, default=EXAMPLE, help="paragraphs to repeat")
    arguments = parser.parse_args()
    benchmark, columns, sizes, forms = BENCHMARKS[arguments.benchmark]
    print(f"| input | MB | {columns} |\n{'|---' * (columns.count('|') + 3)}|")
    with tempfile.TemporaryDirectory() as folder:
        if benchmark is measure_scaling:
            run(EXAMPLE, Path(folder, "warm.txt"), "--engine", arguments.engine)
        for form in arguments.forms or forms:
            for megabytes in arguments.megabytes or sizes:
                source = Path(folder, f"in.{form}")
                source.write_bytes(content(form, arguments.sample, megabytes))
                print(f"| {form} | {megabytes:g} | {benchmark(source, ['--engine', arguments.engine])} |")


if __name__ == "__main__":
    main()
