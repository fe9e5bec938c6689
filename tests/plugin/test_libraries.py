import pytest

from tocsin.plugin.libraries import advice, advice_for

FINE = {
    "numpy": "1.24.2",
    "scipy": "1.10.1",
    "shapely": "2.0rc1",
}


def test_nothing_is_missing_here():
    assert advice() is None
    assert advice_for(FINE, "linux") is None


@pytest.mark.parametrize(
    ("system", "words"),
    [
        ("win32", "OSGeo4W Shell"),
        ("darwin", 'python3" -m pip install'),
        ("linux", "--user-site"),
        ("conda", "conda install"),
        ("flatpak", "flatpak run"),
    ],
)
def test_advice_fits_the_system_and_pins_numpy(system, words):
    text = advice_for({**FINE, "shapely": "1.8.5", "scipy": None}, system)
    assert "scipy 1.9 or later (not found); shapely 2.0 or later (found 1.8.5)" in text
    assert '"scipy>=1.9" "shapely>=2.0" "numpy==1.24.2"' in text
    assert words in text


def test_an_old_numpy_is_not_pinned():
    assert "numpy==" not in advice_for({**FINE, "numpy": "1.17.4"}, "linux")
