"""Files in and out, the report, and batches."""
