"""An ordered `map` in this process, in several, or on a Dask cluster."""

import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import BrokenExecutor, CancelledError, ProcessPoolExecutor
from contextlib import contextmanager
from functools import partial
from typing import Any, TypeVar

from spacy_simplify.errors import SimplifyError

Item = TypeVar("Item")
Result = TypeVar("Result")

TASKS_PER_WORKER = 3
CONNECT_SECONDS = 10
WORKER_WAIT_SECONDS = 60
THREAD_VARIABLES = ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS")


def ordered_map(
    function: Callable[[Item], Result],
    items: Iterable[Item],
    *,
    processes: int = 1,
    scheduler: str | None = None,
) -> Generator[Result, None, None]:
    """Yield `function(item)` for each item in order, reading only a few items ahead.

    Workers import `function`, so it must be defined at the top of a module, or be a `functools.partial` of
    such a function. Give it items worth a second or so of work, and let it keep its pipeline in a
    `functools.cache`. On a cluster it may run in several threads, and again if a worker is lost.
    """
    if processes < 1:
        raise SimplifyError(f"Cannot run {processes} processes. Ask for one or more.")
    if scheduler is not None and processes > 1:
        raise SimplifyError(
            "A cluster's workers are its processes. Give --scheduler or --processes, not both."
        )
    if scheduler is not None:
        return _map_on_cluster(function, items, scheduler)
    if processes > 1:
        return _map_in_processes(function, items, processes)
    return (function(item) for item in items)


def _in_order(
    submit: Callable[[Item], Any], items: Iterable[Item], workers: Callable[[], int]
) -> Iterator[Any]:
    futures: deque[Any] = deque()
    for item in items:
        futures.append(submit(item))
        while len(futures) >= TASKS_PER_WORKER * max(1, workers()):
            yield futures.popleft().result()
    while futures:
        yield futures.popleft().result()


def _map_in_processes(
    function: Callable[[Item], Result], items: Iterable[Item], processes: int
) -> Generator[Result, None, None]:
    pool = ProcessPoolExecutor(processes, multiprocessing.get_context("spawn"), _start_worker)

    def submit(item: Item) -> Any:
        with _single_threaded():  # Workers start as tasks arrive.
            return pool.submit(function, item)

    try:
        yield from _in_order(submit, items, lambda: processes)
    except BrokenExecutor as error:
        raise SimplifyError(
            "A worker process died, perhaps for lack of memory. Use fewer processes."
        ) from error
    finally:
        pool.shutdown(cancel_futures=True)


@contextmanager
def _single_threaded() -> Iterator[None]:
    """Each worker's BLAS would otherwise start a thread for every core."""
    unset = [name for name in THREAD_VARIABLES if name not in os.environ]
    os.environ.update(dict.fromkeys(unset, "1"))
    try:
        yield
    finally:
        for name in unset:
            del os.environ[name]


def _start_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_exit_with_parent, daemon=True).start()


def _exit_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _map_on_cluster(
    function: Callable[[Item], Result], items: Iterable[Item], address: str
) -> Generator[Result, None, None]:
    try:
        from distributed import Client, KilledWorker
    except ImportError as error:
        raise SimplifyError(
            "A cluster needs Dask. Install spacy-simplify with its `cluster` extra."
        ) from error
    try:
        client = Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise SimplifyError(
            f"No Dask scheduler answers at {address}. Start one with `dask scheduler`, and give its address."
        ) from error
    with client:
        try:
            client.wait_for_workers(1, timeout=WORKER_WAIT_SECONDS)
        except TimeoutError as error:
            raise SimplifyError(
                f"The cluster has no worker. Start one with `dask worker {address}`."
            ) from error
        try:
            yield from _in_order(
                # Dask would search a bare argument for tasks and keys of its own.
                lambda item: client.submit(partial(function, item), pure=False),
                items,
                lambda: sum(client.nthreads().values()),
            )
        except KilledWorker as error:
            raise SimplifyError("One task killed several workers in turn. Give them more memory.") from error
        except (CancelledError, ConnectionError) as error:
            raise SimplifyError(f"The scheduler at {address} was lost. Start it again.") from error
