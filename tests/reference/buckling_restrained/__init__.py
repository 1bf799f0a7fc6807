"""Buckling-restrained braces (SDSSB 5.4): qualification tests, braces, lugs and bents."""
