"""The bundled parser's components: the weights and results of spaCy's own, in less time and memory."""
