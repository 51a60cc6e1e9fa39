"""Adverbs, adjectives and titles that may go."""

from spacy_simplify.lexicon import classes
from spacy_simplify.lexicon.tables import word_tables
from spacy_simplify.selection.guard import scope
from spacy_simplify.selection.guard.deletions.limits import in_plain_clause
from spacy_simplify.syntax import clauses
from spacy_simplify.syntax.sentence import Sentence, Word

# Adverbs that add stress, or a link to other sentences, and nothing that the rest depends on.
MINOR_ADVERBS = classes.word_set(
    """also currently actually really indeed very extremely highly quite furthermore moreover additionally
    eventually subsequently finally ultimately already successfully simply basically essentially naturally
    obviously clearly certainly completely entirely totally fully particularly especially notably now thus
    therefore consequently immediately quickly rapidly soon shortly directly widely officially formally
    ironically interestingly importantly remarkably truly utterly incredibly exceptionally likewise
    altogether specifically heavily greatly significantly presently nowadays meanwhile then later again"""
)
# In a past event, how a thing was done may go unsaid.
MANNER_ADVERBS = classes.word_set(
    """suddenly extensively decisively gradually slowly briefly actively strongly closely publicly
    personally carefully promptly swiftly abruptly steadily unanimously famously duly firmly sharply
    considerably substantially dramatically narrowly successfully repeatedly quietly secretly reluctantly
    violently severely seriously badly instantly unexpectedly continually enthusiastically simultaneously
    newly recently"""
)
# Adjectives that praise or stress. "Former" and "fake" change what is meant, so are not here.
MINOR_ADJECTIVES = classes.word_set(
    """famous notable prominent renowned celebrated popular important significant successful influential
    distinguished eminent noted acclaimed beautiful remarkable impressive spectacular prestigious legendary
    historic numerous distinct specific particular actual entire overall extensive massive huge vast
    substantial considerable major traditional professional official brief lengthy elaborate distinctive
    unique typical respective separate famed well-known iconic prolific accomplished controversial
    ambitious innovative sophisticated luxurious lavish picturesque scenic ornate magnificent splendid
    stunning striking intense fierce bitter heated tragic devastating infamous notorious longtime
    veteran talented gifted eventual subsequent comprehensive detailed enormous immense sizeable sizable"""
)
# After "a", these only describe: a small town is a town. After "the", they tell which one is meant.
DESCRIBING_ADJECTIVES = classes.word_set(
    """small large big tiny great new old young ancient modern local long short wide narrow tall strong
    powerful wealthy rich busy quiet simple serious severe sudden rapid violent massive minor mild rare
    familiar unusual strange mysterious attractive pleasant colorful colourful bright elegant grand fine
    nearby remote rural coastal historical classic active key crucial vital valuable useful effective
    efficient reliable"""
)


def adverb(word: Word, head: Word, sentence: Sentence) -> bool:
    if word.children or not word.text[1:].islower():
        return False
    if word.lower in MANNER_ADVERBS:
        beside = sentence.lower_at(word.index - 1) not in ("and", "but", "or", ",")
        return (
            beside
            and head.is_verb
            and head.dep != "amod"
            and clauses.is_past(head)
            and in_plain_clause(head, sentence)
        )
    if word.lower not in MINOR_ADVERBS:
        return False
    clause = next((other for other in word.ancestors() if other.is_verb), None)
    if clause is None or scope.is_negated(clause) or head.lower in classes.QUANTIFIERS or head.dep == "cc":
        return False
    if sentence.lower_at(word.index - 1) in ("not", "but", "as", "so", "too", "and", "since", "until", "by"):
        return False
    if sentence.lower_at(word.index - 1) in clauses.DASHES or _is_part_of_sense(word, head, clause, sentence):
        return False
    # Without "also", "is made of wood, but is also made of bone" contradicts itself.
    if word.lower == "also" and any(
        w.lower in ("but", "although", "though") for w in sentence.words[: word.index]
    ):
        return False
    if word.lower == "also" and clause.dep == "relcl":
        return False
    # "Rapidly progressive" names a kind.
    if word.lower in ("rapidly", "quickly") and not clauses.is_past(clause):
        return False
    if word.lower in ("eventually", "ultimately", "finally") and not clauses.is_past(clause):
        return False
    # "Officially" in a general truth hints that practice differs.
    if word.lower in ("officially", "formally") and not clauses.is_past(clause):
        return False
    if word.lower in ("particularly", "especially", "notably", "specifically", "shortly", "soon", "directly"):
        return head.tag == "JJ" or head.tag == "VBN"
    if word.lower in ("now", "then", "later", "currently", "presently", "again") and len(
        clauses.conjuncts(sentence.root or head)
    ):
        return False
    return (
        head.tag.startswith(("JJ", "RB")) or head.is_verb and (word.index < head.index or head.lemma == "be")
    )


def _is_part_of_sense(word: Word, head: Word, clause: Word, sentence: Sentence) -> bool:
    """ "highly regarded", "also called", and "very high doses are fatal", which says nothing of high ones."""
    if head.tag == "VBN" and (word.lower in ("highly", "widely") or head.lemma in ("call", "know", "name")):
        return True
    if word.lower in ("therefore", "thus", "consequently"):
        return clause is not sentence.root
    if not head.tag.startswith(("JJ", "RB")):
        return False
    limiting = (*clauses.SUBJECTS, "relcl", "advcl", "acl")
    path = (head, *head.ancestors())
    is_general = not clauses.is_past(head) and any(other.dep in (*limiting, "pobj") for other in path)
    return is_general or head.dependent("det") is not None


def adjective(word: Word, noun: Word, sentence: Sentence) -> bool:
    if word.text != word.lower or word.children or not noun.is_noun:
        return False
    if word.lower not in MINOR_ADJECTIVES and not _only_describes(word, noun):
        return False
    if f"{word.lower} {sentence.words[word.index + 1].lemma}" in word_tables().fixed_terms:
        return False
    if sentence.words[word.index + 1].is_punct or sentence.lower_at(word.index - 1) in (",", "and", "or"):
        return False
    # "It plays an important role" says nothing without its adjective.
    if (
        noun.lemma in classes.PARTITIVE_NOUNS
        or noun.lemma in classes.EMPTY_NOUNS
        or scope.is_quantified(noun)
    ):
        return False
    if (
        noun.dependent("nummod")
        or noun.dependent("relcl")
        or (noun.tag == "NNS" and clauses.is_definite(noun))
    ):
        return False
    is_kind = noun.dep in clauses.SUBJECTS or (noun.dep == "pobj" and noun.tag == "NNS")
    generic = is_kind and not clauses.is_past(noun)
    # In "became a major port", the adjective is what changed.
    is_change = noun.head is not None and noun.head.lemma in ("become", "remain")
    bare_predicate = noun.dep == "attr" and (len(noun.children) < 3 or is_change)
    return not generic and not bare_predicate and in_plain_clause(noun, sentence)


def _only_describes(word: Word, noun: Word) -> bool:
    is_one = noun.tag == "NN" and any(article.lower in ("a", "an") for article in noun.dependents("det"))
    is_concrete = noun.lemma in classes.THING_NOUNS | classes.PERSON_NOUNS
    return word.lower in DESCRIBING_ADJECTIVES and is_one and is_concrete and noun.dep not in clauses.SUBJECTS


def title(name: Word, sentence: Sentence) -> tuple[int, ...]:
    """What stands before a person's name: "[the French composer] Claude Debussy"."""
    if name.tag != "NNP" or name.dep not in ("pobj", "dobj", "nsubj", "nsubjpass") or name.dependent("poss"):
        return ()
    before = sentence.words[name.first : name.index]
    role = next((word for word in reversed(before) if not word.is_name), None)
    if role is None or role.tag != "NN" or role.lemma not in classes.PERSON_NOUNS or not role.text.islower():
        return ()
    title = sentence.words[name.first : role.index + 1]
    plain = all(word.tag in ("DT", "JJ", "NN", "NNP") and word.lower not in ("a", "an") for word in title)
    is_full_name = name.index - role.index > 1
    later = any(word.lemma == role.lemma for word in sentence.words[name.index :])
    plain = plain and not sentence.is_joined(name.first)
    return tuple(word.index for word in title) if plain and is_full_name and not later else ()
