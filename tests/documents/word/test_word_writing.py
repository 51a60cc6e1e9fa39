import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from word_files import (
    BODY,
    BOLD,
    DELETED,
    ITALIC,
    NOTE_MARK,
    PICTURE,
    RAISED,
    W,
    commented,
    control,
    docx,
    field,
    flat,
    inserted,
    link,
    paragraph,
    passages,
    run,
    sketch,
    structure,
    table,
    tree,
    unzipped,
)

from spacy_simplify.documents.batches.rewriting import BLOCKED, rewrite_passages
from spacy_simplify.documents.formats.restoring import Restorer
from spacy_simplify.documents.formats.word.writing import edited_word_file
from spacy_simplify.errors import SimplifyError
from spacy_simplify.syntax.edits import Edit, apply_edits

SWAP, SPLIT = {"utilized": "used"}, {", which": ". It"}
ACTIVE = {"It was": "A big wave", "by a big wave": "it"}


def write(content, edits, tracked=False):
    return edited_word_file(content, edits, "a.docx", track_changes=tracked)


def edits_of(nlp, content):
    (rewrite,) = rewrite_passages(nlp, passages(content))
    return rewrite.edits


@pytest.mark.parametrize(
    ("content", "script", "expected"),
    [
        (["We uti", "liz", "ed it."], SWAP, "We used it."),
        (["We ", run("utilized", BOLD), " it."], SWAP, "We *used* it."),
        ([run("We util", ITALIC), "ized it."], SWAP, "_We used_ it."),
        (["We uti", '<w:bookmarkStart w:id="0" w:name="_GoBack"/>', "lized it."], SWAP, "We used it."),
        (["We ", control(run("utilized")), " it."], SWAP, "We used it."),
        ([run("The pier,", BOLD), " which is old and weak."], SPLIT, "*The pier*. It is old and weak."),
        ([run("The pier, which is old.", ITALIC)], SPLIT, "_The pier. It is old._"),
        (["The ", link("pier"), NOTE_MARK, ", which is old."], SPLIT, "The pier. It is old."),
        (["It was cut by a ", run("big", BOLD), " wave."], ACTIVE, "A *big* wave cut it."),
        (["We utilized it."], {"utilized": "<b>R&D</b>"}, "We <b>R&D</b> it."),
    ],
)
def test_new_words_get_the_right_formatting(scripted, content, script, expected):
    source = docx(paragraph(*content))
    edits = edits_of(scripted(script), source)
    assert sketch(tree(write(source, edits))) == expected
    assert sketch(tree(write(source, edits, True), decision="accept")) == expected


def test_a_swap_keeps_the_runs_the_comment_and_the_other_parts(scripted):
    source = docx(paragraph("We ", commented(run("uti") + run("lized")), " it."))
    result = write(source, edits_of(scripted(), source))
    assert [one.tag for one in tree(result).iter()] == [one.tag for one in tree(source).iter()]
    assert tree(result).find(f".//{W}commentRangeStart").getnext().findtext(W + "t") == "used"
    assert unzipped(result) | {BODY: b""} == unzipped(source) | {BODY: b""}


@pytest.mark.parametrize(
    ("content", "script"),
    [
        (["See ", link("the utilized pier"), "."], SWAP),
        (["See ", field("REF a", "the utilized pier"), "."], SWAP),
        (["It was cut by ", link("a big wave"), "."], ACTIVE),
        (["It was cut by ", commented(run("a big wave")), "."], ACTIVE),
        (["The pier,", NOTE_MARK, " which is old."], SPLIT),
        (["The pier, ", DELETED, "which is old."], SPLIT),
        ([field("MERGEFIELD A", "«A»"), " came, and went."], {", and": ". [field]"}),
        (["Ten m", run("2", RAISED), " fell, and sank."], {", and": ". Ten m2"}),
    ],
)
def test_what_cannot_move_or_be_copied_blocks_only_its_sentence(scripted, content, script):
    source = docx(paragraph("Work commenced. ", *content))
    (rewrite,) = rewrite_passages(scripted(script | {"commenced": "began"}), passages(source))
    assert [edit.replacement for edit in rewrite.edits] == ["began"]
    assert BLOCKED in [skip.reason for skip in rewrite.skips]


def test_a_revision_shows_the_old_word_and_then_the_new(scripted):
    source = docx(paragraph(inserted("Then"), " we uti", run("lized", BOLD), DELETED, " it."))
    revisions = list(tree(write(source, edits_of(scripted(), source), True)).iter(W + "ins", W + "del"))
    ours = [one for one in revisions if one.get(W + "author") == "spacy-simplify (rule for utilized)"]
    assert [(one.tag, "".join(one.itertext())) for one in ours] == [
        (W + "del", "uti"),
        (W + "del", "lized"),
        (W + "ins", "used"),
    ]
    assert len({one.get(W + "id") for one in revisions} - {"3"}) == len(revisions) == 5


def test_a_character_that_word_cannot_hold_is_refused():
    with pytest.raises(SimplifyError, match=r"Cannot write '\\x07' to a.docx"):
        write(docx(paragraph("Go.")), [Edit(0, 2, "\a", (), ())])


RUNS = st.builds(
    run, st.sampled_from(["sea", " wall ", ", ", "é&", ". A"]), st.sampled_from(["", BOLD, ITALIC])
)
OTHERS = st.sampled_from(
    [
        link("map"),
        NOTE_MARK,
        PICTURE,
        DELETED,
        inserted("new"),
        field("PAGE", "7"),
        field("MERGEFIELD A", "«A»"),
        commented(run("tide")),
        control(run("crew")),
        control(link("map")),
        control(run("Click."), "<w:showingPlcHdr/>"),
        '<w:bookmarkStart w:id="5" w:name="b"/>',
        '<w:proofErr w:type="spellEnd"/>',
        '<w:r w:rsidR="01"><w:rPr><w:b/></w:rPr><w:t>up</w:t><w:tab/><w:t>down</w:t><w:sym/><w:sym/></w:r>',
        "<w:r><w:t>pi</w:t><w:lastRenderedPageBreak/><w:t>er</w:t></w:r>",
    ]
)
PARAGRAPHS = st.lists(RUNS | OTHERS, max_size=7).map(lambda content: paragraph(*content))
DOCUMENTS = st.lists(PARAGRAPHS | PARAGRAPHS.map(table), min_size=1, max_size=3).map(lambda own: docx(*own))


@st.composite
def edited(draw):
    """A document, with edits at any place where the reader allows them."""
    source = draw(DOCUMENTS)
    (passage,) = passages(source)
    restorer, edits, end = Restorer(passage), [], 0
    for gap, length in draw(
        st.lists(st.tuples(st.integers(0, 5), st.integers(0, 6)), min_size=2, max_size=8)
    ):
        start, end = end + gap, end + gap + length
        edit = Edit(start, end, draw(st.sampled_from(["", "x", " wall x ", ". Sea <"])), (), ("rule",))
        if passage.text and end <= len(passage.text) and (length or edit.replacement):
            if restorer.restore(*_paragraph_at(passage.text, start), [edit]) is not None:
                edits.append(edit)
    return source, restorer.restore(0, 0, edits)


def _paragraph_at(text, position):
    return text.rfind("\n", 0, position) + 1, (text + "\n").find("\n", position)


@settings(max_examples=30, derandomize=True, deadline=None)
@given(DOCUMENTS, st.booleans())
def test_no_edits_give_back_the_same_bytes(source, tracked):
    assert write(source, [], tracked) == source


@settings(max_examples=150, derandomize=True, deadline=None)
@given(edited())
def test_edits_change_only_text_and_revisions_hold_both_versions(case):
    source, edits = case
    plain, tracked = write(source, edits), write(source, edits, True)
    assert structure(tree(plain)) == structure(tree(source))
    assert _words(passages(plain)[0].raw) == _words(apply_edits(passages(source)[0].raw, edits))
    assert flat(tree(tracked, decision="reject")) == flat(tree(source))
    accepted = tree(tracked, decision="accept")
    assert structure(accepted) == structure(tree(source))
    assert _without_marks(accepted) == _without_marks(tree(plain))
    assert tracked == write(source, edits, True)


def _words(raw):
    return raw.replace("\ufffc", "")


def _without_marks(root):
    """A mark within a word that was replaced may stand on either side of the new word."""
    marks = ("bookmarkStart", "proofErr", "lastRenderedPageBreak", "commentRangeStart", "commentRangeEnd")
    for mark in list(root.iter(*(W + name for name in (*marks, "commentReference")))):
        mark.getparent().remove(mark)
    return flat(root)
