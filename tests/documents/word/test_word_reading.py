import pytest
from word_files import (
    BODY,
    BOLD,
    DELETED,
    MAIN,
    NOTE_MARK,
    PICTURE,
    RAISED,
    commented,
    control,
    docx,
    field,
    field_start,
    inserted,
    link,
    mark,
    members,
    paragraph,
    passages,
    prose,
    run,
    table,
    zipped,
)

from spacy_simplify.documents.batches.rewriting import rewrite_passages
from spacy_simplify.documents.formats.records import document_records

PLACEHOLDER = "<w:showingPlcHdr/>"
BOX = f"<w:txbxContent>{paragraph('We utilized a box.')}</w:txbxContent>"
TEXT_BOX = (
    f"<w:r><mc:AlternateContent><mc:Choice>{BOX}</mc:Choice>"
    f"<mc:Fallback>{BOX}</mc:Fallback></mc:AlternateContent></w:r>"
)


def test_the_body_tables_lists_and_footnotes_are_prose():
    item = f'<w:p><w:pPr><w:numPr><w:numId w:val="1"/></w:numPr></w:pPr>{run("Tie up.")}</w:p>'
    content = docx(
        paragraph("The pier", style="Kop1"),
        paragraph("It fell.", NOTE_MARK),
        table(paragraph("High tide"), table(paragraph("Low tide"))),
        item,
        note=paragraph("<w:r><w:footnoteRef/></w:r>", " In March."),
    )
    assert prose(content) == "It fell.\n\nHigh tide\n\nLow tide\n\nTie up.\n\nIn March."


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (["We uti", '<w:proofErr w:type="spellStart"/>', run("li", BOLD), "zed it."], "We utilized it."),
        (["We uti<", '<w:bookmarkStart w:id="0"/>', "&  it. "], "We uti<& it."),
        (["We uti", "<w:r><w:softHyphen/></w:r>", "lized it."], "We utilized it."),
        (["See ", link("the map"), PICTURE, "."], "See the map."),
        (["We ", DELETED, inserted("took"), " it."], "We took it."),
        (["We ", commented(run("took")), " it."], "We took it."),
        (["See ", field("REF top", "Table 2"), "."], "See Table 2."),
        (["Dear ", field(" MERGEFIELD Name ", "«Name»"), ", go."], "Dear [field], go."),
        (["Dear ", f'<w:fldSimple w:instr="mergefield A">{run("«A»")}</w:fldSimple>', "."], "Dear [field]."),
        (["Go ", mark("begin"), field("MERGEFIELD A", "a"), mark("separate"), "on", mark("end")], "Go on"),
        (["Ask ", control(run("Click here."), PLACEHOLDER), " now."], "Ask [field] now."),
        (["Ask ", run("Click here.", '<w:rStyle w:val="Hint"/>'), " now."], "Ask [field] now."),
        (["Ask ", control(run("the crew")), " now."], "Ask the crew now."),
        (["It ", run("never ", "<w:vanish/>"), run("fell.", '<w:vanish w:val="0"/>')], "It fell."),
        (["It fell.", run("12", RAISED), " On the 1", run("st", RAISED), "."], "It fell. On the 1st."),
        (["1.", "<w:r><w:tab/></w:r>", "Go", "<w:r><w:br/></w:r>", "Stop"], "1.\n\nGo\n\nStop"),
        (["(a) Go to", "<w:r><w:br/></w:r>", "the pier."], "Go to the pier."),
        (["A co", "<w:r><w:noBreakHyphen/></w:r>", "op."], "A co-op."),
    ],
)
def test_what_the_parser_is_shown(content, expected):
    assert prose(docx(paragraph(*content))) == expected


@pytest.mark.parametrize(
    "block",
    [
        paragraph("How the pier is utilized", style="Kop1"),
        paragraph("It is utilized. 4", style="Verzeichnis1"),
        paragraph("utilized = True", style="Src"),
        paragraph(run("utilized = True", '<w:rFonts w:ascii="Consolas"/>')),
        paragraph(field("MERGEFIELD Terms", "«Terms utilized»")),
        control(paragraph("Say what is utilized."), PLACEHOLDER),
        paragraph(field_start("TOC"), "One 1") + paragraph(link("Two 2")) + paragraph(mark("end")),
    ],
)
def test_what_is_not_prose(block):
    assert prose(docx(paragraph("Before."), block, paragraph("After."))) == "Before.\n\nAfter."


def test_a_clause_in_a_headings_style_and_a_typescript_are_prose():
    assert prose(docx(paragraph("The buyer shall pay.", style="Kop1"))) == "The buyer shall pay."
    assert prose(docx(paragraph(run("It fell.", '<w:rFonts w:ascii="Courier New"/>')))) == "It fell."


@pytest.mark.parametrize(
    ("block", "text", "reason"),
    [
        (paragraph(TEXT_BOX), "We utilized a box.", "a text box"),
        (paragraph(inserted("We utilized it.")), "We utilized it.", "an existing revision"),
        (paragraph(run("We utilized it.", "<w:rPrChange/>")), "We utilized it.", "an existing revision"),
        (paragraph(link("We utilized it.")), "We utilized it.", "a link"),
        (
            paragraph(field_start("IF"), "We utilized it.") + paragraph(mark("end")),
            "We utilized it.",
            "a field",
        ),
        (
            control(paragraph("We utilized it."), '<w:lock w:val="sdtContentLocked"/>'),
            "We utilized it.",
            "a locked or bound content control",
        ),
    ],
)
def test_prose_that_is_left_alone_is_scored_and_listed(scripted, block, text, reason):
    (passage,) = passages(docx(block, paragraph("They utilized more.")))
    (rewrite,) = rewrite_passages(scripted(), [passage])
    assert passage.text == f"{text}\n\nThey utilized more."
    assert (text, reason) in [(passage.raw[s.start_char : s.end_char], s.reason) for s in rewrite.skips]
    assert [edit.start_char for edit in rewrite.edits] == [passage.raw.rindex("utilized")]


def test_a_line_is_a_paragraph():
    content = docx(paragraph("Piers", style="Kop1"), paragraph(), paragraph("We ", run("utilized", BOLD)))
    (record,) = document_records(passages(content))
    assert record.locate(record.raw.index("utilized")) == (3, 4)


def test_other_ways_to_store_the_same_document():
    files = members(paragraph("The café fell."))
    strict = {
        k: v.replace(MAIN, "http://purl.oclc.org/ooxml/wordprocessingml/main") for k, v in files.items()
    }
    moved = {k.replace("document.", "Text2."): v.replace(BODY, "/word/text2.xml") for k, v in files.items()}
    prefixed = files | {BODY: files[BODY].replace("w:", "x:").replace("xmlns:w", "xmlns:x")}
    encoded = [files | {BODY: files[BODY].encode(name)} for name in ("utf-16", "utf-8-sig")]
    assert {prose(zipped(own)) for own in (strict, moved, prefixed, *encoded)} == {"The café fell."}
