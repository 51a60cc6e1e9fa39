"""Choosing among proposals: the invariants, the judges, the planner and its solvers."""
