from collections import Counter
from itertools import combinations, product
from math import log

import pytest
from hypothesis import given
from hypothesis import strategies as st

from spacy_simplify.engines.phrase.extraction import extract
from spacy_simplify.engines.phrase.nulls import NULL, AlignedPair, align_to_null
from spacy_simplify.engines.phrase.scoring import filtered_table, pruned_table


def pair(source, target, *links):
    return AlignedPair(source.split(), target.split(), set(links))


@st.composite
def aligned_pairs(draw):
    source, target = (draw(st.lists(st.sampled_from("abc"), min_size=1, max_size=6)) for _ in range(2))
    cells = list(product(range(len(source)), range(len(target))))
    return AlignedPair(source, target, draw(st.sets(st.sampled_from(cells), max_size=6)))


def phrases_by_definition(aligned, longest):
    sides = (combinations(range(len(side) + 1), 2) for side in (aligned.source, aligned.target))
    for (start, end), (first, stop) in product(*sides):
        inside = {(start <= row < end, first <= column < stop) for row, column in aligned.links}
        if max(end - start, stop - first) <= longest and inside - {(False, False)} == {(True, True)}:
            yield tuple(aligned.source[start:end]), tuple(w for w in aligned.target[first:stop] if w != NULL)


def test_a_run_of_unaligned_words_gets_one_null_in_its_place():
    changed = align_to_null(pair("garcia , aka rodri , is", "garcia is", (0, 0), (5, 1)))
    assert changed.target == ["garcia", NULL, "is"]
    assert changed.links == {(0, 0), (1, 1), (2, 1), (3, 1), (4, 1), (5, 2)}


def test_words_that_share_a_target_with_its_copy_go_to_null():
    changed = align_to_null(pair("president obama won", "obama won", (0, 0), (1, 0), (2, 1)))
    assert (changed.target, changed.links) == ([NULL, "obama", "won"], {(0, 0), (1, 1), (2, 2)})


def test_words_that_share_a_new_word_stay_aligned():
    reworded = pair("breaking away", "leaving", (0, 0), (1, 0))
    assert align_to_null(reworded) == reworded


@given(aligned_pairs())
def test_after_the_changes_each_source_word_is_aligned_and_the_target_is_intact(aligned):
    changed = align_to_null(aligned)
    assert {row for row, _ in changed.links} == set(range(len(aligned.source)))
    assert [word for word in changed.target if word != NULL] == aligned.target


@given(st.lists(aligned_pairs(), min_size=1, max_size=3), st.integers(1, 5), st.booleans())
def test_extraction_and_counting_agree_with_the_definition(corpus, longest, with_null):
    corpus = [align_to_null(each) for each in corpus] if with_null else corpus
    counts = Counter(found for each in corpus for found in phrases_by_definition(each, longest))
    table = filtered_table(extract(corpus, longest), [each.source for each in corpus], most_targets=1000)
    scores = {
        (source, entry.target): entry.scores
        for source in (tuple(text.split()) for text in table.sources)
        for entry in table.entries(source)
    }
    assert scores.keys() == counts.keys()
    for phrases, count in counts.items():
        totals = (sum(n for other, n in counts.items() if other[side] == phrases[side]) for side in (0, 1))
        assert scores[phrases][:2] == pytest.approx([log(count / total) for total in totals], abs=0.011)


def test_lexical_weights_average_over_links_and_multiply_over_words():
    corpus = [pair("a b", "x", (0, 0), (1, 0)), pair("a", "y", (0, 0)), pair("b", "x", (0, 0))]
    (entry,) = pruned_table(extract(corpus, 2), min_count=1, most_targets=5).entries(("a", "b"))
    assert entry.scores[2:] == pytest.approx([log((1 / 2 + 1) / 2), log(1 / 3 * 2 / 3)], abs=0.011)


def test_only_the_changed_alignment_gives_deletion_rules():
    aligned = pair("however , he won", "he won", (2, 0), (3, 1))
    plain, deletion = (
        pruned_table(extract([each], 7), min_count=1, most_targets=5)
        for each in (aligned, align_to_null(aligned))
    )
    assert [entry.target for entry in deletion.entries(("however", ","))] == [()]
    assert "" not in plain.targets
    assert [entry.target for entry in plain.entries(("however", ",", "he"))] == [("he",)]


def test_pruning_drops_rare_changes_but_keeps_the_copy_first():
    corpus = [pair("a", target, (0, 0)) for target in "xxxyyza"]
    table = pruned_table(extract(corpus, 7), min_count=2, most_targets=5)
    assert [entry.target for entry in table.entries(("a",))] == [("a",), ("x",), ("y",)]
    assert table.entries(("a",))[1].scores[0] == pytest.approx(log(3 / 7), abs=0.011)
