"""Chapter 39 of the Handbook: moment frames, braced frames and stiffened box piers."""
