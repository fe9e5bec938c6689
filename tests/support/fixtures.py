import gc
import os

import pytest
from qgis.core import QgsMapLayer, QgsProcessingContext
from qgis.PyQt import sip

from .paths import SHARED_DATA


@pytest.fixture(scope="session")
def shared_data():
    """The folder of public test data; a skip without it, but a failure in CI."""
    if not SHARED_DATA.is_dir():
        reason = f"no public test data at {SHARED_DATA}; set TOCSIN_DATA"
        pytest.fail(reason) if os.environ.get("CI") else pytest.skip(reason)
    return SHARED_DATA


@pytest.fixture(scope="session", autouse=True)
def close_layers_before_qgis(qgis_app):
    """A file layer that outlives QGIS crashes Python on its way out."""
    yield
    gc.collect()
    for each in gc.get_objects():
        closable = issubclass(type(each), (QgsMapLayer, QgsProcessingContext))
        if closable and not sip.isdeleted(each) and sip.ispyowned(each):
            sip.delete(each)
