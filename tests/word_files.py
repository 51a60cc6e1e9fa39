"""Word files written by hand, and an independent way to look into them."""

import io
import re
import zipfile
from xml.sax.saxutils import escape

from lxml import etree

from spacy_simplify.documents.formats.passages import cut_passages
from spacy_simplify.documents.formats.word.reading import word_file_segments

MAIN = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
W = f"{{{MAIN}}}"
RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
NAMESPACES = (
    f'xmlns:w="{MAIN}" xmlns:r="{RELATION}" xmlns:v="urn:schemas-microsoft-com:vml" '
    'xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006"'
)
BODY, NOTES = "word/document.xml", "word/footnotes.xml"
STYLES = {"Kop1": "heading 1", "Verzeichnis1": "toc 1", "Src": "Source Code", "Hint": "Placeholder Text"}
BOLD, ITALIC, RAISED = "<w:b/>", "<w:i/>", '<w:vertAlign w:val="superscript"/>'
NOTE_MARK = '<w:r><w:footnoteReference w:id="1"/></w:r>'
PICTURE = '<w:r><w:pict><v:rect style="width:9pt;height:9pt"/></w:pict></w:r>'
DELETED = '<w:del w:id="2" w:author="Editor"><w:r><w:delText>utilized</w:delText></w:r></w:del>'


def run(text, properties=""):
    properties = f"<w:rPr>{properties}</w:rPr>" if properties else ""
    return f'<w:r>{properties}<w:t xml:space="preserve">{escape(text)}</w:t></w:r>'


def paragraph(*content, style=""):
    """Each item is XML, or the text of a plain run."""
    properties = f'<w:pPr><w:pStyle w:val="{style}"/></w:pPr>' if style else ""
    return f"<w:p>{properties}{''.join(item if item[:3] == '<w:' else run(item) for item in content)}</w:p>"


def link(text):
    return f'<w:hyperlink w:anchor="top">{run(text)}</w:hyperlink>'


def inserted(text):
    return f'<w:ins w:id="1" w:author="Editor">{run(text)}</w:ins>'


def mark(kind):
    return f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>'


def field_start(code):
    return f"{mark('begin')}<w:r><w:instrText>{code}</w:instrText></w:r>{mark('separate')}"


def field(code, result):
    return field_start(code) + run(result) + mark("end")


def control(content, properties=""):
    return f"<w:sdt><w:sdtPr>{properties}</w:sdtPr><w:sdtContent>{content}</w:sdtContent></w:sdt>"


def commented(content):
    reference = '<w:r><w:commentReference w:id="3"/></w:r>'
    return f'<w:commentRangeStart w:id="3"/>{content}<w:commentRangeEnd w:id="3"/>{reference}'


def table(*cells):
    grid = '<w:gridCol w:w="4000"/>' * len(cells)
    row = "".join(f"<w:tc>{cell}</w:tc>" for cell in cells)
    return f"<w:tbl><w:tblPr/><w:tblGrid>{grid}</w:tblGrid><w:tr>{row}</w:tr></w:tbl>"


def _relations(**targets):
    rows = (f'<Relationship Id="{k}" Type="{RELATION}/{k}" Target="{v}"/>' for k, v in targets.items())
    namespace = "http://schemas.openxmlformats.org/package/2006/relationships"
    return f'<Relationships xmlns="{namespace}">{"".join(rows)}</Relationships>'


def members(*blocks, note="<w:p/>"):
    kind = "application/vnd.openxmlformats-officedocument.wordprocessingml"
    parts = {
        "document": "document.main",
        "styles": "styles",
        "footnotes": "footnotes",
        "comments": "comments",
    }
    types = (f'<Override PartName="/word/{k}.xml" ContentType="{kind}.{v}+xml"/>' for k, v in parts.items())
    styles = (f'<w:style w:styleId="{k}"><w:name w:val="{v}"/></w:style>' for k, v in STYLES.items())
    separators = "".join(
        f'<w:footnote w:type="{name}" w:id="{number}"><w:p><w:r><w:{name}/></w:r></w:p></w:footnote>'
        for number, name in ((-1, "separator"), (0, "continuationSeparator"))
    )
    return {
        "[Content_Types].xml": '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">'
        '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        f"{''.join(types)}</Types>",
        "_rels/.rels": _relations(officeDocument=BODY),
        "word/_rels/document.xml.rels": _relations(**{name: f"{name}.xml" for name in list(parts)[1:]}),
        BODY: f"<w:document {NAMESPACES}><w:body>{''.join(blocks)}</w:body></w:document>",
        "word/styles.xml": f"<w:styles {NAMESPACES}>{''.join(styles)}</w:styles>",
        NOTES: f"<w:footnotes {NAMESPACES}>{separators}"
        f'<w:footnote w:id="1">{note}</w:footnote></w:footnotes>',
        "word/comments.xml": f'<w:comments {NAMESPACES}><w:comment w:id="3" w:author="Editor">'
        f"{paragraph('We utilized this.')}</w:comment></w:comments>",
    }


def zipped(files):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name, content in files.items():
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return stream.getvalue()


def docx(*blocks, **details):
    return zipped(members(*blocks, **details))


def unzipped(content):
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def passages(content):
    return list(cut_passages(word_file_segments(content, "a.docx")))


def prose(content):
    return "\n\n".join(passage.text for passage in passages(content))


def tree(content, part=BODY, decision=None):
    """A part, with our revisions accepted or rejected if a decision is given."""
    root = etree.fromstring(unzipped(content)[part])
    for revision in list(root.iter(W + "ins", W + "del")) if decision else ():
        if revision.get(W + "author").startswith("spacy-simplify"):
            if (revision.tag == W + "ins") == (decision == "accept"):
                for text in revision.iter(W + "delText"):
                    text.tag = W + "t"
                for child in list(revision):
                    revision.addprevious(child)
            revision.getparent().remove(revision)
    return root


def flat(element, look=None):
    """All of an element but where its runs are cut: tags, and each character with its formatting."""
    if element.tag == W + "r":
        look = "".join(
            etree.tostring(own, method="c14n", exclusive=True).decode() for own in element.findall(W + "rPr")
        )
        return [item for child in element if child.tag != W + "rPr" for item in flat(child, look)]
    if element.tag == W + "t":
        return [(character, look) for character in element.text or ""]
    inner = [item for child in element for item in flat(child)]
    return [(element.tag, sorted(element.items()), element.text, look), *inner, ("end",)]


def structure(element):
    return [item for item in flat(element) if len(item) != 2]


def sketch(element):
    """The text, with *bold* and _italic_ marked."""
    text = ""
    for own in element.iter(W + "t"):
        sign = "*" * len(own.getparent().findall(f"{W}rPr/{W}b")) + "_" * len(
            own.getparent().findall(f"{W}rPr/{W}i")
        )
        text += f"{sign}{own.text or ''}{sign}"
    return re.sub(r"\*\*|__", "", text)
