"""Ask about each open change in the terminal, as `git add -p` does."""

import sys
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from spacy_simplify.documents.comparison import runs_of
from spacy_simplify.documents.decisions.decisions import ACCEPT, OPEN, REJECT, Decisions, one_line
from spacy_simplify.documents.decisions.sentences import Change, Sentence
from spacy_simplify.documents.decisions.wording import DAMAGES_MARKUP, UNWRITABLE, wording_edits
from spacy_simplify.documents.formats.restoring import Restorer
from spacy_simplify.documents.reports.diff import Terminal

ANSWERS = {
    "y": "accept this change",
    "n": "reject this change",
    "e": "type your own wording of the sentence",
    "r": "reject it, and never use this rule again",
    "w": "reject it, and never change this word again",
    "a": "accept it and all the later changes in this file",
    "s": "skip it for now",
    "u": "undo the last answer",
    "q": "stop; every answer is saved",
}
SPELLED_OUT = {"yes": "y", "accept": "y", "no": "n", "reject": "n", "edit": "e", "skip": "s", "quit": "q"}


@dataclass(frozen=True)
class Question:
    place: str
    restorer: Restorer
    sentence: Sentence
    change: Change
    about: str

    def is_open(self, decisions: Decisions) -> bool:
        reviewed, change = decisions.sentences[one_line(self.sentence.text)], self.change
        is_undecided = not reviewed.wording and reviewed.decision(change.change) == OPEN
        return is_undecided and not decisions.forbids(change.rule, change.words)


def ask_all(
    questions: Sequence[Question], decisions: Decisions, save: Callable[[Decisions], None]
) -> tuple[Decisions, bool]:
    """The decisions, which are saved after each answer, and whether the editor went on to the end."""
    terminal, position = Terminal(), 0
    earlier: list[tuple[int, Decisions]] = []
    while position < len(questions):
        question = questions[position]
        if not question.is_open(decisions):
            position += 1
            continue
        _show(terminal, question, decisions, f"({position + 1}/{len(questions)})")
        try:
            key = _ask(terminal, question)
            decided = _answered(terminal, key, questions[position:], decisions)
        except (EOFError, KeyboardInterrupt):
            terminal.show("")
            return decisions, False
        if key == "q":
            return decisions, False
        if key == "u" and earlier:
            position, decisions = earlier.pop()
        elif decided:
            earlier.append((position, decisions))
            position, decisions = position + 1, decided
        save(decisions)
    return decisions, True


def _show(terminal: Terminal, question: Question, decisions: Decisions, count: str) -> None:
    sentence, change = question.sentence, question.change
    confidence = "" if change.confidence is None else f", confidence {change.confidence:.0%}"
    terminal.show(f"\n{question.place} {count} {change.rule}{confidence}", "bold")
    if question.about:
        terminal.show(question.about)
    terminal.show_runs([("  ", None), *runs_of(sentence.text, sentence.edits_with({change.change}))])
    terminal.show(f"  Result: {sentence.result(decisions)}", "dim")


def _ask(terminal: Terminal, question: Question) -> str:
    keys = [key for key in ANSWERS if key != "w" or question.change.words]
    while True:
        typed = _read(f"Accept this change [{','.join(keys)},?]? ").lower()
        if (key := SPELLED_OUT.get(typed, typed)) in keys:
            return key
        terminal.show("\n".join(f"{key} - {ANSWERS[key]}" for key in keys))


def _answered(
    terminal: Terminal, key: str, questions: Sequence[Question], decisions: Decisions
) -> Decisions | None:
    """The first question is the one that was asked. None asks it again."""
    change = questions[0].change
    if key == "e":
        return _worded(terminal, questions[0], decisions)
    if key == "r":
        decisions = replace(decisions, never_rules=decisions.never_rules | {change.rule})
    if key == "w":
        decisions = replace(decisions, never_words=decisions.never_words | {change.words})
    if key in "ynrwa":
        asked = [one for one in questions if one.is_open(decisions)] if key == "a" else questions[:1]
        forbidden = [one for one in questions[1:] if key in "rw" and _is_forbidden(one, decisions)]
        return _deciding([*asked, *forbidden], ACCEPT if key in "ya" else REJECT, decisions)
    return decisions if key == "s" else None


def _is_forbidden(question: Question, decisions: Decisions) -> bool:
    return question.change.change not in question.sentence.allowed(decisions)


def _deciding(questions: Sequence[Question], decision: str, decisions: Decisions) -> Decisions:
    sentences = dict(decisions.sentences)
    decided = replace(decisions, sentences=sentences)
    for question in questions:
        source = one_line(question.sentence.text)
        sentences[source] = sentences[source].deciding(question.change.change, decision)
        sentences[source] = replace(sentences[source], result=question.sentence.result(decided))
    return decided


def _worded(terminal: Terminal, question: Question, decisions: Decisions) -> Decisions | None:
    sentence = question.sentence
    wording = one_line(_read("Your wording (none goes back): ", sentence.result(decisions)))
    if not wording:
        return None
    if character := UNWRITABLE.search(wording):
        terminal.show(f"That wording holds {character[0]!a}, which no document can. Type it again.")
    elif wording_edits(question.restorer, sentence.start_char, sentence.end_char, wording) is None:
        terminal.show(f"That wording {DAMAGES_MARKUP}.")
    else:
        reviewed = decisions.sentences[one_line(sentence.text)]
        return decisions.with_sentences([replace(reviewed, result=wording, wording=wording)])
    return None


def _read(prompt: str, draft: str = "") -> str:
    """In a terminal that allows it, the draft stands ready to be edited."""
    if not sys.stdin.isatty():
        typed = input(prompt)
        print()
        return typed.strip()
    with suppress(ImportError):
        import readline

        readline.set_startup_hook(lambda: readline.insert_text(UNWRITABLE.sub("", draft)))
    return input(prompt).strip()
