"""A file as the user gave it."""

from dataclasses import dataclass, field


@dataclass(frozen=True, eq=False)
class Source:
    """A file's name and bytes. It stays in memory: uploads are never written to disk."""

    name: str
    content: bytes = field(repr=False)
