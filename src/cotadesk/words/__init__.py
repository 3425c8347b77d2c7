"""Turns codes and numbers into sentences, for window, paper and terminal alike."""
