"""Sentence pairs from MediaWiki dumps."""
