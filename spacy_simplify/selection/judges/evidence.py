"""What a judge is told about a change that cuts, turns or shortens a sentence."""

from collections.abc import Iterator
from itertools import pairwise

from spacy_simplify.lexicon import classes
from spacy_simplify.lexicon.inflection import inflect
from spacy_simplify.lexicon.tables import commonness
from spacy_simplify.selection.judges import doubts
from spacy_simplify.selection.judges.fluency import log_probability
from spacy_simplify.selection.wording import Wording
from spacy_simplify.syntax import clauses, referents
from spacy_simplify.syntax.candidate import Origin
from spacy_simplify.syntax.layout import Layout
from spacy_simplify.syntax.sentence import Sentence, Word

Evidence = dict[str, float]
"""A name that is absent counts as zero."""
CLASSES = (
    "speech-verbs",
    "intensional-words",
    "result-verbs",
    "stative-verbs",
    "time",
    "place",
    "people",
    "things",
    "partitives",
    "empty-nouns",
)
COUNTED = (",", ";", ":", "(", "and", "or", "that", "which", "if", "not", "to", "as")


def structure(wording: Wording) -> Evidence:
    sentence, layout, proposal = wording.sentence, wording.layout, wording.proposal
    top = _top(layout)
    host = top.head or top
    hosts = clauses.open_phrases(top, sentence)
    found = dict.fromkeys(
        (
            f"rule {proposal.rule}",
            f"kind {proposal.kind}",
            *(f"doubt {name}" for name in proposal.doubts),
            *_word("top", top),
            *_word("host", host),
            *_edges(top, sentence),
            *(f"above {word.dep}" for word in host.ancestors()),
            *(
                f"rival {word.dep} {word.tag[:2]}"
                for word in hosts
                if word is not host and (word.is_noun or word.is_verb)
            ),
            *(
                f"frame {sentence.lower_at(word.first)}"
                for word in host.children
                if word.dep in ("prep", "advcl", "advmod") and word.index < host.index
            ),
            *(f"opens {' '.join(part.added[:3])}" for part in layout.parts),
            *_subject(top, host, layout),
            *doubts.signs(top, sentence),
        ),
        1.0,
    )
    nearer = hosts[: hosts.index(host)] if host in hosts else hosts
    found |= {
        "words": len(sentence.words),
        "phrase words": top.last - top.first + 1,
        "words before": top.first,
        "words after": len(sentence.words) - top.last,
        "distance": top.index - host.index,
        "words before its head": top.index - top.first,
        "depth": sum(1 for _ in top.ancestors()),
        "host is closed": host not in hosts,
        "nearer nouns": sum(word.is_noun for word in nearer),
        "nearer verbs": sum(word.is_verb for word in nearer),
        "outer nouns": sum(word.is_noun for word in hosts[len(nearer) + 1 :]),
        "nearer like it": sum(word.tag == top.tag for word in nearer),
        "verbs like it between": sum(
            word.tag == top.tag for word in sentence.words[host.index + 1 : top.first]
        ),
        "links between": sum(
            word.tag[0] == "W" or word.dep == "mark" for word in sentence.words[host.index + 1 : top.first]
        ),
        "commonness": commonness(top.lower),
        "is a verb": commonness(inflect(top.lemma, "VBG")) - commonness(top.lemma),
        "same tag": top.tag == host.tag,
        "same tense": clauses.is_past(top) == clauses.is_past(host),
        "past": clauses.is_past(host),
        "negated": clauses.is_negated(host),
        "plural hosts": sum(word.tag == "NNS" for word in hosts),
        "singular hosts": sum(word.tag in ("NN", "NNP") for word in hosts),
        "commas between": sum(
            word.text == ","
            for word in sentence.words[min(host.index, top.index) : max(host.index, top.first - 2)]
        ),
        "later dependents": sum(child.index > top.last for child in host.children),
        "words repeated": sum(piece.origin is Origin.COPIED for pieces in layout.worded for piece in pieces),
        "names lost": sum(word.is_name or word.tag == "CD" for word in layout.lost),
        "rarity lost": sum(7 - commonness(word.lower) for word in layout.lost),
    }
    return found | _sentences(layout)


def _top(layout: Layout) -> Word:
    """The head of the phrase that the change is about."""
    if layout.cuts:
        return layout.cuts[0][0]
    words = [layout.sentence.words[index] for index in layout.candidate.changes[0].words]
    tops = (
        word
        for word in layout.lost or words
        if not word.is_punct and (word.head is None or word.head.index in layout.home)
    )
    return next(tops, layout.sentence.root or layout.sentence.words[0])


def _word(role: str, word: Word) -> Iterator[str]:
    yield from (f"{role} {word.tag}", f"{role} {word.dep}", f"{role} lemma {word.lemma}")
    yield from (f"{role} is {name}" for name in CLASSES if word.lemma in classes.word_class(name))
    for child in word.children:
        yield f"{role} has {child.dep}"
        if child.dep in ("aux", "det", "mark", "cc", "advmod"):
            yield f"{role} with {child.lower}"


def _edges(top: Word, sentence: Sentence) -> Iterator[str]:
    """The words on either side of each end of the phrase."""
    places = {
        "first": top.first,
        "second": top.first + 1,
        "after": top.last + 1,
        "then": top.last + 2,
        "next": top.index + 1,
    }
    places |= {f"before {n}": top.first - n for n in (1, 2, 3)} | {"opener": 0}
    for name, index in places.items():
        if 0 <= index < len(sentence.words):
            word = sentence.words[index]
            yield f"{name} {word.tag}"
            if not word.is_noun and not word.is_verb:
                yield f"{name} word {word.lower}"


def _subject(top: Word, host: Word, layout: Layout) -> Iterator[str]:
    for role, verb in (("own", top), ("old", host)):
        if (subject := clauses.subject_of(verb)) is not None:
            yield from (
                f"{role} subject {subject.tag}",
                f"{role} subject opens {layout.sentence.lower_at(subject.first)}",
            )
            yield from (f"{role} subject has {child.dep}" for child in subject.children)
    if (noun := next((part.mention for part in layout.parts if part.mention), None)) is not None:
        yield from (
            f"mention {noun.dep}",
            f"mention {noun.tag}",
            f"mention is person {referents.is_person(noun)}",
        )
        rivals = (
            word
            for word in layout.sentence.words[noun.index + 1 : top.first]
            if word.is_noun and word.dep != "compound"
        )
        yield from (f"mention has {child.dep}" for child in noun.children)
        yield f"mention distance {min(top.first - noun.index, 24) // 4}"
        yield f"mention rivals {min(3, sum((word.tag == 'NNS') == (noun.tag == 'NNS') for word in rivals))}"


def _sentences(layout: Layout) -> Evidence:
    """Each output sentence as a reader meets it."""
    found: Evidence = {}
    words = layout.sentence.words
    for number, pieces in enumerate(layout.worded[:2]):
        texts = [piece.text.lower() for piece in pieces]
        tags = [words[piece.source].tag for piece in pieces if piece.source is not None]
        found |= {f"{number} count {text}": texts.count(text) for text in COUNTED if text in texts}
        after_commas = (
            words[piece.source] for comma, piece in pairwise(pieces) if comma.text == "," and piece.source
        )
        found |= {f"{number} comma then {word.tag}": 1.0 for word in after_commas}
        last_comma = len(texts) - texts[::-1].index(",") if "," in texts else 0
        found |= {
            f"{number} words": len(texts),
            f"{number} starts {texts[0] if texts[0] in classes.FUNCTION_WORDS else ''}": 1.0,
            f"{number} ends {tags[-2] if len(tags) > 1 else ''}": 1.0,
            f"{number} finite verbs": sum(tag in clauses.FINITE_TAGS for tag in tags),
            f"{number} verbs": sum(tag.startswith("VB") for tag in tags),
            f"{number} after last comma": len(texts) - last_comma if last_comma else 0,
            f"{number} list left open": last_comma > 0
            and "and" not in texts[last_comma:]
            and "or" not in texts[last_comma:],
            f"{number} pronouns": sum(text in classes.word_class("back-references") for text in texts[1:]),
            f"{number} hedges": sum(text in classes.HEDGES or text in classes.QUANTIFIERS for text in texts),
            f"{number} speech": sum(
                words[p.source].lemma in classes.SPEECH_VERBS for p in pieces if p.source is not None
            ),
            f"{number} modals": tags.count("MD"),
            f"{number} start fluency": log_probability([], texts[:3]),
            f"{number} end fluency": log_probability(texts[-3:-1], texts[-1:]),
        }
    return found
