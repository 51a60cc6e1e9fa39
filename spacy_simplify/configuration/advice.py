"""The rules of `check` that only give advice. They are turned off as any rule is, but no engine has them."""

from fnmatch import filter as matching

from spacy_simplify.configuration.settings import Settings
from spacy_simplify.errors import SimplifyError

PREFIX = "advice:"
RULES = HARD_SENTENCE, HARD_WORD, ACRONYM = "advice:hard-sentence", "advice:hard-word", "advice:acronym"


def without_advice(settings: Settings) -> Settings:
    """The settings as an engine takes them."""
    patterns = settings.get("disabled_rules", ())
    for pattern in patterns:
        if pattern.startswith(PREFIX) and not matching(RULES, pattern):
            raise SimplifyError(f"No rule is named {pattern!r}. Choose from: {', '.join(RULES)}.")
    others = tuple(pattern for pattern in patterns if not pattern.startswith(PREFIX))
    rest = settings.among(name for name in settings if name != "disabled_rules")
    return rest | {"disabled_rules": others} if others else rest
