"""The Scenarios page."""

from fishcore.ui.scenarios.store import add_from_isopleths

__all__ = ["add_from_isopleths"]
