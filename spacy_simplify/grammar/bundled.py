"""The rules that come with the package: a folder for each family, and a file for each construction."""

from functools import cache
from pathlib import Path

from spacy_simplify import storage
from spacy_simplify.grammar.grammar import Grammar
from spacy_simplify.grammar.rule_files import RuleFile, read_file
from spacy_simplify.selection.task import Task
from spacy_simplify.syntax.candidate import Change
from spacy_simplify.syntax.sentence import Sentence

RULES = storage.DATA / "rules"
WORD_LISTS = "words"
"""The family that the setting `word_list` turns off."""


@cache
def read_bundled(path: Path) -> RuleFile:
    return read_file(path.read_text("utf-8"), path.relative_to(storage.DATA.parents[1]).as_posix())


@cache
def bundled_grammar(*, word_list: bool = True) -> Grammar:
    paths = sorted(RULES.glob("*/*.rules"))
    return Grammar(read_bundled(path) for path in paths if word_list or path.parent.name != WORD_LISTS)


@cache
def word_grammar() -> Grammar:
    return Grammar(map(read_bundled, sorted((RULES / WORD_LISTS).glob("*.rules"))))


def listed_swaps(sentence: Sentence) -> list[Change]:
    """The swaps of the bundled word lists that fit a sentence, before any judge has seen them."""
    proposals = word_grammar().propose(Task(sentence, ("substitute",)))
    return [each.candidate.changes[0] for each in proposals if not each.exception and each.candidate]


def about(name: str) -> str:
    """A rule's description. That of a swap is in its name."""
    if name.startswith("glossary:explain:"):
        return "Explain a term of the glossary at its first use."
    if name == "list":
        return "Set a long series as a list."
    old, _, new = name.partition(":")[2].partition(">")
    if new:
        return f'Say "{new.partition(":")[0].replace("_", " ")}" for "{old.replace("_", " ")}".'
    return next(
        (rule.about for file in bundled_grammar().files for rule in file.rules if rule.name == name), ""
    )
