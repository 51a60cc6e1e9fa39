import pytest

from spacy_simplify.documents.batches.rewriting import rewrite_passages
from spacy_simplify.documents.formats.passages import cut_passages
from spacy_simplify.documents.formats.registry import FORMATS
from spacy_simplify.syntax.edits import apply_edits


class Document:
    def __init__(self, scripted, form, text):
        self.scripted = scripted
        self.passages = list(cut_passages(FORMATS[form].read(text, "a"), syntax=FORMATS[form].syntax))
        assert "".join(passage.raw for passage in self.passages) == text
        self.prose = "".join(passage.text for passage in self.passages)
        self.paragraphs = [one.strip() for one in self.prose.split("\n\n") if one.strip()]

    def rewrites(self, *script):
        return rewrite_passages(self.scripted(*script), self.passages)

    def edited(self, *script):
        pairs = zip(self.passages, self.rewrites(*script), strict=True)
        return "".join(apply_edits(passage.raw, rewrite.edits) for passage, rewrite in pairs)

    @property
    def skipped(self):
        return [skip.reason for rewrite in self.rewrites() for skip in rewrite.skips]


@pytest.fixture(scope="session")
def document(scripted):
    return lambda form, text: Document(scripted, form, text)
