"""Quality, speed and memory of sentence alignment.

python benchmarks/alignment.py quality assets [--meaning]
python benchmarks/alignment.py thresholds assets [--meaning]
python benchmarks/alignment.py paper assets
python benchmarks/alignment.py unrelated assets
python benchmarks/alignment.py speed assets
python benchmarks/alignment.py memory assets [--method NAME]
"""

import math
import resource
from collections import Counter, defaultdict
from collections.abc import Sequence
from functools import cache
from itertools import chain, islice, pairwise
from pathlib import Path
from time import process_time

import numpy as np
import spacy
import typer

from spacy_simplify.alignment import meaning as embedding
from spacy_simplify.alignment import terms
from spacy_simplify.alignment.gold import GoldPair, LinkScore, read_porsimples, read_wiki_manual, score_links
from spacy_simplify.alignment.hmm import NEVER, HmmAligner
from spacy_simplify.alignment.lattice import best_path
from spacy_simplify.alignment.links import Link, index_pairs
from spacy_simplify.alignment.methods import METHODS, THRESHOLDS, Aligner, align_texts, make_aligner
from spacy_simplify.alignment.text import Text, Words
from spacy_simplify.corpus.articles import article_text
from spacy_simplify.corpus.readers import read_onestop, read_wikidoc, read_wikisplit, split_sentences

app = typer.Typer(pretty_exceptions_enable=False)
LONG = 5000
embedding.embed = cache(embedding.embed)  # Each threshold would encode the same sentences again.


def measure(aligner: Aligner, gold: list[GoldPair]) -> LinkScore:
    if isinstance(aligner, HmmAligner):
        aligner = aligner.reestimate((pair.source, pair.target) for pair in gold)
    return score_links(gold, [align_texts(aligner, pair.source, pair.target) for pair in gold])


@app.command()
def quality(assets: Path, meaning: bool = False) -> None:
    """Link scores. The default method was fitted on wiki_manual: scripts/fit_aligner.py holds it out."""
    for language, read in (("en", read_wiki_manual), ("pt", read_porsimples)):
        nlp = spacy.blank(language)
        gold = read(assets, nlp.tokenizer)
        print(
            f"{read.__name__[5:]}: {len(gold)} pairs of texts, {sum(len(pair.pairs) for pair in gold)} links"
        )
        for method in (name for name in METHODS if (name == "meaning") == meaning):
            score = measure(make_aligner(method, stop_words=nlp.Defaults.stop_words), gold)
            print(f"  {method:8} P {score.precision:.2f}  R {score.recall:.2f}  F1 {score.f1:.2f}")
        if meaning:
            print(" ", measure(make_aligner("meaning", threshold=THRESHOLDS["meaning"]), gold))


@app.command()
def thresholds(assets: Path, meaning: bool = False) -> None:
    """F1 on wiki_manual at each threshold."""
    gold = read_wiki_manual(assets, spacy.blank("en").tokenizer)
    for method in (name for name in THRESHOLDS if (name == "meaning") == meaning):
        steps = [step / 20 for step in (range(13, 18) if meaning else range(4, 13))]
        scores = [measure(make_aligner(method, threshold=step), gold).f1 for step in steps]
        print(method, *(f"{step}: {score:.1f} " for step, score in zip(steps, scores, strict=True)))


@app.command()
def paper(assets: Path) -> None:
    """The five rows of Bott and Saggion's table, on porsimples. Each links every simple sentence."""
    nlp = spacy.blank("pt")
    gold = read_porsimples(assets, nlp.tokenizer)
    hmm = make_aligner("hmm_paper", stop_words=nlp.Defaults.stop_words)
    hmm = hmm.reestimate((pair.source, pair.target) for pair in gold)
    corpus = [words for pair in gold for words in pair.source.words + pair.target.words]
    everywhere = rarities(corpus)

    def ordered(weights: np.ndarray) -> list[int]:
        return best_path(hmm.lattice(weights + 1e-12, np.full(len(weights), NEVER)))

    rows = defaultdict(list)
    for pair in gold:
        words = hmm.emissions(pair.source, pair.target)[0]
        near = cosines(pair, rarities(pair.source.words + pair.target.words))
        for name, path in {
            "HMM aligner": ordered(words),
            "alignment only": words.argmax(axis=1),
            "TF*IDF + transitions": ordered(near),
            "TF*IDF (document)": near.argmax(axis=1),
            "TF*IDF (full corpus)": cosines(pair, everywhere).argmax(axis=1),
        }.items():
            rows[name].append([Link((int(source),), (target,), 1) for target, source in enumerate(path)])
    for name, links in rows.items():
        score = score_links(gold, links)
        print(f"{name:22} P {score.precision:.1f}  R {score.recall:.1f}")


def rarities(sentences: Sequence[Words]) -> dict[str, float]:
    holders = Counter(word for words in sentences for word in set(words))
    return {word: math.log((len(sentences) + 1) / (count + 1)) for word, count in holders.items()}


def cosines(pair: GoldPair, rarity: dict[str, float]) -> np.ndarray:
    vectors = terms.term_counts(pair.source.words, pair.target.words)
    weights = np.array(
        [rarity[word] for word in dict.fromkeys(chain(*pair.source.words, *pair.target.words))]
    )
    for side in (vectors.source, vectors.target):
        side.data *= weights[side.indices]
    return terms.cosines(vectors)


@app.command()
def unrelated(assets: Path) -> None:
    """How often the default method links an article to the simple version of another. None was fitted on."""
    tokenizer, aligner = spacy.blank("en").tokenizer, make_aligner()
    for name, articles in (
        ("onestop", list(read_onestop(assets))[::3]),
        ("wikidoc", list(read_wikidoc(assets))[2000::3]),
    ):
        links = [
            align_texts(aligner, article_text(one.source, tokenizer), article_text(other.target, tokenizer))
            for one, other in pairwise(articles)
        ]
        print(f"{name}: {sum(map(bool, links))} of {len(links)} mismatched pairs have a link")


@app.command()
def speed(assets: Path) -> None:
    """Tokenised article pairs a second of CPU time, from Docs to links."""
    nlp = spacy.blank("en")
    nlp.add_pipe("sentencizer")
    docs = [(nlp(pair.source), nlp(pair.target)) for pair in read_wikidoc(assets)]
    aligner, start = nlp.add_pipe("sentence_aligner"), process_time()
    for source, target in docs:
        aligner.align(source, target)
    print(f"{len(docs)} pairs, {len(docs) / (process_time() - start):.0f} a second")


@app.command()
def memory(assets: Path, method: str = "crf") -> None:
    """The whole process's peak, for two texts of 5,000 sentences made of WikiSplit's pairs."""
    tokenizer, pairs = spacy.blank("en").tokenizer, list(islice(read_wikisplit(assets), LONG))
    easy = [(index, text) for index, pair in enumerate(pairs) for text in split_sentences(pair.target)][:LONG]
    source = Text.from_sentences([pair.source for pair in pairs], tokenizer)
    target = Text.from_sentences([text for _, text in easy], tokenizer)
    start = process_time()
    found = index_pairs(align_texts(make_aligner(method), source, target))
    seconds, peak = process_time() - start, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    right = sum((origin, index) in found for index, (origin, _) in enumerate(easy))
    print(f"{method}: {seconds:.1f} s, {peak:.0f} MB; {right} of {len(found)} links are right")


if __name__ == "__main__":
    app()
