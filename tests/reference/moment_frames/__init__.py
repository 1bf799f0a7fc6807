"""Moment frames (SDSSB 5.1): columns that hinge, mechanisms, beams and panel zones."""
