import pytest

from spacy_simplify.documents.checking.acronyms import explained_acronyms, find_acronyms


def test_what_is_an_acronym():
    text = (
        "WARNING: you MUST ask the DWP, two GPs or the FBI. Henry VIII saw README.md, MAX_GP and the "
        "B-52 on TV. THE GPL IS PROVIDED AS IS."
    )
    assert [match[1] for match in find_acronyms(text)] == ["DWP", "GP"]


@pytest.mark.parametrize(
    "text",
    [
        "See a general practitioner (GP).",
        "See general practitioners (“GPs”).",
        "See a GP (general practitioner).",
        "**GP**: a general practitioner",
        "GP stands for general practitioner.",
        "See a general practitioner, or GP.",
        "See Your General\nPractitioner",
        '<abbr title="doctor">GP</abbr>',
    ],
)
def test_ways_to_spell_one_out(text):
    assert "GP" in explained_acronyms(text)


@pytest.mark.parametrize("text", ["See a GP (see page 4).", "A good GP gives pills.", "Go (the GP is in)."])
def test_mere_uses(text):
    assert "GP" not in explained_acronyms(text)
