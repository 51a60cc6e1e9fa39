"""Harvesting, from pairs that are parsed by hand."""

import pytest
from handmade import doc, pair

from spacy_simplify.engines.sdig.harvest import FILE_NAME, harvest
from spacy_simplify.errors import SimplifyError
from spacy_simplify.grammar.rule_files import read_rules

NOUNS = ("boat", "car", "van", "bus", "cart", "sled", "ship", "tram")


def clause(verb, noun, before=""):
    return f"We/PRP/nsubj/{verb} {verb}/VBD {before} the/DT/det/{noun} {noun}/NN/dobj/{verb} ."


def described(adjective, noun):
    return f"We/PRP/nsubj/saw saw/VBD the/DT/det/{noun} {adjective}/JJ/amod/{noun} {noun}/NN/dobj/saw ."


def with_preposition(verb, preposition, noun):
    return f"We/PRP/nsubj/{verb} {verb}/VBD {preposition}/IN/prep/{verb} {noun}/NN/pobj/{preposition} ."


def swaps(old, new, nouns):
    return [pair(clause(old, noun), clause(new, noun)) for noun in nouns]


def names(pairs, **settings):
    return [rule.name for rule in read_rules(harvest(lambda: pairs, **settings), FILE_NAME)]


@pytest.fixture
def rewrite(simplify, tmp_path_factory):
    def run(pairs, *sources, **settings):
        folder = tmp_path_factory.mktemp("harvest")
        (folder / FILE_NAME).write_text(harvest(lambda: pairs, **settings))
        return [simplify("sdig", doc(each), model=str(folder), word_list=False).text for each in sources]

    return run


@pytest.mark.parametrize(("contexts", "verb"), [(4, "procured"), (3, "got")])
def test_a_rule_keeps_its_contexts_until_it_has_enough(rewrite, contexts, verb):
    sources = clause("procured", "van"), clause("procured", "ladder")
    texts = rewrite(swaps("procured", "got", NOUNS[:3]), *sources, general_contexts=contexts)
    assert texts == ["We got the van.", f"We {verb} the ladder."]


def test_a_change_is_weighed_against_its_chances():
    pairs = swaps("procured", "got", NOUNS[:2]) + swaps("procured", "procured", NOUNS) * 2
    assert names(pairs) == []
    assert "# seen 2 times in 18 chances" in harvest(lambda: pairs, min_rate=0.1, general_contexts=2)


def test_a_change_that_is_rare_elsewhere_stays_where_it_is_usual(rewrite):
    made = [
        pair(clause("ran", "shop", f"{w}/RB/advmod/ran"), clause("led", "shop", f"{w}/RB/advmod/led"))
        for w in ("up", "on")
    ]
    pairs = made + swaps("ran", "ran", NOUNS) * 2
    assert rewrite(pairs, clause("ran", "shop"), clause("ran", "bus")) == [
        "We led the shop.",
        "We ran the bus.",
    ]


def test_a_rule_of_several_relations(rewrite):
    def source(noun):
        return clause("picked", noun, "out/RP/prt/picked")

    pairs = [pair(source(noun), clause("chose", noun)) for noun in NOUNS[:5]]
    assert "DELETE dobj(?X1[pick], ?X0) prt(?X1, ?X3[out])" in harvest(lambda: pairs)
    assert rewrite(pairs, source("hat"), clause("picked", "hat")) == [
        "We chose the hat.",
        "We picked the hat.",
    ]


def test_a_relation_may_turn_round(rewrite):
    def source(noun):
        start = "We/PRP/nsubj/saw saw/VBD a/DT/det/host host/NN/dobj/saw"
        return f"{start} of/IN/prep/host {noun}s/NNS/pobj/of ."

    pairs = [
        pair(source(n), f"We/PRP/nsubj/saw saw/VBD many/JJ/amod/{n}s {n}s/NNS/dobj/saw .") for n in NOUNS[:5]
    ]
    assert "INSERT amod(?X0, ?X2[many])" in harvest(lambda: pairs)
    assert rewrite(pairs, source("hat")) == ["We saw many hats."]


def test_singletons_and_rewrites_of_one_source_are_dropped():
    assert names(swaps("procured", "got", ["boat"]) * 2) == []
    assert names(swaps("procured", "got", ["boat"]), min_count=1) == ["harvested:procure>get:dobj:verb"]


def test_only_on_request_must_a_substitute_be_easier():
    harder, easier = swaps("got", "procured", NOUNS[:2]), swaps("procured", "got", NOUNS[:2])
    assert names(harder) and names(easier, easier_only=True)
    assert names(harder, easier_only=True) == []
    assert names(easier, easier_only=True, complexity={"procure": 2.0, "get": 2.0}) == []


def test_a_rule_that_breaks_an_invariant_is_left_out():
    def pairs(old):
        return [
            pair(
                *(
                    clause("saw", noun).replace("saw/VBD", f"{w}/RB/advmod/saw saw/VBD")
                    for w in (old, "often")
                )
            )
            for noun in NOUNS
        ]

    assert names(pairs("repeatedly")) == ["harvested:repeatedly>often:advmod"]
    assert names(pairs("never")) == []


def test_a_general_rule_leaves_fixed_terms_alone(rewrite):
    pairs = [pair(described("primary", noun), described("main", noun)) for noun in NOUNS]
    texts = rewrite(pairs, described("primary", "ladder"), described("primary", "school"))
    assert texts == ["We saw the main ladder.", "We saw the primary school."]


def test_names_and_splits_are_left_alone():
    met = [pair(*(f"We/PRP/nsubj/met met/VBD {name}/NNP/dobj/met ." for name in ("Robert", "Bob")))]
    source = clause("saw", "mill").replace(" .", " , which/WDT/nsubj/shut shut/VBD/relcl/mill .")
    assert (
        names([*met, pair(source, clause("saw", "mill"), "It/PRP/nsubj/shut shut/VBD .")], min_count=1) == []
    )


def test_prepositions_and_moves(rewrite):
    after = "{1}/NN/nsubj/{0} {0}/VBD slowly/RB/advmod/{0} ."
    before = "{1}/NN/nsubj/{0} slowly/RB/advmod/{0} {0}/VBD ."
    pairs = [
        pair(*(with_preposition("counted", p, noun) for p in ("upon", "on"))) for noun in ("luck", "rain")
    ]
    pairs += [pair(after.format("melted", noun), before.format("melted", noun)) for noun in ("Ice", "Wax")]
    assert set(names(pairs)) == {"harvested:prep_upon>prep_on", "harvested:slowly:before"}
    sources = (
        with_preposition("counted", "upon", "help"),
        after.format("melted", "Snow"),
        after.format("sank", "Snow"),
    )
    assert rewrite(pairs, *sources) == ["We counted on help.", "Snow slowly melted.", "Snow sank slowly."]


def test_a_bad_rate_is_named():
    with pytest.raises(SimplifyError, match="min_rate"):
        harvest(list, min_rate=2)
