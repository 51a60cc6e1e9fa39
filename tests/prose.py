"""Hypothesis strategies for English prose that gives the engines work."""

from hypothesis import strategies as st

SUBJECTS = (
    "the council",
    "Dr. Okafor",
    "the villagers",
    "the new hospital",
    "Maria Lopez and her brother",
    "an engineer from Leeds",
    "most residents",
)
ASIDES = (
    "",
    "",
    ", which opened in 1962 after years of delay,",
    ", who had purchased additional land in Ohio,",
    ", a former winner of the Baker Prize,",
    " that the mayor visited",
    " (also known as Unit 7)",
    ", founded in 1890 by local miners,",
)
PREDICATES = (
    "purchased approximately 300 vehicles",
    "built a stone bridge, which survived three floods in the next century",
    "did not approve the budget for 2019",
    "may require additional assistance",
    "commenced work in March and completed the project two years later",
    "moved to Bristol, where the company had built a large factory",
    "toured Asia in the spring, performing in twelve cities",
    "never utilized the well-known method",
    "had been interviewed by the police",
    "paid $3.50 for the owner's very old map",
)
FRAMES = (
    "{}.",
    "{}.",
    "{}.",
    "{}, but {}.",
    "{}, and {}.",
    "{}; {}.",
    "although {}, {}.",
    "{} because {}.",
    "in 1998, {}.",
    "{}, the report said.",
)


def capital(text):
    return text[0].upper() + text[1:]


def _clauses(asides, predicates):
    return st.builds("{}{} {}".format, *map(st.sampled_from, (SUBJECTS, asides, predicates)))


clauses = _clauses(ASIDES, PREDICATES)
plain_clauses = _clauses([""], [words for words in PREDICATES if "," not in words])
sentences = st.builds(
    lambda frame, first, second: capital(frame.format(first, second)),
    st.sampled_from(FRAMES),
    clauses,
    plain_clauses,
)


@st.composite
def documents(draw):
    """Up to three sentences, with all kinds of white space between them and inside them."""
    text = draw(st.sampled_from(("", "", "  ", "\n", "- ")))
    for sentence in draw(st.lists(sentences, min_size=1, max_size=3)):
        first, *words = sentence.split(" ")
        gaps = st.sampled_from(("\n", "\n", "\r\n", "\n  ", "  ", "\t", "\u00a0"))
        odd = draw(st.dictionaries(st.integers(0, len(words) - 1), gaps, max_size=3))
        text += first + "".join(odd.get(place, " ") + word for place, word in enumerate(words))
        text += draw(st.sampled_from((" ", " ", "  ", "\n", "\n\n", "\r\n\r\n", "\n- ")))
    return text
