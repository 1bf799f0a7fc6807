"""Gusset plates and the ends of braces (SDSSB 7.3, 7.5 and 7.6)."""
