from pathlib import Path

import pytest
import spacy
from tsm.parses import AUGUST, AUGUST_SIMPLE, CROWD, HOSPITAL, PURCHASE, TODAY, doc_of, pair, parsed

from spacy_simplify.engines.tsm.decoder import MOST_BRANCHES, TSMDecoder
from spacy_simplify.engines.tsm.learning import FILE_NAME, learn
from spacy_simplify.engines.tsm.search import Search
from spacy_simplify.engines.tsm.weights import Weights
from spacy_simplify.errors import SimplifyError
from spacy_simplify.readability.language_model import bundled_model
from spacy_simplify.selection.task import Task
from spacy_simplify.syntax.candidate import Candidate, Change, keep

CONFIGS = Path(__file__).parents[2] / "configs"
NO_BIAS = {"split_bias": 0.0, "drop_bias": 0.0, "substitution_bias": 0.0, "language_model_weight": 0.0}
RAW = NO_BIAS | {"guard": False, "mode": "concise"}
NLP = spacy.blank("en")


def simplify(notation, **config):
    return NLP.create_pipe("tsm_simplifier", config=config).simplify(doc_of(notation, NLP.vocab))


@pytest.fixture
def train(tmp_path):
    def write(pairs, **settings):
        (tmp_path / FILE_NAME).write_bytes(learn(lambda: pairs, **settings).to_bytes())
        return str(tmp_path)

    return write


@pytest.fixture
def august(train):
    simple = (
        "August was the sixth month in the old Roman calendar",
        "The old Roman calendar started in 735BC",
    )
    return train([pair(AUGUST, *AUGUST_SIMPLE)] * 30 + [pair(AUGUST, *simple)] * 2)


def test_the_papers_running_example(august):
    result = simplify(AUGUST, model=august, **RAW)
    assert result.text == "August was the sixth month in the old calendar. The old calendar started in 735BC."
    assert {kind for edit in result.edits for kind in edit.kinds} == {"split", "delete", "substitute"}
    assert "tsm:split:SBAR:-which+copy-left" in {rule for edit in result.edits for rule in edit.rules}


def test_operations_and_protected_terms_hold_with_the_guard_off(august):
    split = simplify(AUGUST, model=august, operations=["split"], **RAW).text
    assert split.endswith("ancient Roman calendar. The ancient Roman calendar started in 735BC.")
    assert simplify(AUGUST, model=august, protect=["ancient Roman"], **RAW).text == split


def test_the_bias_brings_out_an_order_that_editors_choose_less_often(train):
    model = train([pair(TODAY, "dogs bark today")] * 10 + [pair(TODAY, "today dogs bark")] * 20)
    assert simplify(TODAY, model=model, **RAW).text == "Today dogs bark."
    assert simplify(TODAY, model=model, reorder_bias=2.0, **RAW).text == "Dogs bark today."


def test_a_substitute_is_for_one_part_of_speech(train):
    model = train([pair(CROWD, "a large number came to market .")] * 20)
    assert simplify(CROWD, model=model, **RAW).text.endswith("to market.")
    assert simplify(CROWD.replace("town/NN", "town/JJ"), model=model, **RAW).text.endswith("to town.")


def test_a_childs_first_word_decides_whether_it_goes(train):
    other = HOSPITAL.replace("from/", "of/")
    start = "The hospital which opened in March treats sick children"
    model = train([pair(HOSPITAL, start), pair(other, f"{start} of the valley")] * 30)
    assert simplify(HOSPITAL, model=model, **RAW).text.endswith("sick children.")
    assert simplify(other, model=model, **RAW).text.endswith("of the valley.")


def test_the_bias_leaves_no_fragment():
    notation = "Ann/NNP/nsubj/1 sang/VBD/ROOT/1 in/IN/prep/1 Leeds/NNP/pobj/2 on/IN/prep/1 Monday/NNP/pobj/4"
    assert len(simplify(notation, **RAW | {"drop_bias": 9.0}).text.split()) == 4


@pytest.mark.parametrize(
    ("clause", "expected"),
    [
        ("holding/VBG/acl/4 old/JJ/amod/8 maps/NNS/dobj/6", "The box held old maps."),
        ("made/VBN/acl/4 of/IN/prep/6 oak/NN/pobj/7", "The box was made of oak."),
    ],
)
def test_a_participle_gets_a_tense_and_its_copy_is_definite(clause, expected):
    start = "Ann/NNP/nsubj/2 once/RB/advmod/2 found/VBD/ROOT/2 a/DT/det/4 box/NN/dobj/2 ,/,/punct/4"
    result = simplify(f"{start} {clause} ././punct/2", **RAW | {"split_bias": 9.0})
    assert result.text == f"Ann once found a box. {expected}"


def test_a_phrase_is_substituted_as_a_whole(train):
    model = train([pair(CROWD, "many came to town")] * 20)
    assert simplify(CROWD, model=model, **RAW).text == "Many came to town."


def test_only_a_vouched_models_substitutes_pass_the_guard(train):
    pairs = [pair(CROWD, "a large number came to market .")] * 20
    assert "market" in simplify(CROWD, model=train(pairs)).text
    assert "market" not in simplify(CROWD, model=train(pairs, vouched=False)).text


def test_the_language_model_overrules_the_table(train):
    fluent, odd = "a large number came to power .", "a large number came to gravel ."
    assert bundled_model().score(fluent.split()) > bundled_model().score(odd.split()) + 1
    model = train([pair(CROWD, fluent)] * 20 + [pair(CROWD, odd)] * 22)
    assert simplify(CROWD, model=model, **RAW).text.endswith("to gravel.")
    assert simplify(CROWD, model=model, **RAW | {"language_model_weight": 1.0}).text.endswith("to power.")


def worth(model, offer, sentence):
    weights = Weights(**NO_BIAS, licence_bias=0.0)
    return TSMDecoder(model, weights, bundled_model()).worth(offer, Task(sentence))


def test_an_offer_is_worth_what_editors_made_of_it():
    sentence = parsed(HOSPITAL)
    words, main = sentence.words, "The hospital treats sick children from the valley"
    whole = main.replace("treats", "which opened in March treats")
    parts = keep([*words[:2], *words[8:]]), keep(words[4:7])
    offers = [
        (Candidate(parts, (Change("", "split", (3, 4, 5, 6)),)), (main, "It opened in March")),
        (Candidate(parts[:1], (Change("", "delete", (3, 4, 5, 6)),)), (main,)),
        (Candidate(parts, (Change("", "substitute", (9,), ("ill",)),)), (whole.replace("sick", "ill"),)),
    ]
    never = learn(lambda: [pair(HOSPITAL, whole)] * 20)
    for offer, targets in offers:
        always = learn(lambda targets=targets: [pair(HOSPITAL, *targets)] * 20)
        assert worth(always, offer, sentence) > 0 > worth(never, offer, sentence)


def test_the_bundled_model_drops_only_in_concise_mode():
    settings = {"guard": False, "drop_bias": 2.0, "operations": ["delete"]}
    assert not simplify(PURCHASE, **settings).edits
    assert "acres" not in simplify(PURCHASE, mode="concise", **settings).text


def test_with_the_guard_on_an_offer_needs_its_bias():
    settings = NO_BIAS | {"operations": ["substitute"]}
    assert "bought" in simplify(PURCHASE, **settings | {"substitution_bias": -3.0, "licence_bias": 9.0}).text
    assert not simplify(PURCHASE, **settings | {"substitution_bias": -3.0, "licence_bias": 0.0}).edits


def test_alternatives_undo_the_changes_one_by_one(train):
    model = train([pair(PURCHASE, "The council bought the land from a farmer")] * 20)
    alternatives = simplify(PURCHASE, model=model, n_best=4, **RAW).sentences[0].alternatives
    made = [("bought" in text, "acres" not in text) for text in alternatives]
    assert made[0] == (True, True) and len(set(made)) == 4


def test_a_protected_semicolon_stops_the_split():
    raw = RAW | {"split_bias": 9.0}
    notation = """The/DT/det/2 north/JJ/amod/2 road/NN/nsubj/3 is/VBZ/ROOT/3 much/RB/advmod/5
    shorter/JJR/acomp/3
    ;/:/punct/3 the/DT/det/9 south/JJ/amod/9 road/NN/nsubj/10 stays/VBZ/parataxis/3 open/JJ/acomp/10
    ././punct/3"""
    assert "shorter. The south" in simplify(notation, **raw).text
    assert not simplify(notation, protect=["shorter ;"], **raw).edits


def test_a_comma_after_dropped_brackets_stays():
    notation = """Junod/NNP/nsubj/8 (/-LRB-/punct/0 1904/CD/appos/0 )/-RRB-/punct/0 ,/,/punct/0 a/DT/det/6
    doctor/NN/dep/0 ,/,/punct/0 was/VBD/ROOT/8 a/DT/det/10 delegate/NN/attr/8 ././punct/8"""
    assert simplify(notation, **RAW | {"drop_bias": 2.0}).text == "Junod, a doctor, was a delegate."


@pytest.mark.parametrize("setting", [{"drop_bias": float("inf")}, {"language_model_weight": -1.0}])
def test_a_bad_weight_is_named(setting):
    with pytest.raises(SimplifyError, match=next(iter(setting))):
        Weights(**setting)


def test_no_bias_drops_a_head_or_a_complement():
    assert simplify(HOSPITAL, **RAW | {"drop_bias": 3.0}).text == "The hospital treats children."


def test_the_papers_config_runs(august):
    settings = dict(spacy.util.load_config(CONFIGS / "tsm_paper.cfg")["components"]["tsm_simplifier"])
    assert settings.pop("factory") == "tsm_simplifier"
    assert "calendar started in 735BC" in simplify(AUGUST, **settings | {"model": august}).text


def test_the_training_config_holds_arguments_of_learn():
    settings = spacy.util.load_config(CONFIGS / "train" / "tsm.cfg")["training"]
    model = learn(lambda: [pair(AUGUST, *AUGUST_SIMPLE)], **settings)
    assert len(model.log_likelihoods) == settings["iterations"]


def test_a_sentence_with_many_changes_is_decoded_a_bounded_number_of_times(parse, simplifier, monkeypatch):
    decode, calls = Search.best, []
    monkeypatch.setattr(Search, "best", lambda *arguments: calls.append(1) or decode(*arguments))
    text = "The council bought a farm, " + "which fed a big dog, " * 16 + "which was old."
    component = simplifier("tsm", guard=False, split_bias=10.0, n_best=2)
    [sentence] = component.simplify(parse(text)).sentences
    assert sentence.text.count(".") > 1 + MOST_BRANCHES
    assert len(calls) == 1 + MOST_BRANCHES
