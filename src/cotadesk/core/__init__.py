"""The rules: pure Python, with no Qt, no files and no clock."""
