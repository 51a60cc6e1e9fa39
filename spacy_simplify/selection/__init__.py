"""Choosing among candidates: the guard, the ranker, the planner and their solvers."""
