"""Earthquake: NTC 2018 §3.2, and the parts of chapter 7 that fix the size of the action."""
