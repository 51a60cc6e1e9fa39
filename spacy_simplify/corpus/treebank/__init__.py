"""Treebanks, converted to the annotation scheme of spaCy's official English pipelines."""
