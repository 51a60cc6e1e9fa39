"""Each case could hang, so it runs in a child process with a time limit."""

import os
import shutil
import subprocess
import sys

import pytest

SCRIPT = """
import multiprocessing
import sys
from concurrent.futures import ThreadPoolExecutor

import spacy_simplify
from spacy_simplify.selection import solvers

solver = sys.argv[1]
solve, solved = solvers.solve, []
solvers.solve = lambda *args, **options: solved.append(solve(*args, **options)) or solved[-1]
nlp = spacy_simplify.load(target_grade=4.5, grade_solver=solver)
texts = [
    f"The council purchased {number} boats, but the crews remained in port. They purchased additional nets."
    for number in range(2, 10)
]


def simplified(docs):
    return [doc._.simplified for doc in docs]


sys.stdout = None
with ThreadPoolExecutor(4) as threads:
    threaded = simplified(threads.map(nlp, texts))
assert sys.stdout is None
alone = simplified(map(nlp, texts))
assert threaded == alone != texts
assert solved and all(solved)

if sys.platform == "linux":
    import highspy

    own = highspy.Highs()  # The application's own use of HiGHS leaves workers that a fork does not copy.
    own.setOptionValue("output_flag", False)
    own.setOptionValue("threads", 2)
    own.maximize(own.addBinary())
    multiprocessing.set_start_method("fork", force=True)
    sys.stdout = sys.__stdout__
    assert simplified(nlp.pipe(texts, n_process=2, batch_size=2)) == alone == simplified(map(nlp, texts))
    assert all(solved)
"""
GLPK = pytest.param("glpk", marks=pytest.mark.skipif(not shutil.which("glpsol"), reason="needs glpsol"))


@pytest.mark.parametrize("solver", ["highs", GLPK])
def test_threads_and_forks_get_the_same_result_and_nothing_is_printed(solver):
    with subprocess.Popen(
        [sys.executable, "-c", SCRIPT, solver],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
        start_new_session=True,
    ) as child:
        try:
            output, errors = child.communicate(timeout=180)
        except subprocess.TimeoutExpired:
            os.killpg(child.pid, 9) if hasattr(os, "killpg") else child.kill()
            raise
    assert (child.returncode, output) == (0, ""), errors
