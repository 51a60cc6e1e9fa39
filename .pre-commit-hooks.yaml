- id: spacy-simplify
  name: spacy-simplify check
  description: Say what would make prose easier to read.
  entry: spacy-simplify check
  language: python
  files: (?i)\.(md|markdown|mdx|rmd|qmd|rst|adoc|asciidoc|tex)$
  # Each process would load the parser again.
  require_serial: true
