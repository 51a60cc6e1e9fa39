"""Train the CEFR estimate on CEFR-SP and the word rating on the word-complexity lexicon."""

import argparse
import zlib
from collections.abc import Mapping, Sequence
from pathlib import Path

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import lsqr

from spacy_simplify import storage
from spacy_simplify.corpus.cleaning import restore_text
from spacy_simplify.corpus.leaks import HeldOut
from spacy_simplify.readability import difficulty
from spacy_simplify.readability.counts import count_text
from spacy_simplify.readability.formulas import flesch_kincaid_grade
from spacy_simplify.readability.segments import find_words

Features = Sequence[Mapping[str, float]]
SENTENCE_PENALTIES = (0.03, 0.1, 0.3)
WORD_PENALTY = 3.0
FOLDS = 10
SMALLEST_WEIGHT = 0.005


def read_rated_sentences(assets: Path, part: str) -> dict[str, float]:
    lines = (assets / "cefr_sp" / f"CEFR-SP_Wikiauto_{part}.txt").read_text("utf-8").splitlines()
    rows = (line.split("\t") for line in lines)
    return {restore_text(text): (int(first) + int(second)) / 2 for text, first, second in rows}


def fit(features: Features, targets: np.ndarray, penalty: float) -> dict[str, float]:
    """Ridge regression."""
    columns: dict[str, int] = {}
    cells = [
        (value, row, columns.setdefault(name, len(columns)))
        for row, example in enumerate(features)
        for name, value in example.items()
    ]
    values, *positions = zip(*cells, strict=True)
    matrix = sparse.csr_matrix((values, positions))
    weights = lsqr(matrix, targets, damp=penalty**0.5, atol=1e-8, btol=1e-8)[0].tolist()
    return {
        name: round(weights[at], 4) for name, at in columns.items() if abs(weights[at]) >= SMALLEST_WEIGHT
    }


def predict(weights: Mapping[str, float], features: Features) -> np.ndarray:
    totals = (sum(weights.get(name, 0) * value for name, value in example.items()) for example in features)
    return np.array([difficulty.on_scale(total) for total in totals])


def cross_validate(texts: list[str], features: Features, targets: np.ndarray, penalty: float) -> np.ndarray:
    """Each text's prediction by a model that was not trained on it."""
    folds = np.array([zlib.crc32(text.encode()) % FOLDS for text in texts])
    predictions = np.zeros(len(texts))
    for fold in range(FOLDS):
        seen, unseen = np.flatnonzero(folds != fold).tolist(), np.flatnonzero(folds == fold).tolist()
        weights = fit([features[row] for row in seen], targets[seen], penalty)
        predictions[unseen] = predict(weights, [features[row] for row in unseen])
    return predictions


def report(name: str, predictions: np.ndarray, targets: np.ndarray) -> None:
    correlation, error = np.corrcoef(predictions, targets)[0, 1], np.abs(predictions - targets).mean()
    print(f"{name}: n = {len(targets):,}, Pearson r = {correlation:.3f}, mean error = {error:.2f}")


def train_sentences(assets: Path) -> dict[str, float]:
    rated, tuning = read_rated_sentences(assets, "train"), read_rated_sentences(assets, "dev")
    held_out = (HeldOut.from_assets(assets), HeldOut(tuning))
    texts = [text for text in rated if not any(sentences.leaks(text) for sentences in held_out)]
    print(f"Removed as leaks: {len(rated) - len(texts)} of {len(rated):,} sentences")
    targets, tuning_targets = np.array([rated[text] for text in texts]), np.array(list(tuning.values()))
    features, tuning_features = (
        [difficulty.sentence_features(find_words(text)) for text in part] for part in (texts, tuning)
    )
    models = {penalty: fit(features, targets, penalty) for penalty in SENTENCE_PENALTIES}
    penalty = min(
        models, key=lambda key: np.abs(predict(models[key], tuning_features) - tuning_targets).mean()
    )
    report(f"CEFR, tuning set (penalty {penalty})", predict(models[penalty], tuning_features), tuning_targets)
    report("CEFR, cross-validation", cross_validate(texts, features, targets, penalty), targets)
    grades = np.array([flesch_kincaid_grade(count_text(text)) for text in texts])
    print(f"Flesch-Kincaid grade, same sentences: Pearson r = {np.corrcoef(grades, targets)[0, 1]:.3f}")
    return models[penalty]


def train_words(assets: Path) -> dict[str, float]:
    lines = (assets / "word_complexity" / "lexicon.tsv").read_text("utf-8").splitlines()
    rated = {word.lower(): float(rating) for word, rating in (line.split("\t") for line in lines)}
    words = [word for word in rated if find_words(word) == [word]]
    features, targets = (
        [difficulty.word_features(word) for word in words],
        np.array([rated[w] for w in words]),
    )
    report("Word rating, cross-validation", cross_validate(words, features, targets, WORD_PENALTY), targets)
    return fit(features, targets, WORD_PENALTY)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--assets", type=Path, default=Path("assets"))
    parser.add_argument("--output", type=Path, default=difficulty.BUNDLED)
    arguments = parser.parse_args()
    content = {
        "sentence_weights": train_sentences(arguments.assets),
        "word_weights": train_words(arguments.assets),
    }
    storage.write(arguments.output, difficulty.KIND, difficulty.FORMAT_VERSION, content)


if __name__ == "__main__":
    main()
