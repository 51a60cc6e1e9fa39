"""Phrase-based translation with deletion (Coster and Kauchak 2011)."""
