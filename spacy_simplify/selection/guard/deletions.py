"""What concise mode may drop: phrases without which the rest is still true and whole."""

from spacy_simplify.lexicon import classes
from spacy_simplify.lexicon.tables import word_tables
from spacy_simplify.selection.guard import (
    additions,
    antecedents,
    coordination,
    descriptions,
    doubt,
    scope,
    subordination,
)
from spacy_simplify.syntax import clauses
from spacy_simplify.syntax.sentence import Sentence, Word

# Adverbs that add stress, or a link to other sentences, and nothing that the rest depends on.
MINOR_ADVERBS = classes.word_set(
    """also currently actually really indeed very extremely highly quite furthermore moreover additionally
    eventually subsequently finally ultimately already successfully simply basically essentially naturally
    obviously clearly certainly completely entirely totally fully particularly especially notably now
    thus therefore consequently immediately quickly rapidly soon shortly directly widely officially
    formally specifically heavily greatly significantly presently nowadays meanwhile then later again"""
)
# In a past event, how a thing was done may go unsaid.
MANNER_ADVERBS = classes.word_set(
    """suddenly extensively decisively gradually slowly briefly actively strongly closely publicly personally
    carefully promptly swiftly abruptly steadily unanimously famously duly firmly sharply considerably
    substantially dramatically narrowly simultaneously newly recently"""
)
# Adjectives that praise or stress. "Former", "fake" and "small" change what is meant, so are not here.
MINOR_ADJECTIVES = classes.word_set(
    """famous notable prominent renowned celebrated popular important significant successful influential
    distinguished eminent noted acclaimed beautiful remarkable impressive spectacular prestigious legendary
    historic numerous distinct specific particular actual entire overall extensive
    massive huge vast substantial considerable major traditional professional official brief lengthy
    elaborate distinctive unique typical respective individual separate famed well-known iconic"""
)
EXAMPLES = ("including", "such", "especially", "particularly", "notably", "like")
ADJUNCT_PREPOSITIONS = classes.word_set("in on at during after following since throughout near despite via")
TAKE_INFINITIVE = classes.word_set(
    "use take have go come give get do allow force ask lead enable cause make design"
)
REMARKS = classes.word_set("with along like unlike besides despite after during following at near alongside")
CIRCUMSTANCES = ("during", "after", "following", "despite", "throughout")
NEEDS_PLACE = classes.word_set("put place set keep leave spend base locate find take hold lay bury live stay")
# A phrase under one of these may be what makes the statement true: "the first to fly in 1903".
RANKING_WORDS = classes.word_set("only first second third last next same sole ever least most until")
PRONOUNS = classes.word_set("it its they their them there this these he his him she her such former latter")
SINCE_THEN = classes.word_set("later earlier thereafter afterwards afterward again following next same")
RESERVATIONS = (
    classes.NEGATIONS | classes.HEDGES | classes.word_set("except but only unless if excluding until")
)


def asides(sentence: Sentence) -> list[tuple[int, ...]]:
    """Brackets that may go, whatever the parse: "Oslo (Norwegian: Oslo) is big" -> "Oslo is big"."""
    found, opened = [], []
    for word in sentence.words:
        if word.text in ("(", "["):
            opened.append(word.index)
        elif word.text in (")", "]") and opened:
            start = opened.pop()
            inside = sentence.words[start : word.index + 1]
            glued = (
                sentence.is_joined(start)
                or sentence.lower_at(word.index + 1).isalnum()
                and sentence.is_joined(word.index + 1)
            )
            if not opened and start > 0 and not glued and not any(w.lower in RESERVATIONS for w in inside):
                if sentence.root not in inside and (
                    words := tuple(w.index for w in inside if not w.is_punct)
                ):
                    found.append(words)
    return found


def optional_phrases(sentence: Sentence) -> dict[tuple[int, ...], str]:
    """The word indices of each phrase that may go from a well-parsed plain statement."""
    found = {words: "title" for word in sentence.words if (words := _title(word, sentence))}
    for word in sentence.words:
        test = TESTS.get(word.dep)
        if test is None or word.head is None or word.index in sentence.bracketed or word.is_punct:
            continue
        if (
            test(word, word.head, sentence)
            and doubt.is_unbroken(word, sentence)
            and not _is_needed(word, sentence)
            and not doubt.is_in_doubt(word, sentence)
        ):
            words = [other.index for other in sentence.phrase(word) if not other.is_punct]
            conjunction = clauses.conjunction_before(word, sentence) if word.dep == "conj" else None
            found[tuple(sorted({*words, *([conjunction.index] if conjunction else [])}))] = word.dep
    return found


def _title(name: Word, sentence: Sentence) -> tuple[int, ...]:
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


def _is_needed(word: Word, sentence: Sentence) -> bool:
    """Whether a phrase limits the rest, is glued to it, or may be what a later pronoun stands for."""
    phrase = sentence.phrase(word)
    before, after = sentence.lower_at(word.first - 1), sentence.lower_at(word.last + 1)
    if (
        before in ("-", "/")
        and sentence.is_joined(word.first)
        or after in ("-", "/")
        and sentence.is_joined(word.last + 1)
    ):
        return True
    if word.dep in ("prep", "advcl", "conj", "advmod") and any(
        other.lower in RESERVATIONS for other in phrase
    ):
        return True
    names_something = any(other.is_noun and other.lemma not in classes.TIME_NOUNS for other in phrase)
    later = sentence.words[word.last + 1 :]
    if word.dep in ("appos", "relcl", "acl") and word.head is not None and word.head.dep in clauses.SUBJECTS:
        return any(
            other.lower in ("there", "such", "former", "latter", "this", "these", "also") for other in later
        )
    if word.dep in ("prep", "advcl") and any(other.lower in SINCE_THEN for other in later):
        return True
    names_someone = any(other.is_name or clauses.is_person(other) for other in phrase if other.is_noun)
    pronouns = PRONOUNS if names_someone else PRONOUNS - {"he", "his", "him", "she", "her"}
    return names_something and any(other.lower in pronouns for other in later)


def _in_plain_clause(word: Word, sentence: Sentence) -> bool:
    """Whether saying less at this word can only say something weaker."""
    for other in (word, *word.ancestors()):
        if other.dep in ("relcl", "acl", "csubj", "xcomp", "pcomp") and not clauses.is_set_off(
            other, sentence
        ):
            return False
        if other.is_verb and clauses.finite_word(other) is not None:
            subject = clauses.subject_of(other)
            limited = (
                scope.is_negated(other) or scope.has_modal(other) or other.lemma in classes.INTENSIONAL_WORDS
            )
            ranked = any(
                each.lower in RANKING_WORDS or each.tag in ("JJS", "RBS", "JJR", "RBR")
                for each in other.subtree()
            )
            if limited or ranked or subject is None or scope.is_quantified(subject):
                return False
            return scope.is_asserted(other, sentence)
        if other.lower in classes.NEGATIONS:
            return False
    return False


def _adverb(word: Word, head: Word, sentence: Sentence) -> bool:
    if word.children or not word.text[1:].islower():
        return False
    if word.lower in MANNER_ADVERBS:
        beside = sentence.lower_at(word.index - 1) not in ("and", "but", "or", ",")
        return (
            beside
            and head.is_verb
            and head.dep != "amod"
            and clauses.is_past(head)
            and _in_plain_clause(head, sentence)
        )
    if word.lower not in MINOR_ADVERBS:
        return False
    clause = next((other for other in word.ancestors() if other.is_verb), None)
    if clause is None or scope.is_negated(clause) or head.lower in classes.QUANTIFIERS or head.dep == "cc":
        return False
    if sentence.lower_at(word.index - 1) in ("not", "but", "as", "so", "too", "and", "since", "until", "by"):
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


def _adjective(word: Word, noun: Word, sentence: Sentence) -> bool:
    if word.lower not in MINOR_ADJECTIVES or word.text != word.lower or word.children or not noun.is_noun:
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
    generic = noun.dep in clauses.SUBJECTS and not clauses.is_past(noun)
    bare_predicate = noun.dep == "attr" and len(noun.children) < 3
    return not generic and not bare_predicate and _in_plain_clause(noun, sentence)


def _aside(word: Word, noun: Word, sentence: Sentence) -> bool:
    """A relative clause, appositive or participle between commas."""
    if word.dep == "appos" and _is_wider_place(word, noun, sentence):
        return True
    if word.dep != "appos" and (
        _detail(word, noun, sentence)
        or (noun.dependent("amod", "compound") and antecedents.introduces(word, noun, sentence))
    ):
        return True
    if word.dep == "appos" and descriptions.comment(word, sentence):
        return True
    if word.dep == "relcl" and clauses.is_aside(word, sentence) and clauses.is_final(word, sentence):
        return sentence.lower_at(word.first) != "that" and clauses.relative_word(word, sentence) is not None
    if not clauses.is_set_off(word, sentence) or noun.dependent("conj"):
        return False
    if word.dep == "appos" and noun.dep in ("conj", "appos"):
        return False
    if antecedents.may_run_on(word, sentence) or word.dependent("cc") and word.dep == "appos":
        return False
    if word.dep == "appos":
        listed = len(noun.dependents("appos")) > 1 or word.dependent("appos") is not None
        described = word.tag in ("NN", "NNS") and word.first < word.last
        opens_as_description = (
            sentence.lower_at(word.first) in ("a", "an", "the", "one") or noun.dep in clauses.SUBJECTS
        )
        return (
            not listed
            and described
            and opens_as_description
            and (noun.is_name or noun.dep in clauses.SUBJECTS)
        )
    return (
        word.dep == "acl"
        and word.tag == "VBN"
        or clauses.relative_word(word, sentence) is not None
        and sentence.lower_at(word.first) != "that"
    )


def _is_wider_place(word: Word, noun: Word, sentence: Sentence) -> bool:
    """The last name of "in Ely, Cambridgeshire, England". One is kept, as it tells namesakes apart."""
    first = noun.head if noun.dep == "appos" else noun if len(noun.dependents("appos")) > 1 else None
    if (
        first is None
        or first.head is None
        or first.head.lower not in ("in", "at", "near")
        or first.dependent("conj")
    ):
        return False
    names = (
        word.is_name and noun.is_name and first.is_name and not word.dependent("conj", "cc", "det", "appos")
    )
    return names and clauses.mark_before(word, sentence) == "," and clauses.is_final(word, sentence)


def _adjunct(word: Word, head: Word, sentence: Sentence) -> bool:
    """A phrase of time, place or example that its verb does not need."""
    opener = sentence.words[word.first].lower
    if opener in EXAMPLES and clauses.mark_before(word, sentence) == ",":
        return not antecedents.may_run_on(word, sentence) and clauses.mark_after(word, sentence) in (",", ".")
    if _is_remark(word, head, sentence):
        return True
    if head.is_noun:
        return _detail(word, head, sentence)
    if not head.is_verb or not word.dependent("pobj", "pcomp") or not _in_plain_clause(head, sentence):
        return False
    if f"{word.lower} {sentence.lower_at(word.index + 1)}" in (
        "in addition",
        "in fact",
        "of course",
        "in particular",
    ):
        return word.index < head.index
    if word.lower not in ADJUNCT_PREPOSITIONS or head.lemma == "have":
        return False
    complement = word.dependent("pobj")
    dated = complement is not None and (complement.lemma in classes.TIME_NOUNS or complement.tag == "CD")
    # In the present tense a time or place limits a general truth: "The road is closed in winter".
    episode = clauses.is_past(head) and head.lemma != "be"
    if word.index < head.index:
        opens = word.first == 0 and (dated or clauses.mark_after(word, sentence) == ",")
        return opens and (word.lower == "despite" or (episode and (dated or word.lower in CIRCUMSTANCES)))
    earlier = [child for child in head.children if head.index < child.index < word.index]
    if not episode or head.lemma in NEEDS_PLACE and not dated:
        return False
    if not clauses.is_final(word, sentence):
        following = sentence.words[word.last + 1]
        is_date = (
            dated and word.lower in ("in", "on") and not any(other.is_verb for other in sentence.phrase(word))
        )
        goes_on = (
            following.dep in ("prep", "agent", "cc") and following.lower != "to" or following.text == ","
        )
        return is_date and goes_on and bool(head.dependent("dobj", "agent"))
    complete = any(
        child.dep in ("dobj", "agent", "attr", "oprd") or child.dep == "prep" and child.children
        for child in earlier
    )
    located = complement is not None and (complement.is_name or complement.lemma in classes.PLACE_NOUNS)
    return complete and (
        dated or word.lower in CIRCUMSTANCES or (located and word.lower in ("in", "at", "near"))
    )


def _is_remark(word: Word, head: Word, sentence: Sentence) -> bool:
    """A phrase in commas at either end of a statement: "Like other cities, ...", "..., along with two others"."""
    if word.lower not in REMARKS or not head.is_verb or head is not sentence.root or scope.reports(head):
        return False
    if (
        scope.is_negated(head)
        or scope.has_modal(head)
        or any(w.lower in RANKING_WORDS for w in sentence.words)
    ):
        return False
    if word.first == 0:
        return (
            word.lower in ("like", "unlike", "besides", "despite")
            and clauses.mark_after(word, sentence) == ","
        )
    has_complement = any(head.index < child.index < word.first for child in head.children)
    is_last = clauses.mark_before(word, sentence) == "," and clauses.is_final(word, sentence)
    return (
        has_complement and is_last and (clauses.is_past(head) or word.lower not in ("after", "during", "at"))
    )


def _detail(word: Word, noun: Word, sentence: Sentence) -> bool:
    """The last phrase of a description: "is a village in Kent [near the coast]"."""
    predicate = next((other for other in (noun, *noun.ancestors()) if other.dep == "attr"), None)
    if (
        predicate is None
        or not scope.describes_named_subject(predicate)
        or not clauses.is_final(word, sentence)
    ):
        return False
    if (
        predicate.head is None
        or not _in_plain_clause(predicate.head, sentence)
        or predicate.lemma in classes.EMPTY_NOUNS
    ):
        return False
    if predicate.lemma in classes.PARTITIVE_NOUNS | {"term", "name", "word"}:
        return False
    informative = predicate.dependent("amod", "compound") is not None or word.first > predicate.index + 2
    if word.dep == "prep":
        complement = word.dependent("pobj")
        placed = word.lower in ("in", "near", "on", "at") and complement is not None and complement.is_name
        return (
            placed
            and word.first > predicate.index + 2
            and (noun is predicate or noun.is_name or noun.lemma in classes.PLACE_NOUNS)
        )
    return (
        informative and noun is predicate and antecedents.described_subject(word, noun, sentence) is not None
    )


def _clause(word: Word, head: Word, sentence: Sentence) -> bool:
    """A last clause or participle that only adds to the first."""
    if not word.is_verb or not scope.is_asserted(head, sentence) or not head.is_verb or scope.reports(head):
        return False
    if word.first == 0 and word.tag in ("VBN", "VBG") and word.dep == "advcl":
        return bool(descriptions.participle(word, sentence))
    if word.dep == "advcl" and sentence.lower_at(word.first) in ("although", "though", "because", "whereas"):
        return bool(subordination.adverbial_clause(word, sentence)) and not _looks_back(word, sentence)
    if word.dep == "advcl" and additions.circumstance(word, sentence):
        return True
    if not clauses.is_final(word, sentence):
        return False
    if word.dep == "conj":
        conjunction = clauses.conjunction_before(word, sentence)
        return (
            conjunction is not None
            and conjunction.lower == "and"
            and bool(coordination.conjunct(word, sentence))
        )
    opener = sentence.lower_at(word.first)
    if (
        opener in ("because", "after", "when", "while", "to", "as", "before")
        or sentence.lower_at(word.first + 1) == "order"
    ):
        complete = any(
            child.dep in ("dobj", "prep", "agent", "attr") and head.index < child.index < word.first
            for child in head.children
        )
        takes_infinitive = head.lemma in TAKE_INFINITIVE and opener == "to"
        return (
            complete
            and not takes_infinitive
            and clauses.is_past(head)
            and head.lemma != "be"
            and _in_plain_clause(head, sentence)
        )
    bare = (
        word.first == word.index
        and word.tag in ("VBG", "VBN")
        and word.lemma not in ("depend", "assume", "provide")
    )
    return bare and clauses.mark_before(word, sentence) == "," and head.first < word.index


def _looks_back(clause: Word, sentence: Sentence) -> bool:
    """Whether what follows a clause may lean on it, with "the", "also" or "still"."""
    later = sentence.words[clause.last + 1 :]
    nouns = {word.lemma for word in sentence.phrase(clause) if word.is_noun}
    return any(
        word.lemma in nouns or word.lower in ("also", "still", "other", "another", "some") for word in later
    )


TESTS = {
    "advmod": _adverb,
    "amod": _adjective,
    "relcl": _aside,
    "appos": _aside,
    "acl": _aside,
    "prep": _adjunct,
    "conj": _clause,
    "advcl": _clause,
}
