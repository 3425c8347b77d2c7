"""The table of contacts, and what is typed into it."""
