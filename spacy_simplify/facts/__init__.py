"""Read the facts of a text and compare them with those of its rewrite. No parse is needed."""
