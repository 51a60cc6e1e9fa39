"""Build the parser's word vectors from the text of the training corpora."""

from pathlib import Path

import spacy
import typer
from spacy.tokens import DocBin
from spacy.vectors import Vectors

from spacy_simplify.corpus.leaks import HeldOut
from spacy_simplify.corpus.readers import ARTICLE_CORPORA, SENTENCE_CORPORA, split_sentences
from spacy_simplify.corpus.vectors import build_vectors


def main(assets: Path, treebank: Path, output: Path, rows: int = 18000, width: int = 48) -> None:
    reader = spacy.blank("en")
    held_out = HeldOut.from_assets(assets)
    texts = [doc.text for doc in DocBin().from_disk(treebank).get_docs(reader.vocab)]
    texts = [" ".join(text.split()) for text in texts]
    for read in (SENTENCE_CORPORA | ARTICLE_CORPORA).values():
        texts += [text for pair in read(assets) for text in (pair.source, pair.target)]
    unique = dict.fromkeys(sentence for text in texts for sentence in split_sentences(text))
    allowed = (sentence for sentence in unique if not held_out.leaks(sentence))
    sentences = [[token.text for token in doc] for doc in reader.tokenizer.pipe(allowed)]
    words, vectors = build_vectors(sentences, rows=rows, width=width)
    nlp = spacy.blank("en")
    keys = [nlp.vocab.strings.add(word) for word in words]
    nlp.vocab.vectors = Vectors(strings=nlp.vocab.strings, data=vectors, keys=keys)
    # spaCy looks vectors up by exact spelling, so each capitalised form points to its word's row.
    row_of = {word: row for row, word in enumerate(words)}
    for form in dict.fromkeys(form for sentence in sentences for form in sentence):
        if form not in row_of and form.lower() in row_of:
            nlp.vocab.vectors.add(nlp.vocab.strings.add(form), row=row_of[form.lower()])
    nlp.to_disk(output)
    print(f"{len(words):,} vectors from {sum(map(len, sentences)):,} tokens")


if __name__ == "__main__":
    typer.run(main)
