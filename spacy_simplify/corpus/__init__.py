"""Training data: readers, cleaning, leak removal and treebank conversion."""
