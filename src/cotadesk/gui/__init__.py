"""The window. No rule is decided here."""
