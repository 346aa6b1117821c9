"""Decides what Frama-C may read. It gets the compiler's own preprocessed text, cut down to what the
functions under proof reach, and only if every construct in it is on a list."""
