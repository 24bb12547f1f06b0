"""The servers of the HTTP tests, under one MPM: a client cannot tell them apart."""

import pytest

from ..http.conftest import serve, site  # noqa: F401


@pytest.fixture
def mpm():
    return "event"
