"""Draws written results, with their own styles, for a person to look at."""

from qgis.core import QgsRasterLayer, QgsRectangle, QgsVectorLayer

from tocsin.processing_algorithms.report.maps import draw_layers


def picture(png, *paths, bounds=None):
    """Files from the bottom up, in the last one's CRS and, without bounds, its extent."""
    layers = [
        QgsRasterLayer(str(path)) if str(path).endswith(".tif") else QgsVectorLayer(str(path))
        for path in paths
    ]
    extent = QgsRectangle(*bounds) if bounds else layers[-1].extent()
    assert draw_layers(layers, layers[-1].crs(), extent)[0].save(str(png))
