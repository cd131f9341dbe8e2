"""Readers for other recognisers' lattices: HTK SLF and Kaldi text."""

from understanding.formats.reader import read_lattice

__all__ = ["read_lattice"]
