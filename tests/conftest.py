import pytest

from fishcore import load_sample


@pytest.fixture(scope="session")
def charal():
    """The charal with its published values. Its source gives rates per month; these are yearly."""
    return load_sample("charal")
