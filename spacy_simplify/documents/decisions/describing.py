"""What a rule does, in a line for its reviewer."""

from collections.abc import Callable, Iterable
from functools import cache

from spacy_simplify.documents.decisions.decisions import BINDING_RULES
from spacy_simplify.documents.formats.decoding import read_text
from spacy_simplify.grammar import bundled
from spacy_simplify.grammar.rule_files import read_file


def describer(rule_files: Iterable[str]) -> Callable[[str], str]:
    """From a rule's name to its description."""
    own = {rule.name: rule.about for path in rule_files for rule in read_file(read_text(path), path).rules}

    @cache
    def about(name: str) -> str:
        if name.startswith(BINDING_RULES):
            return "Your glossary asks for this."
        return own.get(name) or bundled.about(name)

    return about
