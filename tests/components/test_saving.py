"""Results stay equal through every way in which spaCy saves a pipeline or a Doc, or sends it elsewhere."""

import gzip
import json
import multiprocessing
import pickle
import subprocess
import sys

import pytest
import spacy
import srsly
from spacy.tokens import Doc, DocBin
from spacy.vocab import Vocab

import spacy_simplify
from spacy_simplify import ModelError
from spacy_simplify.components import results
from spacy_simplify.components.simplifier import STATE_FILE
from spacy_simplify.engines import CORE_ENGINES

TEXTS = [
    "The villagers purchased a stone bridge, which survived three floods in the next century.",
    "",
    "The agency utilized approximately 300 vehicles (mostly vans).\n\nCafé Noël commenced trading in May.",
]
CONFIG = {"mode": "concise", "protect": ["utilized"], "n_best": 2}
IN_TWO_PROCESSES = """
import json, multiprocessing, sys
import spacy

multiprocessing.set_start_method(sys.argv[1])
docs = spacy.load(sys.argv[2]).pipe(json.load(sys.stdin), n_process=2, batch_size=1)
print(json.dumps([repr(doc._.simplifications) for doc in docs]))
"""


@pytest.fixture(scope="module")
def nlp():
    """Every simplifier in one pipeline."""
    nlp = spacy_simplify.load_parser()
    for factory in CORE_ENGINES.values():
        nlp.add_pipe(factory, config=CONFIG)
    return nlp


@pytest.fixture(scope="module")
def expected(nlp):
    found = outcomes(nlp.pipe(TEXTS))
    assert list(found[0]) == list(CORE_ENGINES.values())
    assert all(result.edits and "utilized" in result.text for result in found[2].values())
    return found


@pytest.fixture(scope="module")
def saved(nlp, tmp_path_factory):
    folder = tmp_path_factory.mktemp("pipeline")
    nlp.to_disk(folder)
    return folder


def outcomes(docs):
    return [doc._.simplifications for doc in docs]


def test_one_by_one_is_the_same_as_in_a_batch(nlp, expected):
    assert outcomes(map(nlp, TEXTS)) == expected


def test_to_disk(saved, expected):
    assert outcomes(spacy.load(saved).pipe(TEXTS)) == expected


def test_to_bytes(nlp, expected):
    copy = spacy.util.get_lang_class("en").from_config(nlp.config).from_bytes(nlp.to_bytes())
    assert outcomes(copy.pipe(TEXTS)) == expected


def test_pickling(nlp, parse, expected, engine):
    copy = pickle.loads(pickle.dumps(nlp.get_pipe(CORE_ENGINES[engine])))
    assert [copy.simplify(parse(text)) for text in TEXTS] == [
        found[CORE_ENGINES[engine]] for found in expected
    ]


def test_docs(nlp, expected):
    docs = list(nlp.pipe(TEXTS))
    stored = DocBin(docs=docs, store_user_data=True).to_bytes()
    assert outcomes(DocBin().from_bytes(stored).get_docs(Vocab())) == expected
    assert outcomes(Doc(Vocab()).from_bytes(doc.to_bytes()) for doc in docs) == expected
    assert outcomes(doc.copy() for doc in docs) == expected
    assert pickle.loads(pickle.dumps(docs[0]))._.simplifications == expected[0]


def test_a_doc_from_a_docbin_can_be_simplified_again(nlp, expected):
    stored = DocBin(docs=[nlp(TEXTS[0])], store_user_data=True).to_bytes()
    [doc] = DocBin().from_bytes(stored).get_docs(nlp.vocab)
    assert nlp.get_pipe("qg_simplifier")(doc)._.simplifications == expected[0]


@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_two_processes(saved, expected, method):
    """In a new process that never imports this package by name, and with another hash seed."""
    if method not in multiprocessing.get_all_start_methods():
        pytest.skip(f"this system cannot {method}")
    command = [sys.executable, "-c", IN_TWO_PROCESSES, method, str(saved)]
    run = subprocess.run(command, input=json.dumps(TEXTS), capture_output=True, text=True)
    assert run.returncode == 0, run.stderr
    assert json.loads(run.stdout) == list(map(repr, expected))


def test_two_pipelines_keep_their_own_settings(parser, engine):
    first, second = spacy.blank("en"), spacy.blank("en")
    first.add_pipe(CORE_ENGINES[engine], config={"protect": ["purchased"]})
    second.add_pipe(CORE_ENGINES[engine], config={"protect": ["utilized"]})
    text = "They purchased two boats. We utilized a car."
    docs = [pipeline(parser(text)) for pipeline in (first, second, first)]
    used, bought = text.replace("utilized", "used"), text.replace("purchased", "bought")
    assert [doc._.simplified for doc in docs] == [used, bought, used]


def rewritten(data, **fields):
    return gzip.compress(srsly.msgpack_dumps(srsly.msgpack_loads(gzip.decompress(data)) | fields), 1)


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda data: data[: len(data) // 2], "is damaged. Restore it"),
        (lambda data: b"", "is damaged. Restore it"),
        (lambda data: b"not a model", "is damaged. Restore it"),
        (lambda data: rewritten(data, format_version=99), "has format version 99.*Upgrade spacy-simplify"),
        (lambda data: rewritten(data, kind="ranker"), "holds no saved simplifier"),
    ],
    ids=["cut short", "empty", "text", "newer", "another kind"],
)
def test_a_spoilt_state_names_its_file(nlp, saved, tmp_path, engine, spoil, message):
    (tmp_path / STATE_FILE).write_bytes(spoil((saved / CORE_ENGINES[engine] / STATE_FILE).read_bytes()))
    with pytest.raises(ModelError, match=f"{STATE_FILE} {message}"):
        nlp.get_pipe(CORE_ENGINES[engine]).from_disk(tmp_path)


def test_the_state_of_another_engine(nlp, engine):
    other = nlp.get_pipe("qg_simplifier" if engine == "tsm" else "tsm_simplifier")
    with pytest.raises(ModelError, match="another kind of simplifier saved it"):
        nlp.get_pipe(CORE_ENGINES[engine]).from_bytes(other.to_bytes())


def test_a_model_folder_without_a_model(simplifier, engine, tmp_path):
    with pytest.raises(ModelError, match=f"{tmp_path.name}.*Give the folder that training wrote"):
        simplifier(engine, model=str(tmp_path)).initialize()


@pytest.mark.parametrize("engine", ["qg", "tsm", "phrase"])
def test_a_damaged_or_newer_model(simplify, engine, tmp_path):
    name = f"{engine}.msgpack.gz"
    data = (spacy_simplify.storage.DATA / name).read_bytes()
    hollow = {
        key: 7 for key in srsly.msgpack_loads(gzip.decompress(data)) if key not in ("kind", "format_version")
    }
    spoilt = [
        (data[:-20], "is damaged"),
        (rewritten(data, **hollow), "is damaged"),
        (rewritten(data, format_version=99), "has format version 99"),
    ]
    for number, (content, message) in enumerate(spoilt):
        (folder := tmp_path / str(number)).mkdir()
        (folder / name).write_bytes(content)
        with pytest.raises(ModelError, match=f"{name} {message}"):
            simplify(engine, TEXTS[0], model=str(folder))


def test_a_doc_from_a_newer_release(nlp):
    doc = nlp("It rained.")
    doc.user_data[results.KEY]["format_version"] += 1
    with pytest.raises(ModelError, match="stored on this Doc has format version 3.*Upgrade"):
        _ = doc._.simplified
