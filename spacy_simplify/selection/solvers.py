"""Solve Pyomo models with HiGHS or GLPK. Pyomo is imported only on use.

Pyomo only states the program. Its own solver interfaces redirect the whole process's standard output,
which hangs threads and fails where there is none.
"""

import math
import shutil
import subprocess
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from importlib.util import find_spec
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from spacy_simplify.errors import SimplifyError, SolverError

SOLVERS = ("highs", "glpk")


@dataclass(frozen=True)
class Row:
    """A weighted sum of variables, which are known by number, and its limits."""

    weights: dict[int, float]
    lower: float
    upper: float


@dataclass(frozen=True)
class Program:
    """Minimise the cost of whole numbers, each between 0 and its limit."""

    costs: list[float]
    limits: list[float]
    rows: list[Row]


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
    """Load the best solution found into a linear model over whole numbers. False if there is none."""
    require(solver)
    from pyomo.environ import Var

    variables = list(model.component_data_objects(Var))
    program = _program(model, variables)
    if solver == "glpk":
        values = _glpk(program, seconds, gap)
    else:
        # HiGHS ties its workers to the calling thread. A new thread has none that a fork left behind.
        with ThreadPoolExecutor(1) as thread:
            values = thread.submit(_highs, program, seconds, gap).result()
    for variable, value in zip(variables, values, strict=False):
        variable.value = round(value)
    return bool(values)


def _program(model: Any, variables: list[Any]) -> Program:
    from pyomo.environ import Constraint, Objective
    from pyomo.repn import generate_standard_repn

    number = {id(variable): place for place, variable in enumerate(variables)}

    def row(expression: Any, lower: float | None = None, upper: float | None = None) -> Row:
        terms = generate_standard_repn(expression, quadratic=False)
        return Row(
            {number[id(v)]: weight for v, weight in zip(terms.linear_vars, terms.linear_coefs, strict=True)},
            -math.inf if lower is None else lower - terms.constant,
            math.inf if upper is None else upper - terms.constant,
        )

    (objective,) = model.component_data_objects(Objective)
    costs = row(int(objective.sense) * objective.expr).weights
    return Program(
        [costs.get(place, 0.0) for place in range(len(variables))],
        [math.inf if variable.ub is None else variable.ub for variable in variables],
        [row(rule.body, rule.lb, rule.ub) for rule in model.component_data_objects(Constraint)],
    )


def _highs(program: Program, seconds: float | None, gap: float) -> list[float]:
    import highspy

    highs: Any = highspy.Highs()
    options = {"output_flag": False, "threads": 1, "mip_rel_gap": gap, "time_limit": seconds or math.inf}
    for name, value in options.items():
        highs.setOptionValue(name, value)
    for place, (cost, limit) in enumerate(zip(program.costs, program.limits, strict=True)):
        highs.addCol(cost, 0, limit, 0, [], [])
        highs.changeColIntegrality(place, highspy.HighsVarType.kInteger)
    for row in program.rows:
        highs.addRow(row.lower, row.upper, len(row.weights), list(row.weights), list(row.weights.values()))
    highs.run()
    highspy.Highs.resetGlobalScheduler(False)
    found = highs.getInfo().primal_solution_status == int(highspy.SolutionStatus.kSolutionStatusFeasible)
    return list(highs.getSolution().col_value) if found else []


def _glpk(program: Program, seconds: float | None, gap: float) -> list[float]:
    with TemporaryDirectory() as folder:
        problem, solution = Path(folder, "problem.lp"), Path(folder, "solution.txt")
        problem.write_text(_lp_format(program), "ascii")
        command = ["glpsol", "--lp", str(problem), "--write", str(solution), "--mipgap", str(gap)]
        command += ["--tmlim", str(math.ceil(seconds))] if seconds else []
        run = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, text=True, check=False)
        if run.returncode:
            raise SolverError(f'glpsol failed: {(run.stdout + run.stderr)[-200:]} Use the solver "highs".')
        lines = [line.split() for line in solution.read_text("ascii").splitlines()]
    found = any(line[:2] == ["s", "mip"] and line[4] in ("o", "f") for line in lines)  # Optimal or feasible.
    return [float(line[2]) for line in lines if found and line[:1] == ["j"]]


def _lp_format(program: Program) -> str:
    """The objective names every variable, so that GLPK numbers them in our order."""

    def total(weights: dict[int, float]) -> str:
        return "\n".join(f"{weight:+} x{place}" for place, weight in weights.items()) or "0 x0"

    lines = ["minimize", total(dict(enumerate(program.costs))), "subject to"]
    for row in program.rows:
        limits = ((">=", row.lower), ("<=", row.upper))
        lines += [f"{total(row.weights)} {sign} {limit}" for sign, limit in limits if math.isfinite(limit)]
    lines += ["bounds", *(f"0 <= x{place} <= {limit:+}" for place, limit in enumerate(program.limits))]
    return "\n".join([*lines, "general", *(f"x{place}" for place in range(len(program.costs))), "end\n"])
