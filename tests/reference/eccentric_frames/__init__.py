"""Eccentrically braced bents (SDSSB 5.3): links, stiffeners, statics, and capacity-protected members."""
