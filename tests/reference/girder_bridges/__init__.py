"""Slab-on-girder bridges (SDSSB chapter 6): supports, cross frames, bearings, keys, seats and studs."""
