"""Compiles the projection's kernel."""

from fishcore.harvest.fishery import Fishery
from fishcore.harvest.projection import Dynamics, project
from fishcore.harvest.rule import Rule


def warm_up() -> None:
    project(Fishery(50, 0.5, 0.5, 0.5, 20, 22, 25, 28), Rule(), Dynamics(years=1))
