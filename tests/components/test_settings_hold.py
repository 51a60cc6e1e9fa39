"""A setting takes effect, or is refused, however it reaches a component."""

import shutil
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest
import spacy
from hypothesis import given, settings
from hypothesis import strategies as st

import spacy_simplify
from spacy_simplify import ModelError, SimplifyError
from spacy_simplify.components import configs

TEXT = "The agency purchased a vehicle and utilized a boat."
PLAIN = "The agency bought a vehicle and used a boat."


def rule_file(path, old, new):
    path.parent.mkdir(exist_ok=True)
    path.write_text(
        f"RULE {new}\n DELETE *(?x, ?old[{old}])\n INSERT *(?x, ?new[{new}])\n NODE MOVE ?old ?new\n"
    )
    return str(path)


def made(factory="simplifier", **config):
    nlp = spacy.blank("en")
    nlp.add_pipe(factory, config=config)
    return nlp


@pytest.mark.parametrize("term", ["$20 fee", "${price}", "$$", "${nlp.lang}"])
def test_a_dollar_survives_saving_twice(tmp_path, term):
    nlp = made(protect=[term])
    nlp.add_pipe("readability_scorer", config={"vocabulary": [term]})
    for name in ("first", "second"):
        nlp.to_disk(tmp_path / name)
        nlp = spacy.load(tmp_path / name)
        assert nlp.get_pipe("simplifier").settings.protect == [term]
        assert nlp.get_pipe("readability_scorer").vocabulary.words == {term}
    assert spacy_simplify.load(nlp, mode="concise").get_pipe("simplifier").settings.protect == [term]


@settings(max_examples=15)
@given(st.lists(st.text("$\\{}%\"'#;[]=:\n é1", min_size=1, max_size=6), min_size=1, max_size=3))
def test_any_text_survives_the_config(words):
    config = made("readability_scorer", vocabulary=words).config
    read = spacy.util.load_config_from_str(config.to_str(), interpolate=False).interpolate()
    assert configs.plain(read["components"]["readability_scorer"]["vocabulary"]) == words


@pytest.fixture
def saved(tmp_path):
    """A pipeline whose own model and rule file are gone."""
    rule_file(tmp_path / "gone" / "harvested.rules", "boat", "ship")
    rules = rule_file(tmp_path / "gone" / "US$ own.rules", "vehicle", "van")
    made(model=str(tmp_path / "gone"), rule_files=[rules]).to_disk(tmp_path / "saved")
    shutil.rmtree(tmp_path / "gone")
    return tmp_path / "saved"


@pytest.mark.parametrize("through", ["spacy", "ours"])
def test_an_override_replaces_only_what_it_names(saved, tmp_path, parse, through):
    def nouns(**overrides):
        if through == "spacy":
            nlp = spacy.load(saved, config={"components": {"simplifier": overrides}} if overrides else {})
        else:
            nlp = spacy_simplify.load(saved, **overrides)
        words = nlp.get_pipe("simplifier").simplify(parse(TEXT)).text.rstrip(".").split()
        return words[4], words[-1]

    rule_file(tmp_path / "new" / "harvested.rules", "boat", "raft")
    assert nouns() == ("van", "ship")
    assert nouns(rule_files=[rule_file(tmp_path / "new.rules", "vehicle", "car")]) == ("car", "ship")
    assert nouns(model=str(tmp_path / "new")) == ("van", "raft")
    assert nouns(model=None, rule_files=[]) == ("vehicle", "boat")
    with pytest.raises(SimplifyError, match="Cannot read the rule file nowhere.rules"):
        nouns(rule_files=["nowhere.rules"])


def test_a_component_added_by_hand_takes_the_saved_state(saved, parse):
    assert "a van" in made().from_disk(saved).get_pipe("simplifier").simplify(parse(TEXT)).text


@pytest.mark.parametrize("words", [["boat"], None])
def test_the_vocabulary_can_be_overridden(tmp_path, words):
    made("readability_scorer", vocabulary=["van"]).to_disk(tmp_path)
    nlp = spacy.load(tmp_path, config={"components.readability_scorer.vocabulary": words})
    assert nlp.get_pipe("readability_scorer").vocabulary.words == (words and set(words))
    assert made("readability_scorer").from_disk(tmp_path).get_pipe("readability_scorer").vocabulary.words == {
        "van"
    }


def test_mistakes_are_met_when_the_pipe_is_added(tmp_path):
    (tmp_path / "qg.msgpack.gz").write_bytes(b"\x1f\x8b")
    with pytest.raises(ModelError, match="is damaged"):
        made("qg_simplifier", model=str(tmp_path))
    with pytest.raises(SimplifyError, match="Cannot read the rule file"):
        made(rule_files=[str(tmp_path / "none.rules")])
    with pytest.raises(SimplifyError, match="No rule is named 'nothing'"):
        made(disabled_rules=["nothing"])


def test_a_missing_file_leaves_a_loaded_pipeline_whole(tmp_path):
    nlp = made()
    held, config = nlp.get_pipe("simplifier"), nlp.config.to_str()
    with pytest.raises(SimplifyError, match="Cannot read the rule file"):
        spacy_simplify.load(nlp, rule_files=[tmp_path / "none.rules"])
    assert (nlp.get_pipe("simplifier"), nlp.config.to_str()) == (held, config)


@pytest.fixture(scope="module")
def nlp():
    return spacy_simplify.load(protect=["agency"])


CALLS = [
    ({}, PLAIN),
    ({"protect": ["purchased"]}, PLAIN.replace("bought", "purchased")),
    ({"protect": ["utilized"], "mode": "concise"}, PLAIN.replace("used", "utilized")),
    ({"target_grade": 30}, TEXT),
    ({"min_confidence": 1.0}, TEXT),
]


def test_settings_for_one_call(nlp):
    for own, expected in CALLS:
        (piped,) = nlp.pipe([TEXT], component_cfg={"simplifier": dict(own)})
        assert nlp(TEXT, component_cfg={"simplifier": own})._.simplified == piped._.simplified == expected
    assert nlp(TEXT)._.simplified == PLAIN
    assert nlp.get_pipe("simplifier").with_settings(protect=["boat"]).settings.protect == ["agency", "boat"]


@pytest.mark.parametrize(
    ("own", "message"),
    [
        ({"guard": False}, "guard cannot be set for one call"),
        ({"mode": "brief"}, "There is no mode"),
        ({"protect": "boat"}, "protect takes a list"),
        ({"protect": [3]}, "Give a number for"),
        ({"target_grade": "8"}, "Give a number for"),
    ],
)
def test_bad_settings_for_one_call(nlp, own, message):
    with pytest.raises(SimplifyError, match=message):
        nlp(TEXT, component_cfg={"simplifier": own})


def test_threads_that_share_a_pipeline_get_what_one_would(nlp, frequent_switches):
    def run(number):
        text = f"{TEXT} Zorbles{number} commenced {number} trials, but the results were insufficient."
        doc = nlp(text, component_cfg={"simplifier": CALLS[number % len(CALLS)][0]})
        return doc._.simplification, doc._.readability, [token.lemma_ for token in doc]

    with ThreadPoolExecutor(4) as pool:
        together = list(pool.map(run, range(20)))
    assert together == list(map(run, range(20)))


@pytest.fixture
def frequent_switches():
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-4)
    yield
    sys.setswitchinterval(interval)


def test_a_memory_zone_leaves_nothing_behind(nlp):
    nlp(TEXT)
    size = len(nlp.vocab.strings)
    for word in ("Quorbs", "Quorbs", "Blivets"):
        with nlp.memory_zone():
            assert nlp(f"{word} purchased the land.")._.simplified == f"{word} bought the land."
    assert "Quorbs" not in nlp.vocab.strings and len(nlp.vocab.strings) <= size + 2
