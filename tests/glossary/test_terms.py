"""What a glossary and the `protect` settings do to a text."""

import pickle
import shutil

import pytest
import spacy

import spacy_simplify
from spacy_simplify import SimplifyError

TABLE = """term,replace,explain
physician,medic,
attending physician,,
beneficiary,person who is paid,
domicile,address,
power of attorney,letter of authority,
remit,send,
be in receipt of,get,
GP,family doctor,
IT,computing,
Lessee,Tenant,
benefit,payment,
fee,service fee,
and/or,or,
purchase,order,
medication,,
minor,young person,
child,kid,
reimburse,pay back,
per annum,a year,
appendix,annex,
excess,,The part that you pay.
premium,price,what you pay each month
"""


@pytest.fixture(scope="module")
def table(tmp_path_factory):
    path = tmp_path_factory.mktemp("glossary") / "terms.csv"
    path.write_text(TABLE)
    return str(path)


@pytest.fixture
def plain(simplify, table):
    return lambda text, **config: simplify("combined", text, glossary=table, **config)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Physicians see the physician's notes.", "Medics see the medic's notes."),
        ("Give a domicile.", "Give an address."),
        ("We told the beneficiaries.", "We told the people who are paid."),
        ("They hold two powers of\nattorney.", "They hold two letters\nof authority."),
        ("She remitted it, and he remits it too.", "She sent it, and he sends it too."),
        ("We keep the children's toys.", "We keep the kids' toys."),
        ("We keep the minors' notes.", "We keep the young people's notes."),
        ("We reimbursed you $500 per annum.", "We paid you back $500 a year."),
        ("Read the appendices.", "Read the annexes."),
        ("We are remitting it.", "We are sending it."),
        ("He was in receipt of a grant.", "He got a grant."),
        ("Ask a GP, as GPs know.", "Ask a family doctor, as family doctors know."),
        ("We teach IT, and it helps.", "We teach computing, and it helps."),
        ("The lessee pays, and the Lessee signs.", "The tenant pays, and the Tenant signs."),
        ("You will benefit from the benefit.", "You will benefit from the payment."),
        ("Pay the service fee and the fee.", "Pay the service fee and the service fee."),
        ("Bring tea and/or milk.", "Bring tea or milk."),
        ("We purchased the medications.", "We ordered the medications."),
        ("The attending physician came.", "The attending physician came."),
        ("She wrote to the Royal College of Physicians.", "She wrote to the Royal College of Physicians."),
        ('He said, "Call a physician."', 'He said, "Call a physician."'),
        ("A list of physicians", "A list of medics"),
        ("CALL A PHYSICIAN NOW.", "CALL A MEDIC NOW."),
    ],
)
def test_a_term_is_replaced_in_its_form(plain, text, expected):
    assert plain(text).text == expected


def test_a_term_is_explained_once_and_not_again_on_a_second_run(plain):
    text = "Your excess is low. Pay the premium and the excess. Premiums may rise."
    result = plain(text)
    assert result.text == (
        "Your excess (the part that you pay) is low. Pay the price (what you pay each month) and the excess. "
        "Prices may rise."
    )
    assert plain(result.text).text == result.text
    assert result.apply(reject=[edit.change for edit in result.edits if "explain" in edit.rules[0]]) == (
        "Your excess is low. Pay the price and the excess. Prices may rise."
    )


def test_an_explanation_waits_for_a_use_outside_a_quotation(plain):
    text = 'It says "no excess applies". The excess is nil.'
    assert plain(text).text == text.replace("The excess", "The excess (the part that you pay)")


def test_an_explanation_is_not_repeated_or_lost_by_a_split(plain):
    text = "The annual excess, which was set by the board in the spring, rose sharply in the autumn."
    assert plain(text, min_confidence=0.0).text.count("(the part that you pay)") == 1


@pytest.mark.parametrize("config", [{"target_grade": 18.0}, {"guard": False}, {"min_confidence": 1.0}])
def test_a_replacement_is_made_whatever_the_settings(plain, config):
    assert "medic " in plain("The physician came.", **config).text


def test_every_engine_takes_a_glossary(simplify, engine, table):
    assert "an address" in simplify(engine, "The form asks for a domicile.", glossary=table).text


def test_a_rejected_replacement_lets_no_bundled_swap_in(simplifier, parse, table):
    pipe = simplifier("combined", glossary=table)
    result = pipe.simplify(
        parse("We purchased a van."), verdict=lambda offer: not offer.rule.startswith("glossary:")
    )
    assert result.text == "We purchased a van."


def test_a_saved_pipeline_carries_its_glossary_until_it_is_given_another(table, tmp_path):
    path, text = shutil.copy(table, tmp_path / "own.csv"), "We purchased a van."
    spacy_simplify.load(glossary=path, protect_patterns=[r"\$\{\w+\}|x$"]).to_disk(tmp_path / "saved")
    path.unlink()
    nlp = spacy.load(tmp_path / "saved")
    assert nlp(text)._.simplified == "We ordered a van."
    pipe = pickle.loads(pickle.dumps(nlp.get_pipe("simplifier")))
    assert pipe.simplify(nlp(text)).text == "We ordered a van."
    assert spacy_simplify.load(nlp, target_grade=12)(text)._.simplified == "We ordered a van."
    path.write_text("term,replace\npurchase,get\n")
    assert spacy_simplify.load(nlp, glossary=path)(text)._.simplified == "We got a van."


def test_protect_covers_plurals_and_capitals(simplify):
    text = "The physicians purchased the medications."
    assert simplify("combined", text, protect=["physician", "Medication"]).text == (
        "The physicians bought the medications."
    )


def test_labels_and_patterns_protect(simplify, parser):
    doc = parser("We purchased 300 vans.")
    doc.ents = [spacy.tokens.Span(doc, 1, 3, "DEAL")]
    assert simplify("combined", doc, protect_labels=["OTHER"]).text == "We bought 300 vans."
    assert simplify("combined", doc, protect_labels=["DEAL"]).text == doc.text
    assert simplify("combined", doc, protect_patterns=[r"pur\w+", "z*"]).text == doc.text


@pytest.mark.parametrize(
    ("config", "message"),
    [({"protect_patterns": ["(a"]}, "no regular expression"), ({"protect_labels": "ORG"}, "list")],
)
def test_a_bad_setting_is_refused(config, message):
    with pytest.raises(SimplifyError, match=message):
        spacy_simplify.load(spacy.blank("en"), **config)
