"""project.yml and the scripts that only it runs. CI runs the small workflow itself."""

import hashlib
import json
import runpy
import shlex
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
import srsly
import typer
from typer.testing import CliRunner
from weasel.util import load_project_config

from spacy_simplify.corpus.pair_files import read_pairs, write_pairs
from spacy_simplify.corpus.parses import read_cache
from spacy_simplify.engines.qg.grammar import Grammar
from spacy_simplify.training.settings import read_settings

ENGINES = ("qg", "sdig", "tsm", "phrase")


@pytest.fixture(scope="module")
def project(root, tmp_path_factory):
    """Loaded from a copy, since loading makes the project's folders."""
    folder = tmp_path_factory.mktemp("project")
    shutil.copy(root / "project.yml", folder)
    return load_project_config(folder)


@pytest.fixture
def script(root):
    def script(name, *arguments):
        app = typer.Typer()
        app.command()(runpy.run_path(next(root.glob(f"*/{name}")))["main"])
        return CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)

    return script


def steps(project, workflow):
    commands = {command["name"]: command for command in project["commands"]}
    return [commands[name] for name in project["workflows"][workflow]]


def overlap(one, other):
    return Path(one).is_relative_to(other) or Path(other).is_relative_to(one)


def data_files(root):
    return [
        path.relative_to(root) for path in (root / "spacy_simplify" / "data").rglob("*") if path.is_file()
    ]


def test_every_shipped_model_is_rebuilt_except_the_neural_judge(project, root):
    outputs = [path for step in steps(project, "all") for path in step.get("outputs", ())]
    unbuilt = {path for path in data_files(root) if not any(overlap(path, output) for output in outputs)}
    written = {
        path
        for path in data_files(root)
        if path.suffix in (".rules", ".toml") and path.stem not in ("harvested", "learned")
    }
    assert unbuilt == written | {Path("spacy_simplify/data/adapter/judge.json")}


@pytest.mark.parametrize("workflow", ["all", "small", "wikipedia"])
def test_each_step_comes_after_what_it_needs(project, root, workflow):
    assets = [asset["dest"] for asset in project["assets"]]
    assets += [f"assets/{folder}" for folder in srsly.read_json(root / "assets" / "folders.json")]
    commands = steps(project, workflow)
    for number, step in enumerate(commands):
        earlier, later = (
            [path for each in part for path in each.get("outputs", ())]
            for part in (commands[:number], commands[number:])
        )
        for needed in step.get("deps", ()):
            assert not any(overlap(needed, path) for path in later), (step["name"], needed)
            is_source = (
                needed.startswith(("scripts", "benchmarks", "configs", "labels", "spacy_simplify"))
                and (root / needed).exists()
            )
            assert is_source or any(overlap(needed, path) for path in assets + earlier), (
                step["name"],
                needed,
            )


def test_every_command_has_its_script_and_help(project, root):
    words = {word for step in project["commands"] for line in step["script"] for word in shlex.split(line)}
    scripts = {
        f"{name}/{path.name}" for name in ("scripts", "benchmarks") for path in (root / name).glob("*.py")
    }
    assert {word for word in words if word.endswith(".py")} <= scripts
    assert all(step["help"] for step in project["commands"])


def test_the_assets_have_their_checksums(project, root, assets):
    listed = runpy.run_path(root / "scripts" / "fetch_assets.py")["listed"](root)
    assert {root / a["dest"] for a in project["assets"] if not a.get("extra")} < {
        file.path for file in listed
    }
    assert [file.path for file in listed if not file.is_present()] == []


@pytest.mark.parametrize("name", ["news/easy/a b.txt", "single.txt"])
def test_fetching_mends_a_wrong_file_and_fails_on_a_wrong_download(script, tmp_path, name):
    (origin := tmp_path / "a b.txt").write_bytes(b"text")
    (assets := tmp_path / "assets").mkdir()
    md5 = hashlib.md5(b"text").hexdigest()
    source = {"url": tmp_path.as_uri(), "files": {origin.name: md5}}
    (assets / "folders.json").write_text(json.dumps({"news/easy": source}))
    single = {"dest": "assets/single.txt", "url": origin.as_uri(), "checksum": md5}
    srsly.write_yaml(tmp_path / "project.yml", {"assets": [single, {"dest": "assets/dump", "extra": True}]})
    assert "Fetched 2 files, 0 of them" in script("fetch_assets.py", tmp_path).output

    (assets / name).write_bytes(b"cut")
    assert "Fetched 1 files, 1 of them" in script("fetch_assets.py", tmp_path).output
    assert (assets / name).read_bytes() == b"text"

    origin.write_bytes(b"changed")
    assert "Fetched 0 files" in script("fetch_assets.py", tmp_path).output
    (assets / name).write_bytes(b"cut")
    result = script("fetch_assets.py", tmp_path)
    assert result.exit_code and "checksum" in result.output
    assert (assets / name).read_bytes() == b"cut"


@pytest.mark.parametrize("engine", ENGINES)
def test_the_training_configs_fit_their_engines(root, engine):
    assert read_settings(root / "configs" / "train" / f"{engine}.cfg", [engine])[engine]["min_count"] >= 1


def test_a_shipped_model_is_not_vouched_for(script, pairs, tmp_path):
    write_pairs(tmp_path / "pairs.jsonl", (vars(pair) | {"corpus": "rent"} for pair in read_pairs(pairs)))
    (parses := tmp_path / "parses").mkdir()
    for name in ("stale-000.spacy", "notes.txt"):
        (parses / name).write_text("old")
    assert script("parse_pairs.py", tmp_path / "pairs.jsonl", parses).exit_code == 0
    assert {path.name for path in parses.iterdir()} == {"rent-000.spacy", "notes.txt"}
    assert len(list(read_cache(parses))) == 18

    assert script("train_engine.py", "qg", parses, "-o", tmp_path).exit_code == 0
    grammar = Grammar.from_bytes((tmp_path / "qg.msgpack.gz").read_bytes())
    assert "qg:tender>pay" in [rule.name for rule in grammar.lexical] and not grammar.vouched


def test_the_wheel_holds_every_file_of_the_package(root, tmp_path):
    subprocess.run(
        [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path], cwd=root, check=True
    )
    (wheel,) = tmp_path.glob("*.whl")
    with zipfile.ZipFile(wheel) as archive:
        packed = {name for name in archive.namelist() if name.startswith("spacy_simplify/")}
    files = (
        path for path in (root / "spacy_simplify").rglob("*") if path.is_file() and path.suffix != ".pyc"
    )
    assert packed == {path.relative_to(root).as_posix() for path in files}
    assert "spacy_simplify/data/parser/parser/model" in packed
