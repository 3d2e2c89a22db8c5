"""What Python users expect of any value: text, formats, rounding, sums and errors that say what is wrong."""

import math
import pickle

import pytest

import units_rs as units
from units_rs import Measurement, Unit, constants


def test_a_unit_prints_as_it_was_typed():
    torque = Measurement("200 N*m")
    assert [str(it) for it in (torque, torque.unit, torque * 2, -torque, torque + Measurement("1 J"))] == [
        "200 N*m",
        "N*m",
        "400 N*m",
        "-200 N*m",
        "201 N*m",
    ]
    assert str(3 * Unit("N*m")) == str(Measurement(3, "N*m")) == "3 N*m"
    assert str(Measurement("N*m")) == "1 N*m"
    assert str(Measurement("1500 J").to("kN*m")) == "1.5 kN*m"
    assert str(torque.convert_to_base()) == str(Measurement("100 N") * Measurement("2 m")) == "200 J"


@pytest.mark.parametrize("unit", ["1/s", "100 km", "ft + in", "L/100km", "%", "1", "µW/cm²"])
def test_the_text_reads_back(unit):
    measurement = Measurement(2.5, unit)
    assert Measurement(str(measurement)) == measurement == Measurement(**measurement.to_dict())


def test_a_spelling_goes_when_its_name_changes_meaning():
    plant = units.Registry()
    gallon = plant.parse_measurement("1 gal")
    plant.define("gal", "4.54609 L")
    assert plant.parse_measurement(str(gallon)) == gallon


@pytest.mark.parametrize(
    ("specification", "text"),
    [
        (".1f", "1234.5 m"),
        (",.2f", "1,234.50 m"),
        (".3g", "1.23e+03 m"),
        ("g", "1234.5 m"),
        ("+", "+1234.5 m"),
        ("10", "  1234.5 m"),
        ("*<10.0f", "1234 m****"),
        ("-^10.0f", "--1234 m--"),
        ("+011.1f", "+001234.5 m"),
        (".2f km", "1.23 km"),
        ("-.2f km", "1.23"),
        ("-.0f", "1234"),
    ],
)
def test_number_formats(specification, text):
    assert format(Measurement("1234.5 m"), specification) == text


def test_a_format_that_is_also_a_unit():
    assert f"{Measurement('2 kg'):g}" == "2000 g"
    assert f"{Measurement('2 kg'):.3g}" == "2 kg"
    assert f"{Measurement('2 min'):s}" == "120 s"
    assert f"{Measurement('5000 ppm'):.1%}" == "0.5%"
    assert f"{Unit('N*m'):>5}" == "  N*m"


def test_rounding_is_in_the_unit_shown():
    assert str(round(Measurement("1.256 N*m"), 2)) == "1.26 N*m"
    assert str(abs(Measurement("-3 ft"))) == "3 ft"
    boards = Measurement("1.4 m") / Measurement("250 mm")
    assert (float(boards), math.floor(boards).value, math.ceil(boards).value) == (pytest.approx(5.6), 5, 6)
    trip = Measurement("10.2 m/s") * Measurement("2 h")
    assert abs(round(trip) - trip) <= Measurement("0.5 km")


def test_sums():
    assert str(sum([Measurement("1 ft"), Measurement("12 in")])) == "2 ft"
    for mistake in [lambda: Measurement("1 m") + 1, lambda: 1 + Measurement("1 m")]:
        with pytest.raises(TypeError):
            mistake()


def test_a_measurement_never_passes_for_a_number():
    foot = Measurement("1 ft")
    for mistake in [
        lambda: Measurement(foot, "m"),
        lambda: units.convert(foot, "m", "km"),
        lambda: foot.set_value(foot),
    ]:
        with pytest.raises(TypeError, match="expected a number, not Measurement"):
            mistake()


def test_equal_values_are_one_key():
    assert len({Measurement("1 ft"), Measurement("12 in"), Measurement("0.3048 m"), Measurement("1 m")}) == 2
    assert {Unit("m/s").dimension: 1}[units.Dimension("speed")] == 1


def test_uncertainty():
    total = Measurement("30 ± 3 m") + Measurement(4000, "cm", uncertainty=400)
    assert (total.value, total.uncertainty, total.uncertainty_as("cm")) == (70, 5, 500)
    assert (str(total), f"{total:.1f}") == ("70+/-5 m", "70.0+/-5.0 m")
    assert Measurement(**total.to_dict()).uncertainty == 5


def test_constants():
    assert str(constants.SPEED_OF_LIGHT) == "299792458 m/s"
    assert (constants.BOLTZMANN * constants.AVOGADRO) == constants.MOLAR_GAS
    assert constants.uncertain.GRAVITATIONAL.uncertainty == 1.5e-15
    assert constants.uncertain.GRAVITATIONAL == constants.GRAVITATIONAL


def test_styles():
    flux = Measurement("2 uW/cm^2")
    assert [flux.display(style) for style in ["ascii", "unicode", "words", "ucum", "udunits"]] == [
        "2 uW/cm^2",
        "2 µW/cm²",
        "2 microwatts per square centimeter",
        "2 uW/cm2",
        "2 uW cm-2",
    ]
    assert Unit("km").display("latex") == r"\unit{\kilo\meter}"
    with pytest.raises(units.StyleError, match="money"):
        Unit("EUR").display("ucum")
    with pytest.raises(ValueError, match="choose from ascii"):
        flux.display("fancy")


def test_notebooks_get_plain_tex():
    assert Measurement("9.81 m/s^2")._repr_latex_() == r"$\mathrm{9.81\ m/s{}^{2}}$"
    assert Measurement("1e-5 N*m")._repr_latex_() == r"$\mathrm{1\times10^{-5}\ N{\cdot}m}$"
    assert Unit("degC")._repr_latex_() == r"$\mathrm{{}^{\circ}C}$"
    assert Unit(r"$/kg{<b>\x}")._repr_latex_() == r"$\mathrm{\$/kg\{\lt{}b\gt{}\backslash{}x\}}$"


def test_an_error_points_at_characters_and_survives_pickling():
    with pytest.raises(units.ParseError) as raised:
        Measurement("3 µg/meetr")
    for error in [raised.value, pickle.loads(pickle.dumps(raised.value))]:
        assert str(error) == "unknown unit `meetr`; did you mean `meter`?"
        assert (error.text[slice(*error.span)], error.suggestions, error.kind) == ("meetr", ["meter"], "UnknownUnit")
