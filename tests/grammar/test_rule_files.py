"""What users do with rules."""

import pytest
from handmade import doc

from spacy_simplify import ModelError, SimplifyError
from spacy_simplify.grammar.grammar import Grammar
from spacy_simplify.grammar.graph import collapse
from spacy_simplify.grammar.rule_files import RuleError, read_file, read_rules
from spacy_simplify.syntax.sentence import read_sentence

BRIDGE = "The villagers purchased a stone bridge, which survived three floods in the next century."
SWAP = "RULE {0}\n  DELETE *(?head, ?old[{1}])\n  INSERT *(?head, ?new[{2}])\n  NODE MOVE ?old ?new\n"


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("FORMAT one", 1, "the format is a number"),
        ("RULE two words", 1, "a rule's name is one word"),
        ("# note\n\nDELETE amod(?a, ?b)", 3, "DELETE stands outside a rule"),
        ("RULE a\n REMOVE amod(?a, ?b)", 2, "REMOVE is no keyword"),
        ("RULE a\n DELETE", 2, "cannot read ''. Write a relation"),
        ("RULE a\n DELETE amod(?a ?b)", 2, "cannot read 'amod(?a ?b)'"),
        ("RULE a\n DELETE amod(?a, ?b) and", 2, "cannot read 'and'"),
        ("RULE a\n DELETE amod(?a, ?b[big,])", 2, "has an empty entry"),
        ("RULE a\n DELETE amdo(?a, ?b)", 2, "amdo is no label. Did you mean amod?"),
        ("RULE a\n DELETE nsubj|rcmod(?a, ?b)", 2, "rcmod is no label"),
        ("RULE a\n DELETE amod(?a, ?b[big])\n MATCH det(?b[large], ?c)", 3, "?b has a word list already"),
        ("RULE a\n INSERT amod(?a, ?b[big])", 1, "nothing is deleted"),
        ("RULE a\n DELETE amod(?a, ?b)\n WHERE tall(?a)", 3, "tall is unknown. Choose from: set-off"),
        ("RULE a\n DELETE amod(?a, ?b)\n WHERE before(?a)", 3, "before takes 2 variable(s)"),
        ("RULE a\n DELETE amod(?a, ?b)\n WHERE plural(?c)", 3, "?c is never matched"),
        ("RULE a\n DELETE amod(?a, ?b)\n NODE SWAP ?a ?b", 3, "SWAP is unknown"),
        ("RULE a\n DELETE amod(?a, ?b)\n NODE BARE a", 3, "BARE takes 1 variable(s)"),
        ("RULE a\n DELETE amod(?a, ?b)\n ORDER ?b ?a", 3, "an order is written as"),
        ("RULE a\n DELETE amod(?a, ?b)\n ORDER ?a: ?c ?a", 3, "?c is never matched"),
        ("RULE a\n DELETE amod(?a, ?b)\n SPLIT ?b", 3, "a split is written as"),
        ("RULE a\n DELETE amod(?a, ?b)\n SPLIT ?b AFTER\n SPLIT ?a BEFORE", 4, "a rule makes one split"),
        ("RULE a\n DELETE amod(?a, ?b)\n INSERT amod(?a, ?c)", 3, "the new node ?c needs its text"),
        ("RULE a\n DELETE amod(?a, ?b)\n GIVES Yes.", 3, "each EXAMPLE line needs one GIVES line"),
        ("RULE a\n DELETE amod(?a, ?b)\n EXAMPLE Yes.", 1, "the last EXAMPLE has no GIVES line"),
        ("RULE a\n DELETE amod(?a, ?b)\r\nRULE a\r\n DELETE det(?a, ?b)", 3, "a rule named a exists already"),
        ("RULE a\n DELETE amod(?a, ?b)\n NEVER det(?a, ?c)", 3, "an exception has a name"),
        ("RULE a\n DELETE amod(?a, ?b)\n DOUBT odd: plural(?c)", 3, "?c is never matched"),
        ("RULE a\n DELETE amod(?a, ?b[@peeple])", 2, "@peeple is no word class. Did you mean @people?"),
        ("RULE a\n DELETE next(?a, ?b)", 2, "next can only be matched"),
        ("tender/X > pay", 1, "/X is no word class"),
        ("\ntender/V > pay : +dobjj=fee", 2, "dobjj is no label"),
        ("tender/V > pay : +dobj=$fees", 1, "$fees is not defined"),
        ("tender/V > pay > give", 1, "a swap is written as"),
        ("tender/V > pay _", 1, "a _ with no word to repeat"),
        ("# one\x0cpage\u2028more\rRULE", 2, "a rule's name is one word"),
    ],
)
def test_a_mistake_gives_file_line_and_cause(text, line, cause):
    with pytest.raises(RuleError) as caught:
        read_rules(text, "house.rules")
    assert str(caught.value).startswith(f"house.rules, line {line}: ")
    assert cause in str(caught.value)


def test_a_newer_format():
    with pytest.raises(
        ModelError, match="house.rules, line 1: this release reads rules up to format 2. Upgrade"
    ):
        read_rules("FORMAT 3", "house.rules")


@pytest.fixture
def with_rules(simplify, tmp_path):
    def run(rules, text, *, engine="sdig", encoding="utf-8", **config):
        path = tmp_path / "house.rules"
        path.write_bytes(rules.encode(encoding))
        return simplify(engine, text, rule_files=[str(path)], **config)

    return run


@pytest.mark.parametrize("engine", ["sdig", "combined"])
def test_a_users_substitution_is_inflected_and_goes_before_the_bundled_one(with_rules, engine):
    rules = SWAP.format("get", "purchase", "get") + SWAP.format("child", "infant", "child")
    result = with_rules(rules, "The nurse purchased a toy for an infant. She had two infants.", engine=engine)
    assert result.text == "The nurse got a toy for a child. She had two children."
    assert {rule for edit in result.edits for rule in edit.rules} == {"get", "child"}


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_encodings_and_line_endings(with_rules, encoding):
    rules = SWAP.format("café", "bistro", "café").replace("\n", "\r\n")
    assert with_rules(rules, "We found a bistro.", encoding=encoding).text == "We found a café."


def test_a_word_list_may_be_written_with_capitals(with_rules):
    rules = "RULE no-lead\n DELETE advmod(?verb, ?lead[Basically])"
    source = doc(
        "Basically/RB/advmod/fixed , we/PRP/nsubj/fixed fixed/VBD the/DT/det/pump pump/NN/dobj/fixed ."
    )
    assert with_rules(rules, source, mode="concise").text == "We fixed the pump."


def test_a_file_that_cannot_be_read(with_rules, simplify, tmp_path):
    with pytest.raises(SimplifyError, match="house.rules, line 3: this is not UTF-8 text"):
        with_rules(SWAP.format("cafe", "bistro", "café"), "It rained.", encoding="cp1252")
    with pytest.raises(SimplifyError, match="Cannot read the rule file .*gone.rules.*Correct rule_files"):
        simplify("sdig", "It rained.", rule_files=[str(tmp_path / "gone.rules")])


def test_a_mistake_reaches_the_user_of_the_component(with_rules):
    with pytest.raises(SimplifyError, match=r"house\.rules, line 2: DROP is no keyword"):
        with_rules("RULE a\nDROP it", "It rained.")


def test_a_users_deletion_needs_concise_mode(with_rules):
    rules = "RULE no-hereby\n DELETE advmod(?verb, ?word[hereby])"
    text = "We hereby give you the keys to the house."
    assert with_rules(rules, text).text == text
    assert with_rules(rules, text, mode="concise").text == "We give you the keys to the house."


def test_a_users_split_needs_no_judge(with_rules):
    rules = """RULE or-else
        DELETE conj_or(?first, ?verb)
        WHERE  clause(?verb)
        INSERT cc(?verb, ?link[or else])
        ORDER  ?verb: ^ ?link
        SPLIT  ?verb AFTER"""
    result = with_rules(rules, "You can pay at the front desk, or we can send the bill to your home.")
    assert result.text == "You can pay at the front desk. Or else we can send the bill to your home."
    assert {(edit.kinds, edit.rules) for edit in result.edits} == {(("split",), ("or-else",))}


@pytest.mark.parametrize(
    ("rules", "text"),
    [
        ("RULE no-not\n DELETE neg(?verb, ?not)", "We did not pay the bill for the roof."),
        ("RULE no-verb\n DELETE root(?top, ?verb)", "We paid the bill for the roof."),
        (SWAP.format("name", "baker", "cook"), "We met Tom Baker on Monday."),
        (SWAP.format("quoted", "bistro", "cafe"), 'She wrote, "We found a bistro."'),
    ],
    ids=["negation", "main verb", "name", "quotation"],
)
def test_the_invariants_bind_a_users_rule(with_rules, rules, text):
    result = with_rules(
        rules, text, mode="concise", operations=["substitute" if "MOVE" in rules else "delete"]
    )
    assert (result.text, result.sentences[0].skipped) == (text, None)


def test_rules_that_undo_each_other_end(with_rules):
    turn = "RULE {}\n DELETE advmod(?verb, ?word[quickly])\n INSERT advmod(?verb, ?word)\n ORDER ?verb: {}\n"
    rules = turn.format("before", "?word ?verb") + turn.format("after", "?verb ?word")
    source = doc("The/DT/det/ice ice/NN/nsubj/melted melted/VBD quickly/RB/advmod/melted .")
    assert with_rules(rules, source).text == "The ice quickly melted."


@pytest.mark.parametrize("engine", ["sdig", "combined"])
def test_disabled_rules(simplify, engine):
    assert simplify(engine, BRIDGE, disabled_rules=["relative-*"]).text == BRIDGE.replace(
        "purchased", "bought"
    )
    text = simplify(engine, BRIDGE, disabled_rules=["plain:purchase>*", "relative-this"]).text
    assert text == BRIDGE.replace(", which", ". The bridge")
    with pytest.raises(SimplifyError, match="No rule is named 'relativ'"):
        simplify(engine, BRIDGE, disabled_rules=["relativ"])


def test_only_rules_that_may_match_are_tried(parse):
    words = [f"w{'abcdefghij'[n // 10]}{'abcdefghij'[n % 10]}" for n in range(100)] + ["bridge"]
    index = Grammar([read_file("".join(SWAP.format(word, word, "thing") for word in words), "many.rules")])
    assert [rule.name for rule in index.likely(collapse(read_sentence(parse(BRIDGE)[:])))] == ["bridge"]


OR = """RULE or
    DELETE conj_or(?first, ?verb)
    WHERE  clause(?verb)
    INSERT cc(?verb, ?link[or])
    ORDER  ?verb: ^ ?link
    SPLIT  ?verb AFTER"""


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            "You can collect the parcel at the depot, or we can bring it to your door.",
            "You can collect the parcel at the depot. Or we can bring it to your door.",
        ),
        ("Nobody claimed that the road was shut or the bus had broken down.", None),
        ("She said that the road was shut or the bus had broken down.", None),
        ("Either the road was shut all day or the bus had broken down.", None),
    ],
)
def test_a_users_split_keeps_force(with_rules, text, expected):
    assert with_rules(OR, text, engine="combined", operations=["split"]).text == (expected or text)


def test_a_swap_in_the_short_form(with_rules):
    rules = "$sums = fee|rent\ntender/V > pay : +obj=$sums\nin due course > soon"
    result = with_rules(rules, "The buyer tendered the fee in due course. She tendered her letter.")
    assert result.text == "The buyer paid the fee soon. She tendered her letter."
    assert [(edit.rules, edit.confidence) for edit in result.edits] == [
        (("swap:tender>pay",), None),
        (("swap:in due course>soon",), None),
    ]


def test_an_exception_holds_only_while_the_guard_is_on(with_rules):
    rules = SWAP.format("pay", "tender", "pay") + "  NEVER denied: neg(?old, ?not)\n"
    text = "The buyer did not tender the fee."
    assert with_rules(rules, text).text == text
    assert with_rules(rules, "The buyer did tender the fee.").text == "The buyer did pay the fee."
    assert with_rules(rules, text, guard=False, word_list=False).text == "The buyer did not pay the fee."


def test_a_rule_whose_matches_explode_is_named(with_rules):
    rules = "RULE wild\n DELETE *(?a, ?b) *(?c, ?d) *(?e, ?f) *(?g, ?h)\n INSERT *(?a, ?b)\n"
    with pytest.raises(SimplifyError, match=r"house\.rules, line 1: rule wild matches more than 200 times"):
        with_rules(rules, BRIDGE)
    with pytest.raises(SimplifyError, match="rule wild needs more than 20,000 steps"):
        with_rules(
            rules + " MATCH csubj(?h, ?none)",
            f"{BRIDGE[:-1]} and stood for many more years after that.",
            n_best=2,
        )
