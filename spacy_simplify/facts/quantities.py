"""Numbers, their bounds and units, and dates."""

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal

from spacy_simplify.facts.fact import Fact, Kind, fact
from spacy_simplify.facts.vocabulary import phrase_at, spellings
from spacy_simplify.facts.words import Word
from spacy_simplify.lexicon.classes import word_class
from spacy_simplify.lexicon.tables import commonness

FIGURE = re.compile(r"(-?(?:\d[\d,]{0,26}(?:\.\d{1,20})?|\.\d{1,20}))(?:st|nd|rd|th)?")
YEAR = re.compile(r"1\d{3}|20\d\d")
CURRENCIES = "$€£¥"
# A short word as rare as this, after a figure, is taken for a unit: "5 mmol".
UNIT_LETTERS, UNIT_COMMONNESS = 4, 3.7


def read_quantities(words: Sequence[Word]) -> Iterator[Fact]:
    start, counted = 0, -1
    while start < len(words):
        found = _quantity(words, start, follows_number=start == counted)
        if found:
            yield found
        is_rate = start == counted and words[start].key == "per"
        start = found.end if found else start + 1
        if is_rate or (found and found.is_firm and found.kind in ("number", "unit")):
            counted = start


def _quantity(words: Sequence[Word], start: int, *, follows_number: bool) -> Fact | None:
    word = words[start]
    follows_number = follows_number and (word.is_joined or word.gap == "/")
    unit, unit_end = phrase_at(words, start, spellings("unit-spellings"))
    if unit and (follows_number or word.key in CURRENCIES):
        return fact("unit", spellings("unit-spellings")[unit], start, unit_end)
    if is_date(words, start):
        return fact("date", spellings("date-values").get(word.key, word.key), start, start + 1)
    if number := _number(words, start):
        return number
    bound, end = phrase_at(words, start, spellings("number-bounds"))
    if bound and end < len(words) and (words[end].key in CURRENCIES or _number(words, end)):
        value = spellings("number-bounds")[bound]
        return fact(
            "number", value, start, end, bound in word_class("firm-bounds") and words[end].key != "one"
        )
    bound, end = phrase_at(words, start, spellings("trailing-bounds"))
    if bound:
        return fact("number", spellings("trailing-bounds")[bound], start, end, is_firm=False)
    if unit and len(unit) > 2:
        return fact("unit", spellings("unit-spellings")[unit], start, unit_end, is_firm=False)
    is_symbol = len(word.key) <= UNIT_LETTERS and word.key.isalpha() and not word.text.istitle()
    if follows_number and is_symbol and commonness(word.key) < UNIT_COMMONNESS:
        return fact("unit", word.key, start, start + 1)
    return None


def is_date(words: Sequence[Word], place: int) -> bool:
    """ "May" and "Sat" are dates only beside a number, or for "May" inside a sentence."""
    word = words[place]
    if word.key in word_class("relative-dates"):
        return True
    if word.key not in spellings("date-values") or not word.text[0].isalpha():
        return False
    if len(word.key) > 3 and word.key not in ("march", "august"):
        return True
    beside = any(other.key[0].isdigit() for other in words[max(place - 1, 0) : place + 2])
    return word.text.istitle() and (beside or (word.key in ("may", "march", "august") and not word.opens))


def _number(words: Sequence[Word], start: int) -> Fact | None:
    key = words[start].key
    if figure := FIGURE.fullmatch(key):
        value, end = _cardinal(words, start + 1, Decimal(figure[1].replace(",", "")))
    elif key[0].isdigit():
        top, slash, bottom = key.partition("/")
        return fact("number", f"{int(top) / int(bottom):g}" if slash else key, start, start + 1)
    elif key in spellings("cardinal-values") and key.isalpha():
        value, end = _cardinal(words, start, None)
    elif key in spellings("ordinal-values"):
        value, end = Decimal(spellings("ordinal-values")[key]), start + 1
    else:
        return None
    has_unit = bool(phrase_at(words, end, spellings("unit-spellings"))[0])
    is_amount = has_unit or words[start - 1].key in CURRENCIES
    # 2.50 dollars are 2.5 dollars, but release 3.10 is not release 3.1.
    exact = value.normalize() if is_amount or value == int(value) else value
    beside = (place for place in (start - 1, end) if 0 <= place < len(words))
    is_dated = YEAR.fullmatch(key) or any(is_date(words, place) for place in beside)
    kind: Kind = "date" if is_dated and not is_amount else "number"
    is_hint = end == start + 1 and key in word_class("number-hints") and not (key == "one" and has_unit)
    return fact(kind, f"{exact:f}", start, end, not is_hint)


def _cardinal(words: Sequence[Word], start: int, figure: Decimal | None) -> tuple[Decimal, int]:
    """Read on through "two hundred and five", or through the "million" of "1.5 million"."""
    total, group, end, room = Decimal(0), figure or Decimal(0), start, 100 if figure is None else 0
    for place in range(start, len(words)):
        word = words[place]
        if not word.is_joined and (place > start or figure is not None):
            break
        if word.key == "and" and end == place > start and room == 100:
            continue
        ordinal = spellings("ordinal-values").get(word.key) if room == 10 and word.gap.strip() else None
        spelled = spellings("cardinal-values").get(word.key, ordinal)
        if spelled is None or not word.key.isalpha():
            break
        value = Decimal(spelled)
        if value >= 1000:
            total, group, room = total + (group or 1) * value, Decimal(0), 100
        elif value == 100 or word.key == "dozen":
            group, room = (group or 1) * value, 100
        elif value < room:
            group, room = group + value, 10 if value >= 20 else 0
        else:
            break
        end = place + 1
    return total + group, end
