import pytest
import spacy


@pytest.fixture(scope="session")
def tokenizer():
    return spacy.blank("en").tokenizer


@pytest.fixture
def bridge():
    """A hard text, an easy one, and their links: a split, a deletion, a rewrite, a copy and an addition."""
    hard = [
        "The harbour bridge, which was completed in 1932, carries eight lanes of traffic.",
        "Its granite pylons serve no structural purpose.",
        "Maintenance crews continually repaint the steel arch to prevent corrosion.",
        "Tourists may climb to the summit with a guide.",
    ]
    easy = [
        "The harbour bridge was completed in 1932.",
        "It carries eight lanes of traffic.",
        "Crews repaint the steel arch to prevent rust.",
        "Tourists may climb to the summit with a guide.",
        "Penguins eat fish.",
    ]
    return hard, easy, [((0,), (0, 1)), ((2,), (2,)), ((3,), (3,))]
