"""The ends of beams and columns, splices and anchor rods (SDSSB chapter 7)."""
