import pytest

from spacy_simplify.lexicon.inflection import base_form, finite_form, indefinite_article, inflect

FORMS = """buy VBD bought, buy VBZ buys, go VBN gone, go VBZ goes, begin VBD began, begin VBN begun,
    begin VBG beginning, stop VBD stopped, try VBD tried, try VBZ tries, use VBG using, see VBG seeing,
    die VBG dying, agree VBD agreed, have VBZ has, show VBN shown, get VBD got, put VBD put,
    reach VBZ reaches, note VBG noting, bite VBG biting, sing VBG singing,
    child NNS children, box NNS boxes, city NNS cities, day NNS days, knife NNS knives, woman NNS women,
    sheep NNS sheep, foot NNS feet, big JJR bigger, easy JJS easiest, good JJR better, large JJR larger"""


@pytest.mark.parametrize(("lemma", "tag", "form"), [row.split() for row in FORMS.split(",")])
def test_a_form_and_back(lemma, tag, form):
    assert inflect(lemma, tag) == form
    assert base_form(form, tag) == lemma


def test_an_unknown_word_follows_the_spelling_rules():
    assert [inflect("blorfy", tag) for tag in ("VB", "VBZ", "VBD")] == ["blorfy", "blorfies", "blorfied"]


@pytest.mark.parametrize(
    ("lemma", "past", "plural", "first_person", "form"),
    [
        ("be", False, False, False, "is"),
        ("be", False, False, True, "am"),
        ("be", False, True, False, "are"),
        ("be", True, False, True, "was"),
        ("be", True, True, False, "were"),
        ("have", False, False, False, "has"),
        ("do", False, False, True, "do"),
        ("run", True, True, False, "ran"),
    ],
)
def test_agreement(lemma, past, plural, first_person, form):
    assert finite_form(lemma, past=past, plural=plural, first_person=first_person) == form


ARTICLES = """an apple, a pear, an hour, a house, an honest, a useful, an unusual, a unit, an unimportant,
    a European, a one-off, an onion, an FBI, a UN, a NATO, an X-ray, an 8, an 11, a 110, an 1860, an urgent"""


@pytest.mark.parametrize(("article", "word"), [row.split() for row in ARTICLES.split(",")])
def test_the_article_goes_by_sound(article, word):
    assert indefinite_article(word) == article


def test_a_rare_verb_in_ate_keeps_its_e():
    assert [base_form(form, "VBG") for form in ("emanating", "eating", "treating")] == [
        "emanate",
        "eat",
        "treat",
    ]
