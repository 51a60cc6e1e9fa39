"""Word files (.docx): their prose, and the same files with that prose edited."""
