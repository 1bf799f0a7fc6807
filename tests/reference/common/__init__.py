"""What the calculations of every system share: tables, steels, sections, the spectrum, and shorthand for cases."""
