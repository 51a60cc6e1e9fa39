"""Sentences parsed by hand, so that no test depends on a parser's luck."""

from spacy.tokens import Doc
from spacy.vocab import Vocab

from spacy_simplify.syntax.sentence import ParsedPair, read_sentence

VOCAB = Vocab()


def doc_of(notation, vocab=VOCAB):
    """Each token is word/TAG/label/index of its head."""
    words, tags, deps, heads = zip(*(token.rsplit("/", 3) for token in notation.split()), strict=True)
    following = [*words[1:], "."]
    spaces = [
        word != "(" and after not in (",", ".", ")") for word, after in zip(words, following, strict=True)
    ]
    return Doc(vocab, list(words), spaces, tags=list(tags), deps=list(deps), heads=list(map(int, heads)))


def parsed(notation):
    return read_sentence(doc_of(notation)[:])


def flat(text):
    """A target sentence. Training reads only its words."""
    return parsed(" ".join(f"{word}/XX/{'dep' if n else 'ROOT'}/0" for n, word in enumerate(text.split())))


def pair(notation, *targets):
    return ParsedPair(parsed(notation), tuple(map(flat, targets)))


AUGUST = """August/NNP/nsubj/1 was/VBD/ROOT/1 the/DT/det/4 sixth/JJ/amod/4 month/NN/attr/1 in/IN/prep/4
the/DT/det/9 ancient/JJ/amod/9 Roman/JJ/amod/9 calendar/NN/pobj/5 which/WDT/nsubj/11 started/VBD/relcl/9
in/IN/prep/11 735BC/CD/pobj/12 ././punct/1"""
AUGUST_SIMPLE = ("August was the sixth month in the old calendar", "The old calendar started in 735BC")
HOSPITAL = """The/DT/det/1 hospital/NN/nsubj/8 ,/,/punct/1 which/WDT/nsubj/4 opened/VBD/relcl/1 in/IN/prep/4
March/NNP/pobj/5 ,/,/punct/1 treats/VBZ/ROOT/8 sick/JJ/amod/10 children/NNS/dobj/8 from/IN/prep/10
the/DT/det/13 valley/NN/pobj/11 ././punct/8"""
DOGS = "big/JJ/amod/1 dogs/NNS/nsubj/2 bark/VBP/ROOT/2 loudly/RB/advmod/2"
TODAY = "Today/NN/npadvmod/2 dogs/NNS/nsubj/2 bark/VBP/ROOT/2 ././punct/2"
CROWD = """A/DT/det/2 large/JJ/amod/2 number/NN/nsubj/3 came/VBD/ROOT/3 to/IN/prep/3 town/NN/pobj/4
././punct/3"""
PURCHASE = """The/DT/det/1 council/NN/nsubj/2 purchased/VBD/ROOT/2 the/DT/det/4 land/NN/dobj/2
(/-LRB-/punct/4 ten/CD/nummod/7 acres/NNS/appos/4 )/-RRB-/punct/4 from/IN/prep/2 a/DT/det/11
farmer/NN/pobj/9 ././punct/2"""
