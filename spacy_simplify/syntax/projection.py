"""Project a phrase tree from a dependency parse."""

from spacy_simplify.lexicon.classes import SPEECH_VERBS
from spacy_simplify.syntax import clauses
from spacy_simplify.syntax.phrases import Phrase, branch, leaf, tree_from_brackets
from spacy_simplify.syntax.sentence import Sentence, Word

Dependents = dict[Word, list[Word]]
COORDINATION = ("cc", "conj", "preconj")
BARE = frozenset(
    ("det", "predet", "aux", "auxpass", "mark", "cc", "preconj", "case", "neg", "quantmod")
    + ("compound", "amod", "nummod", "nmod", "poss")
)
OPENING_BRACKETS = {")": "(", "]": "["}
WH_PHRASES = {"WDT": "WHNP", "WP": "WHNP", "WP$": "WHNP", "WRB": "WHADVP"}


def phrase_tree(sentence: Sentence) -> Phrase:
    """The tree of a sentence that has at least one word: a constituency parser's, or projected."""
    root = sentence.root or sentence.words[0]
    if sentence.brackets:
        return tree_from_brackets(sentence, root)
    top = _project(root, _projective(sentence, root)) if sentence.root else leaf(root)
    tree = branch("ST", root, top.children if top.label == "S" else [top])
    words = sentence.words
    tree.children[:0] = map(leaf, words[: tree.first])
    tree.children += map(leaf, words[tree.last + 1 :])
    tree.first, tree.last = 0, len(words) - 1
    _punctuate(tree, words)
    return tree


def _projective(sentence: Sentence, root: Word) -> Dependents:
    """Each word's dependents, with any whose arc crosses another lifted until none does."""
    heads = {word: word.head for word in sentence.words if word.head is not None}
    content = [word for word in sentence.words if not word.is_punct]
    if not _is_projective(content):
        while (word := _crossing(content, heads, root)) is not None:
            heads[word] = heads[heads[word]]
    dependents: Dependents = {word: [] for word in content}
    for word, head in heads.items():
        dependents[head].append(word)
    return dependents


def _is_projective(content: list[Word]) -> bool:
    """Whether the phrases of a head's dependents keep clear of each other and of the head."""
    for head in content:
        end = -1
        for child in head.children:
            if child.first <= end or child.first < head.index < child.last:
                return False
            end = child.last
    return True


def _crossing(content: list[Word], heads: dict[Word, Word], root: Word) -> Word | None:
    """A word whose arc passes over a word that does not descend from its head."""
    place = {word: position for position, word in enumerate(content)}
    for word, head in heads.items():
        low, high = sorted((place[word], place[head]))
        if head is root:
            continue
        for other in content[low + 1 : high]:
            while other is not head and other is not root:
                other = heads[other]
            if other is not head:
                return word
    return None


def _project(word: Word, dependents: Dependents) -> Phrase:
    below = dependents[word]
    if not below and word.tag not in WH_PHRASES and (word.dep in BARE or _is_degree_word(word)):
        return leaf(word)
    left: list[Phrase] = []
    own: list[Phrase] = []
    joined: list[Phrase] = []
    for child in below:
        side = left if child.index < word.index else joined if joined or child.dep in COORDINATION else own
        side.append(_project(child, dependents))
    if (word.is_verb and word.dep not in ("amod", "prep")) or clauses.own_subject(word):
        return _clause(word, left, own, joined)
    if joined and left and left[0].head.dep == "preconj":
        both = _coordinate(_phrase(word, left[1:], own), joined)
        return branch(both.label, word, [left[0], *both.children])
    return _coordinate(_phrase(word, left, own), joined)


def _is_degree_word(word: Word) -> bool:
    """A word such as "very" or "about" forms no phrase before an adjective, an adverb or a number."""
    head = word.head
    if head is None or word.dep not in ("advmod", "npadvmod") or head.index < word.index:
        return False
    return head.dep == "amod" or head.tag.startswith(("JJ", "RB", "CD"))


def _phrase(word: Word, left: list[Phrase], right: list[Phrase]) -> Phrase:
    """A phrase whose head is no verb."""
    left = [
        part for node in left for part in (node.children if node.head.dep == "compound" else ()) or [node]
    ]
    parts = [*left, leaf(word), *right]
    if word.dep in ("prep", "agent") or (word.tag in ("IN", "TO") and right):
        return branch("WHPP" if right and right[0].label == "WHNP" else "PP", word, parts)
    if word.tag in WH_PHRASES:
        return branch(WH_PHRASES[word.tag], word, parts)
    if word.dep == "prt":
        return branch("PRT", word, parts)
    if word.tag.startswith(("RB", "JJ", "VB")) and word.dep not in ("pobj", "dobj", "nsubj"):
        return branch("ADVP" if word.tag.startswith("RB") else "ADJP", word, parts)
    if word.dep == "nummod" and left:
        return branch("QP", word, [part for node in parts for part in node.children or [node]])
    label = "WHNP" if left and left[0].label == "WHNP" else "NML" if word.dep == "nmod" else "NP"
    tight = next((n for n, node in enumerate(right) if node.head.dep not in ("case", "nummod")), len(right))
    base = branch(label, word, [*left, leaf(word), *right[:tight]])
    return branch(label, word, [base, *right[tight:]]) if right[tight:] else base


def _coordinate(first: Phrase, joined: list[Phrase]) -> Phrase:
    """Put a chain of conjuncts side by side under one node."""
    if not joined:
        return first
    parts = [first]
    for node in joined:
        chained = node.head.dep == "conj" and any(
            child.head.dep in COORDINATION and child.head is not node.head for child in node.children[1:]
        )
        parts += node.children if chained and node.children[0].head is node.head else [node]
    single_words = all(len(part.children) <= 1 for part in parts[1:])
    plain = len(first.children) <= 1 or first.children[0].label == "DT"
    if first.label in ("NP", "NML", "ADJP") and single_words and plain:
        parts = [child for part in parts for child in part.children or [part]]
    return branch(first.label, first.head, parts)


def _clause(verb: Word, left: list[Phrase], right: list[Phrase], joined: list[Phrase]) -> Phrase:
    """VP, wrapped in a VP for each auxiliary, in S, and in SBAR if a word introduces it."""
    cut = next((n for n, node in enumerate(joined) if _starts_clause(node)), len(joined))
    if cut < len(joined) and cut > 0 and joined[cut - 1].head.dep == "cc":
        cut -= 1
    verb_phrases, sisters = joined[:cut], joined[cut:]
    subjects = [n for n, node in enumerate(left) if node.head.dep in clauses.SUBJECTS]
    start = subjects[-1] + 1 if subjects else 0
    auxiliaries = [n for n in range(start, len(left)) if left[n].head.dep in clauses.AUXILIARIES]
    outer = auxiliaries[0] if auxiliaries else len(left)
    phrase = branch("VP", verb, [leaf(verb), *right])
    share = bool(auxiliaries) and any(_lacks_tense(node, verb) for node in verb_phrases)
    if share:
        phrase = _coordinate(phrase, verb_phrases)
    for position, end in reversed(list(zip(auxiliaries, [*auxiliaries[1:], len(left)], strict=False))):
        phrase = branch("VP", verb, [*left[position:end], phrase])
    if not share:
        phrase = _coordinate(phrase, verb_phrases)
    front = left[:outer]
    if not subjects and (verb.dep == "conj" or (verb.dep == "acl" and verb.tag != "VB" and not auxiliaries)):
        return branch("VP", verb, [*front, phrase]) if front else phrase
    opened = verb.dep != "ROOT" and front and (front[0].head.dep == "mark" or front[0].label.startswith("WH"))
    opener = front[:1] if opened else []
    clause = branch("S", verb, [*front[len(opener) :], phrase])
    if front and front[0].head.dep == "ccomp" and verb.lemma not in SPEECH_VERBS and subjects and not opened:
        clause = branch("S", verb, [front[0], branch("S", verb, [*front[1:], phrase])])
    if sisters and sisters[-1].label == "SBAR" and opener:
        return _coordinate(branch("SBAR", verb, [*opener, clause]), sisters)
    clause = _coordinate(clause, sisters)
    if opener or verb.dep == "relcl" or (verb.dep == "ccomp" and _follows_head(verb)):
        return branch("SBAR", verb, [*opener, clause])
    return clause


def _starts_clause(node: Phrase) -> bool:
    return node.head.dep == "conj" and node.label in ("S", "SBAR")


def _lacks_tense(node: Phrase, verb: Word) -> bool:
    head = node.head
    return head.dep == "conj" and head.tag == verb.tag and not head.dependent(*clauses.AUXILIARIES)


def _follows_head(verb: Word) -> bool:
    return verb.head is not None and verb.head.index < verb.index and clauses.finite_word(verb) is not None


def _punctuate(node: Phrase, words: tuple[Word, ...]) -> None:
    """Put each mark between the phrases it separates, or inside the phrase that it closes."""
    children: list[Phrase] = []
    for child in node.children:
        if children and children[-1].last + 1 < child.first:
            children += map(leaf, words[children[-1].last + 1 : child.first])
        if child.children:
            _punctuate(child, words)
        children.append(child)
    if len(children) == len(node.children) and node.label != "ST":
        return
    node.children = []
    for child in children:
        if not (child.head.is_punct and node.children and _absorb(node.children[-1], child)):
            node.children.append(child)
            _close_parenthesis(node)


def _absorb(node: Phrase, mark: Phrase) -> bool:
    """Give a closing bracket or comma to the lowest phrase on the right edge that awaits it."""
    if not node.children or node.label == "PRN":
        return False
    if not _absorb(node.children[-1], mark):
        texts = [child.head.text for child in node.children if not child.children]
        aside = node.children[-1].head.dep in ("appos", "relcl", "acl") and node.label == "NP"
        comma = mark.head.text == "," and aside and node.children[-2:][0].head.text == ","
        if not comma and OPENING_BRACKETS.get(mark.head.text) not in texts:
            return False
        node.children.append(mark)
        _close_parenthesis(node)
    node.last = mark.last
    return True


def _close_parenthesis(node: Phrase) -> None:
    opener = OPENING_BRACKETS.get(node.children[-1].head.text)
    if opener is None or node.children[-1].children:
        return
    opened = [n for n, child in enumerate(node.children) if child.head.text == opener and not child.children]
    if opened and len(inside := node.children[opened[-1] :]) > 2:
        node.children[opened[-1] :] = [branch("PRN", inside[1].head, inside)]
