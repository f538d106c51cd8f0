"""From fish lengths to management advice."""

__version__ = "0.1.0"
