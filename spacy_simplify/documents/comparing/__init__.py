"""Check anyone's rewrite of a document against its source."""
