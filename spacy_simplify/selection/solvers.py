"""Solve Pyomo models with GLPK or HiGHS. Pyomo is imported only on use."""

import shutil
from importlib.util import find_spec
from typing import Any

from spacy_simplify.errors import SimplifyError, SolverError

SOLVERS = ("highs", "glpk")


def require(solver: str) -> None:
    """Refuse a solver that is unknown or not installed."""
    if solver not in SOLVERS:
        raise SimplifyError(f"There is no solver {solver!r}. Choose one of: {', '.join(SOLVERS)}.")
    if solver == "glpk" and shutil.which("glpsol") is None:
        raise SolverError(
            "GLPK's glpsol is not on the PATH. Install it (apt-get install glpk-utils, brew install glpk "
            'or conda install glpk), or set solver="highs", which comes with this package.'
        )
    if solver == "highs" and find_spec("highspy") is None:
        raise SolverError("HiGHS is not installed. Run: pip install highspy")


def solve(model: Any, solver: str, *, seconds: float | None = None, gap: float = 0.0) -> bool:
    """Load the best solution found into the model. False if there is none."""
    require(solver)
    from pyomo.environ import SolverFactory

    if solver == "highs":
        options: dict[str, float] = {"mip_rel_gap": gap} | ({"time_limit": seconds} if seconds else {})
    else:
        options = {"mipgap": gap} | ({"tmlim": max(1, round(seconds))} if seconds else {})
    result = SolverFactory(solver).solve(model, load_solutions=False, options=options)
    failed = str(result.solver.termination_condition) in ("infeasible", "infeasibleOrUnbounded", "other")
    if failed or not len(result.solution):
        return False
    model.solutions.load_from(result)
    return True
