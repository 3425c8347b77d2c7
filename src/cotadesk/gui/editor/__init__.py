"""The editor of events."""
