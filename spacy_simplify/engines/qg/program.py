"""Pick the best rewrite in a forest: by dynamic programming, or as the paper's integer program."""

from collections import defaultdict
from collections.abc import Collection

from spacy_simplify.engines.qg.forest import Choice, Objective, Option, Selection, all_choices
from spacy_simplify.errors import SolverError
from spacy_simplify.selection import solvers


def select(root: Choice, objective: Objective, solver: str, banned: Collection[Option] = ()) -> Selection:
    if solver == "dp":
        return _dynamic_programming(root, objective, banned)
    return _integer_program(root, objective, solver, banned)


def _dynamic_programming(root: Choice, objective: Objective, banned: Collection[Option]) -> Selection:
    """Exact, because the objective is a sum over options and no choice is used twice in one rewrite."""
    best: dict[Choice, float] = {}
    selection: dict[Choice, Option] = {}
    for choice in all_choices(root):
        for option in choice.options:
            if option not in banned:
                value = objective.value(option) + sum(best[inner] for inner in option.choices())
                if choice not in best or value > best[choice] + 1e-9:
                    best[choice], selection[choice] = value, option
    return selection


def _integer_program(
    root: Choice, objective: Objective, solver: str, banned: Collection[Option]
) -> Selection:
    """Equations (1a) to (1h). Sentence 0 is the main one; each other belongs to one option."""
    import pyomo.environ as pyomo

    choices = all_choices(root)
    options = [option for choice in choices for option in choice.options]
    number = {node: place for place, node in enumerate((*choices, *options))}
    sentence = {option: place for place, option in enumerate((o for o in options if o.auxiliary), start=1)}
    holders = defaultdict(list)
    for option in options:
        for inner in option.choices():
            holders[inner].append(option)

    model = pyomo.ConcreteModel()
    x = model.x = pyomo.Var(range(len(number)), domain=pyomo.Binary)  # (1g)
    y = model.y = pyomo.Var(range(len(sentence) + 1), domain=pyomo.Binary)  # (1h)
    words = sum(option.words * x[number[option]] for option in options)
    syllables = sum(option.syllables * x[number[option]] for option in options)
    g = sum(option.log_probability * x[number[option]] for option in options)
    h_w = objective.wps * sum(y.values()) - words
    h_sy = objective.spw * words - syllables
    model.objective = pyomo.Objective(
        expr=objective.rewrite_penalty * g + h_w + h_sy, sense=pyomo.maximize
    )  # (1a)
    rules = model.rules = pyomo.ConstraintList()
    for choice in choices:
        if choice is not root:
            rules.add(x[number[choice]] == sum(x[number[option]] for option in holders[choice]))  # (1b)
        rules.add(sum(x[number[option]] for option in choice.options) == x[number[choice]])  # (1e)
    for option, place in sentence.items():
        rules.add(x[number[option]] == y[place])  # (1c), in both directions, and (1d) for its phrases
    rules.add(x[number[root]] == y[0])  # (1d)
    rules.add(sum(y.values()) >= 1)  # (1f)
    for option in banned:
        rules.add(x[number[option]] == 0)
    if not solvers.solve(model, solver):
        raise SolverError(f'{solver} found no solution for a sentence. Use solver="dp".')
    return {
        choice: option for choice in choices for option in choice.options if x[number[option]].value > 0.5
    }
