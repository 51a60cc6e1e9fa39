"""What is known about single words: their forms, classes and safe substitutes."""
