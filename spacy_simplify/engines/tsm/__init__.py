"""The tree-based simplification model of Zhu, Bernhard and Gurevych (2010)."""
