"""Find the series that ends a sentence. Parsers often lose their way in one, so commas and tags decide."""

from collections.abc import Sequence
from dataclasses import dataclass

from spacy_simplify.lexicon.classes import word_class
from spacy_simplify.syntax import clauses
from spacy_simplify.syntax.sentence import Sentence, Word

Words = Sequence[Word]
NOUN, PREPOSITION = "noun", "preposition"
DETERMINERS = ("DT", "PRP$")
IN_NOUN_PHRASES = ("NN", "JJ", "CD", "DT", "PDT", "PRP$", "POS", "HYPH", "$")


@dataclass(frozen=True)
class Series:
    items: tuple[range, ...]
    """The words of each, without the marks between them."""
    link: Word
    """The "and" or "or" before the last."""


def final_series(sentence: Sentence) -> Series | None:
    """None wherever it is in doubt where the first item starts, or whether the last one's end is shared."""
    *words, stop = (
        word for word in sentence.words if word.index not in sentence.bracketed or word is sentence.words[-1]
    )
    parts = _parts(words, ";" if any(word.text == ";" for word in words) else ",")
    links = [word for word in parts[-1] if word.tag == "CC"]
    if stop.text != "." or len(parts) < 2 or len(links) != 1 or links[0].lower not in ("and", "or"):
        return None
    cut = parts[-1].index(links[0])
    parts[-1:] = [*filter(None, [parts[-1][:cut]]), parts[-1][cut + 1 :]]
    kind, items = _kind(parts[-1]), list[Words]()
    while kind and len(parts) > 1 and _kind(parts[-1]) == kind and sentence.root not in parts[-1]:
        items.insert(0, parts.pop())
    start = _first_start(parts[-1], items, kind) if kind and len(items) > 1 and parts[-1] else None
    if not start or sentence.root is None or sentence.root.index > parts[-1][start].index:
        return None
    items.insert(0, parts[-1][start:])
    if _shares_end(items, kind) or (kind == NOUN and not all(map(_ends_as_noun, items))):
        return None
    return Series(tuple(_with_brackets(item, sentence) for item in items), links[0])


def _parts(words: Words, mark: str) -> list[list[Word]]:
    parts: list[list[Word]] = [[]]
    for word in words:
        parts[-1:] = [parts[-1], []] if word.text == mark else [[*parts[-1], word]]
    return parts


def _with_brackets(item: Words, sentence: Sentence) -> range:
    start, end = item[0].index, item[-1].index + 1
    while start - 1 in sentence.bracketed:
        start -= 1
    while end in sentence.bracketed:
        end += 1
    return range(start, end)


def _kind(item: Words) -> str | None:
    """`NOUN`, `PREPOSITION` or a verb's tag. None for what can be no item, such as a clause or an aside."""
    if not item or any(word.text in (":", "—", "–") for word in item):
        return None
    first = next((word for word in item if word.tag != "RB"), item[0])
    if first.lower in word_class("aside-openers") or item[0].lower in word_class("aside-openers"):
        return None
    if first.tag in ("VB", "VBP", "VBZ", "VBD") and first.lower not in ("is", "was"):
        return first.tag.replace("VBP", "VB")
    if any(word.tag in (*clauses.FINITE_TAGS, "VB") and not _is_embedded(word, item) for word in item):
        return None
    if first.tag in ("IN", "TO"):
        return PREPOSITION
    if (
        first.tag in ("VBG", "VBN", "JJ") and item[1:] and item[1].tag in ("IN", "TO")
    ):  # ", consisting of ..."
        return None
    is_closed = item[-1].tag.startswith(("NN", "CD", "VBG", "PRP")) or any(map(_is_postmodifier, item[1:]))
    return NOUN if first.tag.startswith((*IN_NOUN_PHRASES, "VBG", "VBN")) and is_closed else None


def _ends_as_noun(item: Words) -> bool:
    """Not so in "a monthly, yearly or other charge" and "liquid-, gas- or solid-state"."""
    return item[-1].tag not in ("JJ", "RB") and not item[-1].text.endswith("-")


def _is_embedded(verb: Word, item: Words) -> bool:
    return any(word.tag in ("WDT", "WP", "TO") or word.lower == "that" for word in item[1 : item.index(verb)])


def _is_postmodifier(word: Word) -> bool:
    return word.tag in ("IN", "TO", "WDT", "WP", "WRB") or word.dep in ("acl", "relcl", "advcl")


def _first_start(part: Words, others: Sequence[Words], kind: str) -> int | None:
    """The part before the first comma holds the lead-in and the first item."""
    marks = [place for place, word in enumerate(part[:-1]) if word.text == ":"]
    if marks:
        return marks[-1] + 1 if _kind(part[marks[-1] + 1 :]) == kind else None
    if kind == NOUN:
        return _noun_start(part, others)
    if kind == PREPOSITION:
        places = [place for place, word in enumerate(part) if word.tag in ("IN", "TO") and word.lower != "of"]
        places = [place for place in places if part[place].lower == others[0][0].lower] or places
        return places[0] if len(places) == 1 else None
    places = [place for place, word in enumerate(part) if word.tag.replace("VBP", "VB") == kind]
    places = [place for place in places if part[place].tag == "VB"] or places
    if len(places) != 1 or any(word.dep == "mark" for word in part[places[0] :]):
        return None
    before = part[max(places[0] - 1, 0)]
    return places[0] - (before.tag == "RB" and before.lower.endswith("ly") and before.lower != "only")


def _noun_start(part: Words, others: Sequence[Words]) -> int | None:
    start, second = _phrase_start(part, len(part)), others[0]
    if (
        start == len(part)
        or not any(word.is_verb or word.tag in ("IN", "RB") for word in part[:start])
        or (start == 1 and part[0].dep == "compound")
    ):
        return None
    if part[start - 1].lower == "of" and start > 1 and part[start - 2].is_noun:
        # "Proof of age, a photo and a stamp" or "the risk of stroke, cancer or death"?
        is_outer = any(word.lower == "of" for word in second) or (second[0].tag in DETERMINERS) > (
            part[start].tag in DETERMINERS
        )
        return _noun_start(part[: start - 1], others) if is_outer else None
    before = part[start - 1]
    hangs_from_noun = (
        before.tag in ("IN", "TO")
        and start > 1
        and part[start - 2].is_noun
        and (before.head is None or before.head.is_noun)
    )
    if (
        before.tag == "CC"
        or before.is_punct
        or (hangs_from_noun and before.lower not in word_class("series-openers"))
    ):
        return None
    if (
        before.tag == "IN"
        and start == len(part) - 1
        and part[-1].tag == "NN"
        and second[0].tag in DETERMINERS
    ):
        return None  # "... upon request, a notice ..."
    # What the items share stays in the lead-in: "your" in "your name, age and address".
    is_shared = not any(item[0].tag in (*DETERMINERS, "CD") or item[0].is_name for item in others)
    return start + (is_shared and part[start].tag in DETERMINERS and part[start].lower not in ("a", "an"))


def _phrase_start(part: Words, end: int) -> int:
    for place in reversed(range(end)):
        word = part[place]
        if not (
            word.tag.startswith(IN_NOUN_PHRASES)
            or word.dep in ("amod", "compound")
            or word.head is not None
            and word.head.dep == "amod"
        ):
            return place + 1
        if word.tag in DETERMINERS:
            return place
    return 0


def _shares_end(items: Sequence[Words], kind: str | None) -> bool:
    """ "Copy, lend or sell the book", "send a photo, a form and the fee within a week"."""
    *others, last = items
    if any(
        word.dep in ("mark", "relcl") or word.tag in ("WDT", "WP", "WRB") or word.text == "," for word in last
    ):
        return True
    tails = [[word for word in item[1:] if _is_postmodifier(word) and word.lower != "of"] for item in items]
    if kind != NOUN:
        is_open = [len(item) == 1 or item[-1].tag in ("IN", "TO", "RP") or item[-1].is_verb for item in items]
        return (is_open[-2] and not is_open[-1]) or bool(tails[-1] and not all(tails))
    are_whole = (
        sum(item[0].tag in (*DETERMINERS, "CD") for item in items[1:]) >= 2 and last[0].tag in DETERMINERS
    )
    if tails[-1] and not all(tails):
        return not (
            are_whole and tails[-1][0].lower in word_class("noun-prepositions") and len(tails[-1]) == 1
        )
    # "Income, sales and property taxes", "the size, age and cost of the house"
    are_bare = all(len(item) == 1 for item in others[1:]) and not any(
        word.lower == "of" for word in others[0]
    )
    is_compound = (
        len(last) > 1 and last[-1].tag == "NNS" and not any(item[-1].tag == "NNS" for item in others)
    )
    is_owned = any(
        word.lower == "of" and following.tag in DETERMINERS
        for word, following in zip(last, last[1:], strict=False)
    )
    return (are_bare and is_compound) or (
        is_owned and not are_whole and not any(w.lower == "of" for w in others[-1])
    )
