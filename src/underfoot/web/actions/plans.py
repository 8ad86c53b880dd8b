"""Reads a DXF plan."""

from underfoot.web.actions.answers import Action

ACTIONS: dict[str, Action] = {}
