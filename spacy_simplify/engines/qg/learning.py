"""Learn a grammar from parsed pairs: gather the rules, count their chances, and keep the usual ones."""

from collections import Counter
from collections.abc import Callable, Iterable

from spacy_simplify.alignment.leaves import Replacement, align_leaves, find_replacements
from spacy_simplify.engines.qg.extraction import Trees, rewriting_rules
from spacy_simplify.engines.qg.grammar import Count, Grammar
from spacy_simplify.engines.qg.rules import LexicalRule, Source, SyntacticRule, lexical_key, symbol
from spacy_simplify.engines.qg.splitting import splitting_rule
from spacy_simplify.grammar.bundled import listed_swaps
from spacy_simplify.lexicon.classes import FUNCTION_WORDS
from spacy_simplify.syntax.candidate import substitution
from spacy_simplify.syntax.projection import phrase_tree
from spacy_simplify.syntax.sentence import ParsedPair, Sentence


def learn(
    pairs: Callable[[], Iterable[ParsedPair]],
    *,
    min_count: int = 2,
    trust_list: bool = False,
    vouched: bool = True,
) -> Grammar:
    """`pairs` is read twice. A `min_count` of 2 removes singletons, as in the paper.

    A `vouched` grammar keeps only the rules that its pairs usually apply.
    Function words are replaced only if `vouched`: in noisy pairs their swaps are accidents.
    With `trust_list`, a rarer lexical rule stays if the bundled word list has the same substitution.
    """
    syntactic: Counter[SyntacticRule] = Counter()
    lexical: Counter[LexicalRule] = Counter()
    listed: set[LexicalRule] = set()
    for pair in pairs():
        source, targets = pair.source, pair.targets
        target_words = [word for target in targets for word in target.words]
        if [word.lower for word in source.words] == [word.lower for word in target_words]:
            continue
        links = align_leaves(source.words, target_words)
        for replacement in find_replacements(source.words, target_words, links):
            if not vouched and all(word.lower in FUNCTION_WORDS for word in replacement.source):
                continue
            rules = _lexical_rules(replacement)
            lexical.update(rules)
            if trust_list and rules and _is_listed(replacement, source):
                listed.update(rules)
        trees = source_trees(source)
        if len(targets) == 1:
            syntactic.update(rewriting_rules(trees, targets[0]))
        else:
            for main, auxiliary, first in ((targets[0], targets[1], False), (targets[1], targets[0], True)):
                if found := splitting_rule(trees, main, auxiliary, auxiliary_first=first):
                    syntactic[found] += 1
                    break
    draft = Grammar(
        {rule: Count(count, 0) for rule, count in syntactic.most_common() if count >= min_count},
        {
            rule: Count(count, 0)
            for rule, count in lexical.most_common()
            if count >= min_count or rule in listed
        },
    )
    windows, phrases = _count_sources(draft, pairs())
    counted = Grammar(
        {rule: Count(n.applied, max(n.applied, windows[rule.source])) for rule, n in draft.syntactic.items()},
        {rule: Count(n.applied, max(n.applied, phrases[rule])) for rule, n in draft.lexical.items()},
        vouched,
    )
    usual = counted.pruned() if vouched else counted
    kept = {rule: n for rule, n in counted.lexical.items() if rule in usual.lexical or rule in listed}
    return Grammar(usual.syntactic, kept, vouched)


def _is_listed(replacement: Replacement, sentence: Sentence) -> bool:
    made = substitution("", replacement.source, [word.lower for word in replacement.target])
    return any((c.words, c.substitute) == (made.words, made.substitute) for c in listed_swaps(sentence))


def source_trees(sentence: Sentence) -> Trees:
    tree = phrase_tree(sentence)
    return Trees(sentence, tree, {node: symbol(node, sentence) for node in tree.walk()})


def _lexical_rules(replacement: Replacement) -> list[LexicalRule]:
    """A rule without its context: only the words and their part of speech, with verbs and nouns as lemmas."""
    old, new = replacement.source, replacement.target
    word_class = ""
    if old[0].tag.startswith("VB") and (
        old[0].tag == new[0].tag or {old[0].tag, new[0].tag} <= {"VBD", "VBN"}
    ):
        word_class = "VB"
    elif old[-1].is_noun and old[-1].tag == new[-1].tag:
        # "people" is a plural that must not be inflected again.
        word_class = "" if new[-1].tag == "NNS" and new[-1].lemma == new[-1].lower else "NN"
    elif len(old) == 1 and old[0].tag[:2] in ("JJ", "RB"):
        word_class = old[0].tag[:2]
    elif len(old) == 1 and (old[0].is_verb or old[0].is_noun) and old[0].dep != "prep":
        return []
    rule = LexicalRule(lexical_key(old, word_class), lexical_key(new, word_class), word_class)
    return [rule] if rule.source != rule.target else []


def _count_sources(
    grammar: Grammar, pairs: Iterable[ParsedPair]
) -> tuple[Counter[Source], Counter[LexicalRule]]:
    windows: Counter[Source] = Counter()
    phrases: Counter[LexicalRule] = Counter()
    for pair in pairs:
        phrases.update(rule for rule, _ in grammar.lexical_matches(pair.source))
        trees = source_trees(pair.source)
        for node in trees.symbols:
            if node.children:
                windows.update(
                    rules[0].source for rules, _ in grammar.syntactic_matches(node, 0, trees.symbols)
                )
    return windows, phrases
