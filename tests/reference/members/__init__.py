"""Beams, columns and laced members: compression, flexure, shear, and limits on width over thickness."""
