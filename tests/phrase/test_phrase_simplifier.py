"""Parses are written by hand, as `word/TAG/label/head`, so that no test depends on a parser's luck."""

from dataclasses import replace
from pathlib import Path

import pytest
import spacy
from spacy.tokens import Doc

from spacy_simplify import storage
from spacy_simplify.engines.phrase.learning import FILE_NAME, learn
from spacy_simplify.engines.phrase.model import FORMAT_VERSION, KIND, PhraseModel
from spacy_simplify.errors import ModelError, SimplifyError
from spacy_simplify.selection.task import Task
from spacy_simplify.syntax.candidate import Change, applied
from spacy_simplify.syntax.sentence import ParsedPair, read_sentence

CONFIGS = Path(__file__).parents[2] / "configs"
NLP = spacy.blank("en")
PURCHASE = "The/DT/det/1 team/NN/nsubj/2 purchased/VBD/ROOT/2 a/DT/det/4 boat/NN/dobj/2 ././punct/2"
ASIDE = (
    "The/DT/det/1 team/NN/nsubj/5 (/-LRB-/punct/1 Leeds/NNP/appos/1 )/-RRB-/punct/1 sold/VBD/ROOT/5 "
    "a/DT/det/8 red/JJ/amod/8 boat/NN/dobj/5 ././punct/5"
)
CONJOINED = (
    "The/DT/det/1 nurse/NN/nsubj/2 opened/VBD/ROOT/2 the/DT/det/5 small/JJ/amod/5 shop/NN/dobj/2 "
    "and/CC/cc/2 sold/VBD/conj/2 fresh/JJ/amod/9 bread/NN/dobj/7 to/IN/prep/7 farmers/NNS/pobj/10 ././punct/2"
)
CONTRAST = (
    "The/DT/det/2 north/JJ/amod/2 road/NN/nsubj/3 was/VBD/ROOT/3 short/JJ/acomp/3 ,/,/punct/3 but/CC/cc/3 "
    "the/DT/det/9 south/JJ/amod/9 road/NN/nsubj/10 was/VBD/conj/3 much/RB/advmod/12 safer/JJR/acomp/10 "
    "././punct/10"
)
FILLERS = [("men", "fish"), ("girls", "hats"), ("cooks", "rice"), ("we", "milk"), ("they", "toys")]


def parsed(notation):
    words, tags, deps, heads = zip(*(token.split("/") for token in notation.split()), strict=True)
    spaces = [
        left != "(" and right not in ").," for left, right in zip(words, [*words[1:], "."], strict=True)
    ]
    return Doc(NLP.vocab, [*words], spaces, tags=[*tags], deps=[*deps], heads=[*map(int, heads)])


def pairs_like(source, target):
    """The same rewrite with several subjects and objects."""
    texts = [(source.format(*words), target.format(*words)) for words in FILLERS]
    return [ParsedPair(read_sentence(NLP(old)[:]), (read_sentence(NLP(new)[:]),)) for old, new in texts]


@pytest.fixture
def trained(tmp_path):
    def train(source, target, **settings):
        pairs = pairs_like(source, target) + pairs_like("{} like {}.", "{} like {}.")
        (tmp_path / FILE_NAME).write_bytes(learn(lambda: pairs, **settings).to_bytes())
        return str(tmp_path)

    return train


def simplify(notation, **config):
    return NLP.create_pipe("phrase_simplifier", config=config).simplify(parsed(notation))


def test_the_bundled_model_makes_a_listed_substitution():
    result = simplify(PURCHASE, n_best=5)
    assert result.text == "The team bought a boat."
    assert "The team purchased a boat." in result.sentences[0].alternatives


@pytest.mark.parametrize(
    ("config", "is_taken"), [({}, True), ({"deletion": False}, False), ({"weights": {"delete": -10}}, False)]
)
def test_an_aside_goes_only_as_a_null_phrase(config, is_taken):
    decoder = NLP.create_pipe("phrase_simplifier", config=config).machinery.engine.decoder
    sentence = read_sentence(parsed(ASIDE)[:])
    offer = applied(Change("aside", "delete", (2, 3, 4)), sentence)
    assert (decoder.worth(offer, Task(sentence)) > 0) == is_taken


@pytest.mark.parametrize(("weights", "is_split"), [({}, True), ({"split": -10}, False)])
def test_a_split_of_the_bundled_grammar_is_taken_if_the_weights_favour_it(weights, is_split):
    result = simplify(CONTRAST, weights=weights)
    assert (
        result.text
        == f"The north road was short{'. But' if is_split else ', but'} the south road was much safer."
    )


def test_a_users_rare_swap_is_not_made(tmp_path):
    pairs = pairs_like("{} sold {}.", "{} traded {}.")[:2] + pairs_like("{} sold {}.", "{} sold {}.") * 4
    (tmp_path / FILE_NAME).write_bytes(learn(lambda: pairs).to_bytes())
    config = {"model": str(tmp_path), "guard": False, "weights": {"substitute": 50}}
    assert simplify(ASIDE, **config).text == "The team (Leeds) sold a red boat."


@pytest.mark.parametrize(("vouched", "verb"), [(True, "procured"), (False, "bought")])
def test_a_users_substitution_beats_the_list_only_if_vouched_for(trained, vouched, verb):
    model = trained("{} purchased {}.", "{} procured {}.", vouched=vouched)
    assert simplify(PURCHASE, model=model).text == f"The team {verb} a boat."


def test_a_users_deletion_does_not_pass_for_a_substitution(trained):
    model = trained("{} sold red {}.", "{} sold {}.")
    assert simplify(ASIDE, model=model).text == "The team (Leeds) sold a red boat."


@pytest.mark.parametrize(
    ("config", "is_dropped"),
    [({}, True), ({"deletion": False}, False), ({"mode": "faithful"}, False), ({"protect": ["red"]}, False)],
)
def test_with_the_guard_off_a_deletion_rule_applies_in_a_new_context(trained, config, is_dropped):
    model = trained("{} sold red {}.", "{} sold {}.", weights={})
    result = simplify(
        ASIDE, **{"model": model, "guard": False, "mode": "concise", "distortion_limit": 0} | config
    )
    assert result.text == f"The team (Leeds) sold a {'' if is_dropped else 'red '}boat."
    assert [edit.rules for edit in result.edits] == [("phrase:red>NULL",)] * is_dropped


def test_with_the_guard_off_a_learned_pronoun_is_written(trained):
    model = trained("{} came and sold {}.", "{} came. He sold {}.", weights={})
    result = simplify(CONJOINED, model=model, guard=False, distortion_limit=0, weights={"language_model": 0})
    assert result.text == "The nurse opened the small shop. He sold fresh bread to farmers."


@pytest.mark.parametrize("operations", [["reorder"], []])
def test_with_the_guard_off_words_move_only_if_reordering_is_allowed(operations):
    scrambled = (
        "It/PRP/nsubj/1 is/VBZ/ROOT/1 one/CD/attr/1 the/DT/det/5 of/IN/prep/2 best/JJS/pobj/4 ././punct/1"
    )
    result = simplify(scrambled, guard=False, operations=operations, weights={"distortion": 0.001})
    assert result.text == ("It is one of the best." if operations else "It is one the of best.")
    assert {kind for edit in result.edits for kind in edit.kinds} == set(operations)


def test_the_papers_config_gives_a_full_list_of_distinct_wordings():
    config = dict(spacy.util.load_config(CONFIGS / "phrase_paper.cfg")["components"]["phrase_simplifier"])
    del config["factory"]
    assert len(set(simplify(ASIDE, **config | {"n_best": 30}).sentences[0].alternatives)) == 30


def test_the_bundled_model_has_the_weights_of_the_training_config():
    model = PhraseModel.from_bytes(storage.read_bytes(storage.DATA / FILE_NAME))
    weights = spacy.util.load_config(CONFIGS / "train" / "phrase.cfg")["training"]["weights"]
    assert {name: each._asdict() for name, each in model.weights.items()} == weights
    assert not model.vouched


def test_a_model_survives_storage_and_training_repeats_itself():
    pairs = pairs_like("{} purchased {} in Oslo.", "{} bought {} in Norway.")
    model = learn(lambda: pairs, weights={})
    restored = PhraseModel.from_bytes(model.to_bytes())
    assert restored.deletion.entries(("purchased",))[0].target == ("bought",)
    assert restored.capitals == {"norway": "Norway"}
    assert restored.to_bytes() == learn(lambda: pairs, weights={}).to_bytes()


def test_a_model_from_one_pair_has_empty_tables_and_still_works(tmp_path):
    model = learn(lambda: pairs_like("{} {}", "a b")[:1])
    (tmp_path / FILE_NAME).write_bytes(replace(model, vouched=False).to_bytes())
    assert simplify(PURCHASE, model=str(tmp_path)).text == "The team bought a boat."


def test_a_model_whose_columns_disagree_is_damaged():
    pairs = pairs_like("{} purchased {}.", "{} bought {}.")
    record = storage.unpack(learn(lambda: pairs, weights={}).to_bytes(), KIND, FORMAT_VERSION)
    record["plain"]["targets"].pop()
    with pytest.raises(ModelError, match="damaged"):
        PhraseModel.from_bytes(storage.pack(KIND, FORMAT_VERSION, record))


@pytest.mark.parametrize(
    ("config", "message"),
    [
        ({"beam": 0}, "beam is 0"),
        ({"distortion_limit": -1}, "distortion_limit is -1"),
        ({"table_limit": 0}, "table_limit is 0"),
        ({"weights": {"lm": 1.0}}, "no feature 'lm'"),
    ],
)
def test_bad_settings_are_named(config, message):
    with pytest.raises(SimplifyError, match=message):
        NLP.create_pipe("phrase_simplifier", config=config)


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"weights": {}}, "no pair"),
        ({"min_count": 0}, "min_count is 0"),
        ({"weights": {"plain": {"words": float("inf")}}}, "finite"),
        ({"weights": {"x": {}}}, "no set of"),
    ],
)
def test_bad_training_input_is_named(settings, message):
    with pytest.raises(SimplifyError, match=message):
        learn(list, **settings)
