"""Which network is adapted, and how a sentence is put to it."""

BASE_MODEL = "google/flan-t5-base"
BASE_REVISION = "7bcac572ce56db69c1ea7c8af255c5d7c9672fc2"
PREFIX = "Simplify: "
PLAIN_MARKS = str.maketrans({"“": '"', "”": '"', "‘": "'", "’": "'"})


def plain(text: str) -> str:
    """One line with straight quotes, as the base model's vocabulary has few curly ones."""
    return " ".join(text.translate(PLAIN_MARKS).split())


def prompt(source: str) -> str:
    return PREFIX + plain(source)


def revision_of(base_model: str) -> str | None:
    return BASE_REVISION if base_model == BASE_MODEL else None
