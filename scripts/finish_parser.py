"""Add coarse tags and lemmas to the trained tagger and parser, and write the pipeline that ships."""

import shutil
from pathlib import Path
from typing import Any

import spacy
import training_backend  # noqa: F401  (the trained pipeline's config names its callback)
import typer
from spacy.lookups import load_lookups

from spacy_simplify.lexicon.inflection import AUXILIARY_LEMMAS, SUBJECT_CASE
from spacy_simplify.parsing.factories import PREFIX
from spacy_simplify.pipelines import PARSER

COARSE = {
    "ADJ": "JJ JJR JJS AFX",
    "ADP": "IN RP",
    "ADV": "RB RBR RBS",
    "AUX": "MD",
    "CCONJ": "CC",
    "DET": "DT PDT",
    "INTJ": "UH",
    "NOUN": "NN NNS",
    "NUM": "CD",
    "PART": "POS TO",
    "PRON": "PRP PRP$ WP WP$ WDT EX",
    "PROPN": "NNP NNPS",
    "PUNCT": ". , : `` '' -LRB- -RRB- HYPH NFP",
    "SCONJ": "WRB",
    "SPACE": "_SP",
    "SYM": "SYM $",
    "VERB": "VB VBD VBG VBN VBP VBZ",
    "X": "FW LS ADD GW XX",
}
# The lemmatizer reads these features to tell a base form from an inflected one.
FEATURES = {
    "NN": "Number=Sing",
    "NNS": "Number=Plur",
    "NNP": "Number=Sing",
    "NNPS": "Number=Plur",
    "JJ": "Degree=Pos",
    "JJR": "Degree=Cmp",
    "JJS": "Degree=Sup",
    "VB": "VerbForm=Inf",
    "VBD": "Tense=Past|VerbForm=Fin",
    "VBG": "Aspect=Prog|Tense=Pres|VerbForm=Part",
    "VBN": "Aspect=Perf|Tense=Past|VerbForm=Part",
    "VBP": "Tense=Pres|VerbForm=Fin",
    "VBZ": "Number=Sing|Person=3|Tense=Pres|VerbForm=Fin",
}


def attribute_patterns() -> list[dict[str, Any]]:
    """Later patterns override earlier ones."""
    rules: list[tuple[dict[str, Any], dict[str, str]]] = [
        ({"TAG": tag}, {"POS": coarse} | ({"MORPH": FEATURES[tag]} if tag in FEATURES else {}))
        for coarse, tags in COARSE.items()
        for tag in tags.split()
    ]
    verb = {"IN": COARSE["VERB"].split()}
    be = ["be", *(form for form, lemma in AUXILIARY_LEMMAS.items() if lemma == "be")]
    rules += [
        ({"TAG": verb, "DEP": {"IN": ["aux", "auxpass"]}}, {"POS": "AUX"}),
        ({"TAG": verb, "LOWER": {"IN": be}}, {"POS": "AUX", "LEMMA": "be"}),
        ({"TAG": "VBZ", "LOWER": {"IN": ["'s", "’s"]}}, {"POS": "AUX", "LEMMA": "be"}),
        ({"TAG": verb, "LOWER": {"IN": ["'ve", "’ve"]}}, {"LEMMA": "have"}),
        ({"TAG": "IN", "DEP": "mark"}, {"POS": "SCONJ"}),
        ({"LOWER": {"IN": ["not", "n't", "n’t"]}}, {"POS": "PART", "LEMMA": "not"}),
        ({"TAG": "PRP", "LOWER": "i"}, {"LEMMA": "I"}),
        *(({"TAG": "PRP", "LOWER": form}, {"LEMMA": lemma}) for form, lemma in SUBJECT_CASE.items()),
    ]
    return [{"patterns": [[token]], "attrs": attributes} for token, attributes in rules]


def main(trained: Path, output: Path = PARSER) -> None:
    nlp = spacy.load(trained)
    nlp.config["nlp"]["before_creation"] = None
    nlp.config["paths"] = dict.fromkeys(nlp.config["paths"])
    nlp.add_pipe("attribute_ruler").add_patterns(attribute_patterns())
    lookups = load_lookups("en", ["lemma_rules", "lemma_exc", "lemma_index"])
    nlp.add_pipe("lemmatizer", config={"mode": "rule"}).initialize(lookups=lookups)
    nlp.meta |= {"name": "simplify_parser", "version": "1.0.0", "license": "CC BY-SA 4.0", "performance": {}}
    shutil.rmtree(output, ignore_errors=True)
    nlp.to_disk(output)
    config = nlp.config
    for component in config["components"].values():
        component["factory"] = PREFIX + component["factory"]
    config["nlp"]["batch_size"] = 256
    config.to_disk(output / "config.cfg")
    # Of the strings met in training, only the labels and the words with vectors are needed again.
    needed = [nlp.vocab.strings[key] for key in nlp.vocab.vectors.key2row]
    spacy.strings.StringStore(needed).to_disk(output / "vocab" / "strings.json")
    size = sum(path.stat().st_size for path in output.rglob("*") if path.is_file())
    print(f"{size / 1e6:.1f} MB")


if __name__ == "__main__":
    typer.run(main)
