"""The user's work in progress, without Qt: open logs, corrections and live scores."""
