"""English word forms."""

import re
from functools import lru_cache

from spacy_simplify.lexicon.tables import commonness, word_tables

INFLECTED_TAGS = ("NNS", "VBZ", "VBD", "VBN", "VBG", "JJR", "JJS")
AUXILIARY_LEMMAS = {
    **dict.fromkeys(("am", "is", "are", "was", "were", "been", "being", "'m", "'re", "’m", "’re"), "be"),
    **dict.fromkeys(("has", "had", "having", "'ve", "’ve"), "have"),
    **dict.fromkeys(("n't", "n’t"), "not"),
}
SUBJECT_CASE = {"me": "I", "him": "he", "her": "she", "us": "we", "them": "they", "whom": "who"}
OBJECT_CASE = {"i": "me", "he": "him", "she": "her", "we": "us", "they": "them"}
SILENT_E = re.compile(r"[^aeiou][aeiou][^aeiouwxy]e$")
VOWEL_SOUND = re.compile(
    r"(?i:hour|honest|hono|heir|(?!eu|ewe|one\b|once|u[bcfklrstv][aeiou]|uni(?![mn]|de)|unan|ukr)[aeiou])"
    r"|8|1[18](?!\d)|1[18]\d\d(?!\d)"
)


def regular_form(lemma: str, tag: str) -> str:
    """Inflect by the spelling rules alone."""
    stem = lemma[:-1] + "i" if re.search(r"[^aeiou]y$", lemma) else lemma
    if tag in ("NNS", "VBZ"):
        return stem + ("es" if stem != lemma or re.search(r"(s|x|z|ch|sh)$", lemma) else "s")
    if tag == "VBG":
        return re.sub(r"(?<=[^eoy])e$", "", lemma) + "ing"
    suffix = {"VBD": "ed", "VBN": "ed", "JJR": "er", "JJS": "est"}.get(tag)
    return stem.removesuffix("e") + suffix if suffix else lemma


def inflect(lemma: str, tag: str) -> str:
    """The form of a word for a Penn tag: ("buy", "VBD") gives "bought"."""
    return word_tables().irregular.get(tag, {}).get(lemma) or regular_form(lemma, tag)


def finite_form(lemma: str, *, past: bool, plural: bool, first_person: bool = False) -> str:
    """The form of a verb that agrees with its subject."""
    if lemma == "be":
        if past:
            return "were" if plural else "was"
        return "are" if plural else "am" if first_person else "is"
    return inflect(lemma, "VBD" if past else "VB" if plural or first_person else "VBZ")


@lru_cache(maxsize=20_000)
def base_form(word: str, tag: str) -> str:
    """The lemma of a lower-case word, for pipelines that have no lemmatizer."""
    if tag not in INFLECTED_TAGS:
        return word
    irregular = [lemma for lemma, form in word_tables().irregular[tag].items() if form == word]
    stems = [word[:-cut] + ending for cut in (1, 2, 3, 4) for ending in ("", "e", "y")]
    regular = [stem for stem in stems if stem and inflect(stem, tag) == word]
    # "using" is from "use", though "us" is commoner. Only "be", "do" and "go" are verbs of two letters.
    regular = [stem for stem in regular if len(stem) > 2 or stem in ("be", "do", "go") or tag == "NNS"]
    if tag == "VBG" and not irregular:
        # "not" is commoner than "note", but would have doubled its last letter.
        regular = [stem for stem in regular if SILENT_E.search(stem) and is_known_verb(stem)] or regular
    # Where the tables know neither, "emanate" is likelier than "emanat".
    return max(irregular or regular, key=lambda stem: (commonness(stem), stem.endswith("ate")), default=word)


def is_known_verb(lemma: str) -> bool:
    """False for what is left when the ending of a rare verb is cut wrongly: "emanat"."""
    return commonness(lemma) > 0 and commonness(inflect(lemma, "VBZ")) > 0


def indefinite_article(word: str) -> str:
    """Choose "a" or "an" by the sound that starts the next word."""
    letters = word.split("-")[0]
    if letters.isalpha() and letters.isupper() and (len(letters) <= 3 or not re.search("[AEIOU]", letters)):
        return "an" if letters[0] in "AEFHILMNORSX" else "a"
    return "an" if VOWEL_SOUND.match(word) else "a"
