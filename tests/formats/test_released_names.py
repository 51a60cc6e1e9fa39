"""Names that have moved are still found where they were released."""

from spacy_simplify.selection.guard import coordination, juxtaposition, participles


def test_moved_names_keep_their_old_homes():
    assert coordination.juxtaposed is juxtaposition.juxtaposed
    assert coordination.LONG_DASHES == ("–", "—", "--")
    assert "namely" in participles.FOCUSING
