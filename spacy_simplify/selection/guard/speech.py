"""When reported speech may be split, with the speaker named again so that a claim stays a claim."""

from spacy_simplify.lexicon import classes, verbs
from spacy_simplify.lexicon.inflection import finite_form
from spacy_simplify.selection.guard import doubt, scope
from spacy_simplify.selection.guard.conjuncts import between, is_embedded_question, lacks_auxiliary
from spacy_simplify.selection.guard.frames import has_frame
from spacy_simplify.selection.guard.wording import Wording, mention, opening
from spacy_simplify.syntax import clauses, mentions
from spacy_simplify.syntax.sentence import Sentence, Word

REPEATABLE = classes.SPEECH_VERBS - {"deny", "ask", "add", "continue", "point"}
SHORTEST_REPORT = 6
"""Naming the speaker again costs three words, which a shorter clause is not worth."""


def reported_conjunct(verb: Word, first: Word, conjunction: Word, sentence: Sentence) -> list[Wording]:
    """ "She said that A and that B." -> "She said that A. She also said that B." """
    speech = first.head
    speaker = speech.dependent("nsubj") if speech is not None and speech.head is None else None
    if speech is None or speaker is None or speech.lemma not in REPEATABLE:
        return []
    if any(child.dep not in ("nsubj", "ccomp", "prep", "npadvmod") for child in speech.children):
        return []
    if conjunction.lower not in ("and", "but") or not clauses.is_full_clause(verb):
        return []
    if scope.is_quantified(speaker) or not mentions.can_repeat(speaker, sentence, as_topic=True):
        return []
    if any(host.dep == "ccomp" for host in between(verb, first, sentence)):
        return []
    link = ("but",) if conjunction.lower == "but" else ()
    again = (*link, mention(speaker), "also", speech.lower)
    if sentence.lower_at(verb.first) == "that" and verb.dependent("mark"):
        is_last = speech.index < first.index and verb.last == speech.last
        return [Wording(opening(*again), (conjunction.index,), adjacent=True)] if is_last else []
    if not _is_surely_reported(verb, first, conjunction, speech, sentence):
        return []
    return [Wording(opening(*again, "that"), (conjunction.index,), adjacent=True)]


def _is_surely_reported(verb: Word, first: Word, conjunction: Word, speech: Word, sentence: Sentence) -> bool:
    """Without a second "that", the clause might be the writer's own, or part of a clause before it."""
    if speech.lemma != "say" or any(word.text in clauses.QUOTES for word in sentence.words):
        return False
    if min(verb.last - verb.first, conjunction.index - first.first) < SHORTEST_REPORT:
        return False
    if verb.dependent("mark", "conj") or is_embedded_question(verb, sentence.words[verb.first]):
        return False
    if lacks_auxiliary(verb, first) or has_frame(first) or scope.reports(first) or scope.is_negated(first):
        return False
    hosts = between(verb, first, sentence)
    if any(host.is_verb and clauses.is_full_clause(host) or host.dep in ("conj", "appos") for host in hosts):
        return False
    if any(word.lemma in classes.SPEECH_VERBS for word in verb.subtree() if word.is_verb):
        return False
    if first.index < speech.index:
        return verb.last == first.last and clauses.mark_after(first, sentence) == ","
    is_run_on = conjunction.lower == "and" and sentence.words[conjunction.index - 1].text != ","
    return is_run_on and verb.last == speech.last and clauses.is_past(verb) == clauses.is_past(first)


def added_remark(verb: Word, sentence: Sentence) -> list[Wording]:
    """ "The firm refused, saying that it was too late." -> "The firm refused. It said that it was ..." """
    main = verb.head
    if main is None or main is not sentence.root or verb.tag != "VBG" or verb.lemma not in verbs.REMARKING:
        return []
    speaker, tense, claim = main.dependent("nsubj"), clauses.finite_word(main), verb.dependent("ccomp")
    if speaker is None or tense is None or claim is None or speaker.index > main.index:
        return []
    if tense is not main and (tense.lower not in ("has", "have") or main.tag != "VBN"):
        return []
    if verb.first != verb.index or verb.dependent("conj") or not clauses.is_full_clause(claim):
        return []
    if clauses.mark_before(verb, sentence) != "," or not clauses.is_final(verb, sentence):
        return []
    if scope.is_negated(main) or scope.is_quantified(speaker) or not scope.is_asserted(main, sentence):
        return []
    # After "asked her to leave", it may be she who speaks. Only the one who spoke can add to it.
    hosts = doubt.open_phrases(verb, sentence)
    inner = [host for host in hosts if host.is_verb and host is not main]
    if main not in hosts or inner and not (verb.lemma == "add" and main.lemma in classes.SPEECH_VERBS):
        return []
    if any(word.lower in ("but", "while") for word in sentence.words[: verb.index]):
        return []
    # In "sent a letter, saying that", it is the letter that says it.
    if (
        any(w.lemma in classes.MESSAGE_NOUNS for w in sentence.words[main.index + 1 : verb.index])
        or main.lemma in verbs.STATIVE
    ):
        return []
    if not mentions.can_repeat(speaker, sentence, as_topic=True):
        return []
    plural = clauses.is_plural(speaker) or speaker.lower in ("i", "you")
    form = finite_form(verb.lemma, past=main.tag == "VBD", plural=plural)
    return [Wording(opening(mention(speaker)), forms=((verb.index, form),), adjacent=True)]
