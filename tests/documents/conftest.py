"""A simplifier that makes the edits it is told to, so that these tests do not depend on a parser."""

import re

import pytest
import spacy
from spacy.language import Language

from spacy_simplify.components.results import SentenceResult, Simplification, store
from spacy_simplify.documents.batches import rewriting
from spacy_simplify.syntax.edits import Edit, apply_edits
from spacy_simplify.syntax.revisions import Patch, Revision, Run

SCRIPT = {"utilized": "used", ", which": ". It"}


@Language.factory("scripted_simplifier", default_config={"script": []})
def make_scripted_simplifier(nlp, name, script):
    replacements = dict(script)
    pattern = re.compile("|".join(map(re.escape, replacements)))

    def simplify(doc):
        if "poison" in doc.text:
            raise RuntimeError("the parser choked")
        edits, sentences = [], []
        for sentence in doc.sents:
            start, text, patches = sentence.start_char, sentence.text, {}
            for match in pattern.finditer(text):
                kind = "substitute" if match[0].isalpha() else "split"
                # Each swap is a change, and all the other edits of a sentence are one.
                change = f"{text} {match.start()}" if kind == "substitute" else text
                new, details = replacements[match[0]], ((kind,), (f"rule for {match[0]}",))
                edits.append(Edit(start + match.start(), start + match.end(), new, *details, change))
                patches.setdefault(change, (details, []))[1].append(Patch(*match.span(), (Run(new),)))
            revisions = tuple(
                Revision(rules, kinds, tuple(own), change=change)
                for change, ((kinds, rules), own) in patches.items()
            )
            sentences.append(SentenceResult(start, sentence.end_char, text, (), None, revisions))
        store(doc, name, Simplification(apply_edits(doc.text, edits), tuple(edits), tuple(sentences)))
        return doc

    return simplify


@pytest.fixture(scope="session")
def scripted():
    """Makes a pipeline that replaces each key of a script with its value."""
    base = spacy.blank("en")

    def make(script=SCRIPT):
        nlp = Language(base.vocab, create_tokenizer=lambda _: base.tokenizer)
        nlp.add_pipe("sentencizer")
        nlp.add_pipe("scripted_simplifier", config={"script": [list(pair) for pair in script.items()]})
        return nlp

    return make


@pytest.fixture
def scripted_jobs(scripted, monkeypatch):
    """Jobs in this process use the scripted simplifier."""
    nlp = scripted()
    monkeypatch.setattr(rewriting, "_pipeline", lambda settings: nlp)
