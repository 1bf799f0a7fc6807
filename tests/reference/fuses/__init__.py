"""Bents whose buckling-restrained braces are structural fuses (Wei and Bruneau)."""
