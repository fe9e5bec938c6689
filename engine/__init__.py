"""The mathematics: arrays in metres and seconds, with no QGIS, Qt or GDAL."""
