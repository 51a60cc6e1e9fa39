"""Build the table of irregular forms, word frequencies, proper words and fixed terms."""

import math
import re
from collections import Counter
from pathlib import Path

import lemminflect
import typer
import wordfreq

from spacy_simplify import storage
from spacy_simplify.corpus.leaks import HeldOut
from spacy_simplify.corpus.readers import ARTICLE_CORPORA, SENTENCE_CORPORA, split_sentences
from spacy_simplify.lexicon import tables
from spacy_simplify.lexicon.inflection import INFLECTED_TAGS, regular_form

LISTED_WORDS = 50_000
GRAMMAR_WORDS = 90
TERM_COUNT, TERM_INFORMATION = 3, 4.2
PART_OF_SPEECH = {"N": "NOUN", "V": "VERB", "J": "ADJ"}
WORD = re.compile(r"[A-Za-z]+|\S")


def irregular_forms(words: list[str]) -> dict[str, dict[str, str]]:
    forms: dict[str, dict[str, str]] = {tag: {} for tag in INFLECTED_TAGS}
    for word in words:
        for tag in INFLECTED_TAGS:
            known = lemminflect.getAllInflections(word, PART_OF_SPEECH[tag[0]])
            found = known.get(tag) or (known.get("VBD") if tag == "VBN" else None)
            # A noun such as "people" lists itself and "peoples"; a verb's first form is its usual one.
            if found and found[0] != regular_form(word, tag):
                if tag != "NNS" or regular_form(word, tag) not in found:
                    forms[tag][word] = found[0]
    return forms


def fixed_terms(sentences: list[list[str]], grammar_words: set[str]) -> list[str]:
    """Modifier and noun that stand together far more often than chance would have them."""
    lowered = [[word.lower() for word in sentence] for sentence in sentences]
    singles = Counter(word for sentence in lowered for word in sentence)
    pairs = Counter(pair for sentence in lowered for pair in zip(sentence, sentence[1:], strict=False))
    total, terms = singles.total(), set()
    for (first, second), count in pairs.items():
        if count < TERM_COUNT or not (first + second).isalpha() or {first, second} & grammar_words:
            continue
        noun = lemminflect.getAllLemmas(second, "NOUN").get("NOUN")
        if noun and math.log(count * total / singles[first] / singles[second]) >= TERM_INFORMATION:
            terms.add(f"{first} {noun[0]}")
    return sorted(terms)


def proper_words(sentences: list[list[str]], listed: list[str]) -> list[str]:
    inside = Counter(word for sentence in sentences for word in sentence[1:])
    return [
        word
        for word in listed
        if inside[word.capitalize()] > 4 * inside[word]
        or (not inside[word] and not lemminflect.getAllLemmas(word))
    ]


def main(assets: Path, output: Path = tables.TABLES) -> None:
    held_out = HeldOut.from_assets(assets)
    pairs = (pair for read in (SENTENCE_CORPORA | ARTICLE_CORPORA).values() for pair in read(assets))
    texts = (text for pair in pairs for text in (pair.source, pair.target))
    unique = dict.fromkeys(sentence for text in texts for sentence in split_sentences(text))
    sentences = [WORD.findall(sentence) for sentence in unique if not held_out.leaks(sentence)]
    listed = [word for word in wordfreq.top_n_list("en", LISTED_WORDS) if word.isalpha()]
    content = {
        "irregular": irregular_forms(listed),
        "zipf": {word: round(10 * wordfreq.zipf_frequency(word, "en")) for word in listed},
        "proper": proper_words(sentences, listed),
        "fixed_terms": fixed_terms(sentences, set(listed[:GRAMMAR_WORDS]) - {"time", "people", "new"}),
    }
    storage.write(output, tables.KIND, tables.FORMAT_VERSION, content)
    print({name: len(table) for name, table in content.items()})


if __name__ == "__main__":
    typer.run(main)
