"""Ductile end diaphragms and the ductile panels of deck trusses (Bruneau and others, 2002)."""
