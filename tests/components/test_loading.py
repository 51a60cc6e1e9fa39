import pytest
import spacy
from spacy.tokens import Doc

import spacy_simplify
from spacy_simplify import SimplifyError, pipelines
from spacy_simplify.pipelines import ENGINES

TEXT = "The agency purchased 300 vehicles and utilized them."
PARSER_PIPES = ["tok2vec", "tagger", "parser", "attribute_ruler", "lemmatizer"]


@pytest.fixture
def bare():
    """A pipeline to add to, where no text has to be parsed."""
    return spacy.blank("en")


def test_load_and_spacy_load_agree():
    ours, theirs = spacy_simplify.load(), spacy.load("spacy_simplify")
    assert ours.pipe_names == theirs.pipe_names == [*PARSER_PIPES, "simplifier", "readability_scorer"]
    doc = ours(TEXT)
    assert doc._.simplified == theirs(TEXT)._.simplified == "The agency bought 300 vehicles and used them."
    assert doc._.simplified_readability.syllables < doc._.readability.syllables


def test_the_bundled_parser_gives_tags_lemmas_and_the_official_labels(parser):
    assert parser.pipe_names == PARSER_PIPES
    assert [
        (t.lemma_, t.pos_, t.tag_, t.dep_, t.head.i) for t in parser("The mice were caught by a cat.")
    ] == [
        ("the", "DET", "DT", "det", 1),
        ("mouse", "NOUN", "NNS", "nsubjpass", 3),
        ("be", "AUX", "VBD", "auxpass", 3),
        ("catch", "VERB", "VBN", "ROOT", 3),
        ("by", "ADP", "IN", "agent", 3),
        ("a", "DET", "DT", "det", 6),
        ("cat", "NOUN", "NN", "pobj", 4),
        (".", "PUNCT", ".", "punct", 3),
    ]


def test_the_bundled_parser_is_small():
    assert sum(path.stat().st_size for path in pipelines.PARSER.rglob("*") if path.is_file()) <= 15_000_000


def test_spacy_load_passes_on_its_arguments():
    config = {"components.simplifier.protect": ["purchased"]}
    nlp = spacy.load("spacy_simplify", exclude=["readability_scorer"], disable="lemmatizer", config=config)
    assert (nlp.pipe_names[-1], nlp.disabled) == ("simplifier", ["lemmatizer"])
    assert nlp(TEXT)._.simplified == "The agency purchased 300 vehicles and used them."


def test_config_reaches_every_section():
    config = {
        "nlp": {"batch_size": 7, "disabled": ["readability_scorer"]},
        "components.lemmatizer.overwrite": True,
        "components": {"simplifier": {"protect": ("purchased",)}},
    }
    nlp = spacy_simplify.load(config=config)
    assert (nlp.batch_size, nlp.disabled) == (7, ["readability_scorer"])
    assert nlp.get_pipe("lemmatizer").overwrite
    assert nlp(TEXT)._.simplified == "The agency purchased 300 vehicles and used them."


@pytest.mark.parametrize(
    ("key", "message"),
    [
        ("components.simplifer.mode", "components.simplifer.mode"),
        ("componets.simplifier.mode", "componets.simplifier.mode"),
        ("components.simplifier.mdoe", "has no setting 'mdoe'"),
        ("nlp.batchsize", "batchsize"),
        ("mode", "mode"),
    ],
)
def test_a_misspelled_key_is_refused(bare, tmp_path, key, message):
    bare.to_disk(tmp_path)
    for parser in (tmp_path, bare):
        with pytest.raises(SimplifyError, match=message):
            spacy_simplify.load(parser, config={key: "concise"})


def test_a_path_is_taken_for_a_string(bare, parse, tmp_path):
    (tmp_path / "own.rules").write_text(
        "RULE van\n DELETE *(?x, ?old[vehicle])\n INSERT *(?x, ?new[van])\n NODE MOVE ?old ?new\n"
    )
    nlp = spacy_simplify.load(bare, engine="sdig", rule_files=[tmp_path / "own.rules"])
    assert "300 vans" in nlp.get_pipe("sdig_simplifier").simplify(parse(TEXT)).text


def test_a_pipeline_with_a_file_cut_off(bare, tmp_path):
    bare.to_disk(tmp_path)
    (tmp_path / "tokenizer").write_bytes((tmp_path / "tokenizer").read_bytes()[:100])
    with pytest.raises(spacy_simplify.ModelError, match="Cannot load the pipeline in .*cut off"):
        spacy_simplify.load(tmp_path)


def test_each_engine_is_chosen_by_name(bare, engine):
    nlp = spacy_simplify.load(bare, engine=engine, mode="concise")
    assert nlp.pipe_names == [ENGINES[engine], "readability_scorer"]
    assert nlp.get_pipe(ENGINES[engine]).settings.mode == "concise"


def test_settings_reach_a_simplifier_that_the_pipeline_holds(bare, parse):
    bare.add_pipe("sdig_simplifier", name="easy", config={"protect": ["purchased"]})
    nlp = spacy_simplify.load(bare, engine="sdig", disabled_rules=["plain:utilize>*"])
    assert nlp.pipe_names == ["easy", "readability_scorer"]
    assert nlp.get_pipe("easy").simplify(parse(TEXT)).text == TEXT
    assert nlp.config["components"]["easy"]["protect"] == ["purchased"]


def test_a_saved_simplifier_keeps_its_model_under_new_settings(bare, parse, tmp_path):
    rules = tmp_path / "own.rules"
    rules.write_text(
        "RULE van\n DELETE *(?x, ?old[vehicle])\n INSERT *(?x, ?new[van])\n NODE MOVE ?old ?new\n"
    )
    bare.add_pipe("sdig_simplifier", config={"rule_files": [str(rules)]})
    bare.to_disk(tmp_path / "saved")
    rules.unlink()
    nlp = spacy_simplify.load(tmp_path / "saved", engine="sdig", protect=["utilized"])
    result = nlp.get_pipe("sdig_simplifier").simplify(parse(TEXT))
    assert result.text == "The agency bought 300 vans and utilized them."


def test_a_bad_setting_leaves_the_pipeline_whole(bare):
    held = bare.add_pipe("qg_simplifier")
    with pytest.raises(SimplifyError, match="There is no mode 'brief'"):
        spacy_simplify.load(bare, engine="qg", mode="brief")
    assert bare.get_pipe("qg_simplifier") is held


def test_the_simplifier_goes_before_a_scorer_that_is_there(bare):
    bare.add_pipe("readability_scorer")
    assert spacy_simplify.load(bare).pipe_names == ["simplifier", "readability_scorer"]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"engine": "oracle"}, "There is no engine 'oracle'. Choose one of: combined, qg"),
        ({"grade": 8}, "simplifier has no setting 'grade'. Choose from: mode, target_grade"),
        ({"mode": "short"}, "Choose one of: faithful, concise"),
        ({"operations": ["cut"]}, "There is no operation 'cut'"),
        ({"n_best": "many"}, "Correct the settings.*n_best"),
        ({"n_best": 0}, "Give a number from 1 to 100"),
        ({"engine": "qg", "solver": "cplex"}, "Choose one of: dp, highs, glpk"),
    ],
)
def test_bad_arguments(bare, arguments, message):
    with pytest.raises(SimplifyError, match=message):
        spacy_simplify.load(bare, **arguments)


def test_a_parser_that_is_not_there(tmp_path):
    with pytest.raises(SimplifyError, match="No spaCy pipeline is installed or saved as .*nowhere"):
        spacy_simplify.load(tmp_path / "nowhere")


def test_no_parse(bare, engine):
    bare.add_pipe(ENGINES[engine])
    with pytest.raises(
        SimplifyError, match=rf"{ENGINES[engine]} needs a tagger and a parser .*load_parser\(\)"
    ):
        bare(TEXT)
    with pytest.raises(SimplifyError, match="needs a parser before it"):
        bare(Doc(bare.vocab, ["We", "left"], tags=["PRP", "VBD"]))
    assert bare("")._.simplified == ""


def test_another_language(engine):
    with pytest.raises(SimplifyError, match="English only, but this pipeline's language is 'xx'. Add it to"):
        spacy.blank("xx").add_pipe(ENGINES[engine])


def test_universal_dependencies_are_refused(bare, simplify):
    labels = {"tags": ["PRP", "VBD", "PRP"], "heads": [1, 1, 1], "deps": ["nsubj", "ROOT", "obj"]}
    with pytest.raises(SimplifyError, match="this parse has those of Universal Dependencies"):
        simplify("sdig", Doc(bare.vocab, ["We", "purchased", "it"], **labels))


def test_extensions(parser, simplifier):
    doc = parser("They purchased two boats. It rained. We utilized a car.")
    assert (doc._.simplified, doc._.simplification, doc._.simplifications) == (None, None, {})
    assert doc[:]._.simplified is None
    simplifier("combined")(doc)
    assert [sentence._.simplified for sentence in doc.sents] == [
        "They bought two boats.",
        "It rained.",
        "We used a car.",
    ]
    simplifier("sdig", protect=["purchased"])(doc)
    assert list(doc._.simplifications) == ["simplifier", "sdig_simplifier"]
    assert doc._.simplified == "They purchased two boats. It rained. We used a car."
    simplifier("combined")(doc)
    assert list(doc._.simplifications) == ["sdig_simplifier", "simplifier"]
    assert doc._.simplification == doc._.simplifications["simplifier"]
