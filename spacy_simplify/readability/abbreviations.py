"""The words after which a full stop need not end a sentence, and a user's own."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from spacy_simplify.errors import SimplifyError

LONGEST = 24


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


NEVER_FINAL = _words("mr mrs ms mx messrs mme prof e.g i.e cf vs viz")
BEFORE_NUMBERS = _words(
    """no nos fig figs vol vols p pp art arts sec secs ch chap op est ca approx tab eq eqs eqn ref refs mar
    par para paras pt ex ext tel app reg regs res sch sect ver min max rm ed cl"""
)
ABBREVIATIONS = _words(
    """dr drs st mt ft jr sr rev hon gen col lt sgt capt cpl pvt maj cmdr adm gov sen rep reps pres fr esq
    inc ltd co corp bros pty assn assoc dept depts govt natl intl univ inst bldg ave blvd rd hwy etc al
    esp incl excl misc resp eds suppl subsec subd subch subpt cir supp amdt
    jan feb apr jun jul aug sep sept oct nov dec tue tues thu thur thurs fri v ph.d m.sc b.sc"""
)
# Without their capital these are words, or end sentences as often as not.
WITH_CAPITAL = _words(
    """Stat Pub Fed Cong Sess Ct Dist Div Com Comm Admin Exec Asst Supt Atty Ann Civ Crim Const Proc Acad Sci
    Soc Biol Chem Phys Med Ariz Calif Colo Conn Fla Mich Minn Neb Nev Okla Tenn Wis Wyo Mon Wed"""
)
_own: ContextVar[frozenset[str]] = ContextVar("abbreviations", default=frozenset())


def is_abbreviation(word: str) -> bool:
    """The word is given without its last full stop."""
    lower = word.lower()
    return lower in ABBREVIATIONS or word in WITH_CAPITAL or is_initial(word) or is_own(word)


def is_initial(word: str) -> bool:
    """Whether the word is single letters and full stops, such as "j", "U.S" or "a.m"."""
    return all(len(part) == 1 and part.isalpha() for part in word.split("."))


def is_own(word: str) -> bool:
    """An entry in lower case also holds with a capital."""
    own = _own.get()
    return word in own or word.lower() in own


def checked(abbreviations: Iterable[str]) -> frozenset[str]:
    """A user's list, without the last full stops. "op. cit." is two entries."""
    if isinstance(abbreviations, str):
        raise SimplifyError(f"abbreviations takes a list. Write abbreviations=[{abbreviations!r}].")
    words = frozenset(word.rstrip(".") for entry in abbreviations for word in entry.split()) - {""}
    for word in words:
        if len(word) >= LONGEST:
            raise SimplifyError(
                f"The abbreviation {word!r} is too long. Give fewer than {LONGEST} characters."
            )
    return words


@contextmanager
def own_abbreviations(abbreviations: Iterable[str]) -> Iterator[None]:
    """Every count made inside knows these, so that a planned grade and a reported one agree."""
    token = _own.set(_own.get() | checked(abbreviations))
    try:
        yield
    finally:
        _own.reset(token)
