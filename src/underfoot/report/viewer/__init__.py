"""Prepares a result for the viewer, whose scripts are in browser/viewer."""
