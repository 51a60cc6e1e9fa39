"""What counts as a difference between two wordings."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from spacy_simplify import SimplifyError, compare


def found(source, edited, **options):
    return [
        (one.kind, one.source and one.source.text, one.edited and one.edited.text)
        for one in compare(source, edited, **options).differences
    ]


@pytest.mark.parametrize(
    ("sentence", "kind", "old", "new"),
    [
        ("Take {} mg with water.", "number", "5", "50"),
        ("Take {} mg with water.", "number", "0.5", "5"),
        ("Take {} tablets with water.", "number", "two", "3"),
        ("Take it {} a day.", "number", "twice", "three"),
        ("Store it at {} degrees.", "number", "-20", "20"),
        ("Wait {} 4 hours between doses.", "number", "at least", "at most"),
        ("Take {} 4 tablets a day.", "number", "no more than", None),
        ("Take 5 {} with water.", "unit", "mg", "mcg"),
        ("Reply within 14 {}.", "unit", "days", "weeks"),
        ("The fee is {}40 a year.", "unit", "£", "$"),
        ("Reply by 3 {} 2025.", "date", "March", "May"),
        ("The office is shut on {}.", "date", "Monday", "Tuesday"),
        ("The rule ends {} for all tenants.", "date", "3 March 2025", None),
        ("Send the form to the {} office.", "name", "Leeds", "Bristol"),
        ("Send the form to the {} office.", "name", "North Yorkshire", None),
        ("Do {} take it with milk.", "negation", "not", None),
        ("The contract is {} void.", "negation", None, "not"),
        ("Tenants who are {} to pay get help.", "negation", "unable", None),
        ("You {} tell us about changes.", "modal", "must", "may"),
        ("You {} tell us about changes.", "modal", "should", "must"),
        ("The tenant {} pay the rent.", "modal", "shall", None),
        ("It {} cause a rash.", "modal", "may", "will"),
        ("We pay the grant {} you own a home.", "condition", "unless", "if"),
        ("Take the dose {} you eat lunch.", "condition", "before", "after"),
    ],
)
def test_a_fact_that_differs_is_found(sentence, kind, old, new):
    source, edited = (sentence.format(word or "").replace("  ", " ") for word in (old, new))
    assert found(source, edited) == [(kind, old, new)]


@pytest.mark.parametrize(
    ("source", "edited"),
    [
        ("Take five tablets.", "Take 5 tablets."),
        ("Take 5mg twice daily.", "Take 5 milligrams two times a day."),
        ("It costs $1,500.00.", "It costs one thousand five hundred dollars."),
        ("It rose by 20%.", "It rose by twenty per cent."),
        ("Rate it from 0 five times.", "Rate it from zero, 5 times."),
        ("Reply by March 3rd, 2025.", "Reply by 3 March 2025."),
        ("You must be at least 18 to apply.", "You must be 18 or older to apply."),
        ("You are required to reply.", "You must reply."),
        ("The tenant shall not sublet the flat.", "The tenant must not sublet the flat."),
        ("This section shall not apply to farms.", "This section does not apply to farms."),
        ("We are unable to pay you.", "We can't pay you."),
        ("If the tenant fails to pay, we write.", "If the tenant does not pay, we write."),
        ("The form is unavailable online.", "The form is not available online."),
        ("In the event that you move, write to us.", "If you move, write to us."),
        (
            "If you have moved house lately, write to us.",
            "You may have moved house lately. If so, write to us.",
        ),
        (
            "The bank must reply in writing within a week.",
            "The bank must reply within a week. It must do so in writing.",
        ),
        (
            "Bring a passport, a bill or 2 payslips.",
            "Bring:\n\n1. a passport,\n2. a bill, or\n3. 2 payslips.",
        ),
        ("The hall is shut. The pool has 4 lanes.", "The pool has 4 lanes. The hall is shut."),
        (
            "The hall opened in 1990. It seats 400 people.",
            "The hall, which opened in 1990, seats 400 people.",
        ),
        ("", ""),
    ],
)
def test_another_wording_is_no_difference(source, edited):
    assert found(source, edited) == []


def test_a_lost_prefix_is_a_lost_negation():
    assert found("The water is unsafe to drink.", "The water is safe to drink.") == [
        ("negation", "unsafe", None)
    ]


def test_numbers_that_trade_places_have_both_changed():
    dose = "Give {} mg to children in the morning. Give {} mg to adults at night."
    assert found(dose.format(5, 10), dose.format(10, 5)) == [("number", "5", "10"), ("number", "10", "5")]


def test_a_sentence_without_a_counterpart_is_found_on_either_side():
    first, middle, last = "Shake the bottle well.", "Keep children away from open windows.", "Store it cold."
    longer, shorter = f"{first} {middle} {last}", f"Shake the bottle. {last}"
    assert found(longer, shorter) == [("sentence", middle, None)]
    assert found(shorter, longer) == [("sentence", None, middle)]
    assert found(first, "") == [("sentence", first, None)]


def test_a_lost_item_of_a_list_is_found():
    source = "Bring these:\n\n- your passport\n- a bill\n- a photo\n"
    assert found(source, source.replace("- a bill\n", "")) == [("sentence", "a bill", None)]
    assert found("Bring your passport, a bill and a photo.", source) == []


def test_headings_and_cells_may_be_reworded_but_keep_their_facts():
    page = "# {}\n\nRead this first.\n\n| Age | Dose |\n|---|---|\n| Child | {} mg |\n"
    source = page.format("Dosage Information", 5)
    assert found(source, page.format("How Much Can You Take", 5), input_format="markdown") == []
    assert found(source, page.format("Doses", 50), input_format="markdown") == [("number", "5", "50")]


def test_offsets_count_in_the_texts_as_given(parse):
    source, edited = (
        '<h1 id="p7">Fees</h1><p>Pay <b>now</b> &amp; save £40.</p>',
        "<p>Pay now &amp; save £45.</p>",
    )
    (one,) = compare(source, edited, input_format="html").differences
    assert source[one.source.start_char : one.source.end_char] == "40"
    assert edited[one.edited.start_char : one.edited.end_char] == "45"
    assert found(parse("Pay £40."), parse("Pay £45.")[:]) == [("number", "40", "45")]


def test_the_grades_are_given():
    check = compare("Utilisation necessitates authorisation.", "Ask us first.")
    assert check.grade_before > 20 > 0 > check.grade_after
    assert compare("", "").grade_before is None


def test_what_cannot_be_compared_is_refused():
    with pytest.raises(SimplifyError, match="is a bytes"):
        compare(b"Pay.", "Pay.")
    with pytest.raises(SimplifyError, match="reads docx"):
        compare("Pay.", "Pay.", input_format="docx")
    with pytest.raises(SimplifyError, match="over 10,000 characters"):
        compare("Pay " + "17 or " * 2000 + "1.", "Pay " + "17 or " * 2000 + "2.")


WORDS = "0 5 1/2 five dozen hundred and mg per May not if Leeds must at least $ . , - ½ ² <b> # | \n".split(
    " "
)
texts = st.lists(st.sampled_from(WORDS) | st.text(max_size=3), max_size=25).map(" ".join)


@given(texts, texts, st.sampled_from(["text", "markdown", "html"]))
def test_any_two_texts_give_places_inside_them_and_a_text_agrees_with_itself(source, edited, form):
    assert found(source, source, input_format=form) == []
    for one in compare(source, edited, input_format=form).differences:
        for text, mention in ((source, one.source), (edited, one.edited)):
            assert mention is None or 0 <= mention.start_char <= mention.end_char <= len(text)
