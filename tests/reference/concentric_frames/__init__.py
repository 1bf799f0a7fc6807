"""Concentrically braced bents (SDSSB 5.2): ductile braces, statics, and capacity-protected members."""
