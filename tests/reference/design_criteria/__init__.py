"""SDSSB chapters 2 and 3: categories of bridge, permitted steels, and levels of damage."""
