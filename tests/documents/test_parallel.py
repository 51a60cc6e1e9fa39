import os
import socket
from itertools import count, islice

import pytest

from spacy_simplify import SimplifyError
from spacy_simplify.documents.batches import parallel
from spacy_simplify.documents.batches.parallel import ordered_map


@pytest.mark.parametrize("processes", [1, 2])
def test_results_stream_in_order(processes):
    items = count()
    results = ordered_map(str, items, processes=processes)
    assert list(islice(results, 50)) == [str(number) for number in range(50)]
    results.close()
    assert next(items) < 60


def test_a_dead_worker_is_an_error_and_not_a_hang():
    with pytest.raises(SimplifyError, match="worker process died"):
        list(ordered_map(os._exit, [1], processes=2))


def test_a_scheduler_that_does_not_answer(monkeypatch):
    pytest.importorskip("distributed")
    monkeypatch.setattr(parallel, "CONNECT_SECONDS", 0.3)
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        with pytest.raises(SimplifyError, match="No Dask scheduler answers"):
            list(ordered_map(str, [1], scheduler=f"tcp://127.0.0.1:{deaf.getsockname()[1]}"))
