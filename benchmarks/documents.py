"""Time and memory of `spacy-simplify simplify`, start-up included.

python benchmarks/documents.py processes    # two processes against one
python benchmarks/documents.py scaling      # 1 MB against 10 MB
"""

import argparse
import filecmp
import json
import os
import re
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count
from pathlib import Path

EXAMPLE = Path(__file__).parent.parent / "examples" / "harbour.txt"


@dataclass(frozen=True)
class Cost:
    seconds: float
    peak_megabytes: float


def paragraphs(sample: Path) -> Iterator[str]:
    """The sample over and over, with other years each time, so that no paragraph is a repeat."""
    for turn in count():
        for paragraph in re.split(r"\n\s*\n", sample.read_text("utf-8").strip()):
            yield re.sub(r"\b\d{4}\b", str(1000 + turn % 9000), paragraph)


def write_input(path: Path, sample: Path, megabytes: float) -> None:
    with path.open("w", encoding="utf-8") as stream:
        for number, paragraph in enumerate(paragraphs(sample)):
            if stream.tell() >= megabytes * 1e6:
                return
            if path.suffix == ".jsonl":
                stream.write(json.dumps({"id": number, "text": paragraph}) + "\n")
            elif path.suffix == ".md":
                stream.write(f"## Part {number}\n\n{paragraph} See [the *map*](map.md).\n\n")
            else:
                stream.write(paragraph + "\n\n")


def measure(source: Path, output: Path, *options: str) -> Cost:
    command = [sys.executable, "-m", "spacy_simplify", "simplify", str(source), "-o", str(output), *options]
    start = time.perf_counter()
    with subprocess.Popen(command) as process:
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"Failed: {' '.join(command)}")
    unit = 1 if sys.platform == "darwin" else 1024
    return Cost(time.perf_counter() - start, usage.ru_maxrss * unit / 1e6)


def compare_processes(source: Path, options: list[str]) -> str:
    outputs = [source.with_stem(f"out{number}") for number in (1, 2)]
    one, two = (measure(source, out, "--processes", str(n), *options) for n, out in enumerate(outputs, 1))
    if not filecmp.cmp(outputs[0], outputs[1], shallow=False):
        sys.exit("One process and two wrote different output.")
    return f"{one.seconds:.1f} | {two.seconds:.1f} | {one.seconds / two.seconds:.2f}"


def measure_scaling(source: Path, options: list[str]) -> str:
    cost = measure(source, source.with_stem("out"), *options)
    return (
        f"{cost.seconds:.1f} | {cost.seconds / (source.stat().st_size / 1e6):.1f} | {cost.peak_megabytes:.0f}"
    )


BENCHMARKS = {
    "processes": (compare_processes, "seconds, one process | seconds, two | speed-up", [2.0], ["jsonl"]),
    "scaling": (measure_scaling, "seconds | seconds a MB | peak MB", [1.0, 10.0], ["txt"]),
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("benchmark", choices=BENCHMARKS)
    parser.add_argument("--megabytes", type=float, nargs="+")
    parser.add_argument("--forms", nargs="+", choices=["txt", "md", "jsonl"])
    parser.add_argument("--engine", default="combined")
    parser.add_argument("--sample", type=Path, default=EXAMPLE, help="paragraphs to repeat")
    arguments = parser.parse_args()
    benchmark, columns, sizes, forms = BENCHMARKS[arguments.benchmark]
    print(f"| input | MB | {columns} |\n|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        for form in arguments.forms or forms:
            for megabytes in arguments.megabytes or sizes:
                source = Path(folder, f"in.{form}")
                write_input(source, arguments.sample, megabytes)
                print(f"| {form} | {megabytes:g} | {benchmark(source, ['--engine', arguments.engine])} |")


if __name__ == "__main__":
    main()
