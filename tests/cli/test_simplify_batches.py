"""Real processes and a real cluster, killed part-way."""

import json
import subprocess
import sys
import time

import pytest

from spacy_simplify.documents.batches import streaming
from spacy_simplify.documents.job import Job, run

psutil = pytest.importorskip("psutil")


def wait_until(condition):
    deadline = time.monotonic() + 180
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.01)


def saved_batches(output):
    journal = output.with_name(f"{output.name}.resume")
    return journal.read_bytes().count(b"\n") - 1 if journal.exists() else 0


def start(source, output, *options):
    arguments = "-m", "spacy_simplify", "simplify", source, "-o", output, *options
    return subprocess.Popen([sys.executable, *arguments])


@pytest.fixture(scope="module")
def corpus(tmp_path_factory):
    """Twelve batches of records, and what one undisturbed process makes of them."""
    source = tmp_path_factory.mktemp("batches") / "in.jsonl"
    padding = "x" * (streaming.BATCH_CHARACTERS // 50)
    records = [
        {"id": number, "text": f"The council purchased {number + 2} boats.", "notes": padding}
        for number in range(12 * 44)
    ]
    source.write_text("".join(json.dumps(record) + "\n" for record in records))
    run(Job((source,), output=source.with_name("expected.jsonl")))
    expected = source.with_name("expected.jsonl").read_text()
    assert [json.loads(line)["id"] for line in expected.splitlines()] == list(range(len(records)))
    assert "bought" in expected
    return source, expected


def is_gone(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


def test_a_killed_run_leaves_no_worker_and_resumes(corpus, tmp_path):
    (source, expected), output = corpus, tmp_path / "out.jsonl"
    with start(source, output, "--processes", "2") as first:
        wait_until(lambda: saved_batches(output) >= 1 or first.poll() is not None)
        workers = psutil.Process(first.pid).children()
        first.kill()
    assert len(workers) >= 2 and not output.exists()
    wait_until(lambda: all(map(is_gone, workers)))
    assert start(source, output, "--processes", "2", "--resume").wait() == 0
    assert output.read_text() == expected
    assert list(tmp_path.iterdir()) == [output]


def test_a_cluster_survives_the_death_of_a_worker(corpus, tmp_path):
    distributed = pytest.importorskip("distributed")
    (source, expected), output = corpus, tmp_path / "out.jsonl"
    loopback = {"host": "127.0.0.1", "dashboard_address": None, "local_directory": str(tmp_path / "dask")}
    with (
        distributed.LocalCluster(
            n_workers=2,
            threads_per_worker=2,
            scheduler_kwargs={"dashboard_address": "127.0.0.1:0"},
            **loopback,
        ) as cluster,
        start(source, output, "--scheduler", cluster.scheduler_address) as job,
    ):
        busy = []

        def is_under_way():
            busy[:] = [one.address for one in list(cluster.scheduler.workers.values()) if one.processing]
            return (busy and saved_batches(output) >= 1) or job.poll() is not None

        wait_until(is_under_way)
        (victim,) = [nanny for nanny in cluster.workers.values() if nanny.worker_address == busy[0]]
        psutil.Process(victim.pid).kill()
        assert not output.exists()
        assert job.wait() == 0
    assert output.read_text() == expected
