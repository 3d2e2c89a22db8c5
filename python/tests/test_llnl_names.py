"""The names of LLNL/units' Python package, with the meanings that they have there."""

import copy
import math

import pytest

import units_rs as units
from units_rs import ConvertError, Dimension, Measurement, ParseError, Unit


def test_the_module_has_its_functions():
    assert units.Quantity is Measurement
    assert units.asunit(2, "km") == Unit("2000 m")
    assert units.asquantity(2, "km") == Measurement("2000 m")
    assert units.asdimension("speed") == Unit("mph").dimension
    assert units.convert(12, "in", "ft") == units.convert(12, Unit("in"), "ft") == 1
    assert units.convert(value=1, unit_in="ft", unit_out="m") == 0.3048
    assert units.default_unit("speed") == Unit("m/s")
    assert units.default_unit("rate of mass") == Unit("kg/s")


def test_nothing_is_assumed_unless_asked():
    with pytest.raises(ConvertError, match="gravity") as raised:
        units.convert(1, "kg", "N")
    assert raised.value.kind.startswith("NeedsAssumption")
    assert units.convert(1, "kg", "N", assume=True) == 9.80665
    assert Measurement("2 kg").to("N", assume=True).value == 2 * 9.80665


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        ((0.5, "pu", "MW", 100), 50e-6),
        ((0.5, "puMW", "MW", 100), 50),
        ((0.5, "puMW", "kW", 100), 50_000),
        ((50, "MW", "puMW", 100), 0.5),
        ((0.5, "puV", "kV", 100), 0.05),
        ((5, "ft", "m", 100), 1.524),
        ((0.5, "pu", "MW", "100 MW"), 50),
        ((24, "ohm", "puOhm", Measurement("100 MVA"), "80 kV"), 24 / 64),
    ],
)
def test_per_unit_values(arguments, expected):
    assert units.convert_pu(*arguments) == pytest.approx(expected, rel=1e-14)


def test_users_units_are_read_and_printed(tmp_path):
    units.add_user_defined_unit("idgit", "4.754 mol/m^2")
    assert str(Unit(4.754, "mol/m^2") / Unit("min")) == "idgit/min"
    path = tmp_path / "plant.units"
    path.write_text("skid = 48 idgit\n", encoding="utf-16")
    assert units.defined_units_from_file(path) == ""
    assert Measurement("2 skids").value_as("idgit") == pytest.approx(96)
    path.write_text("crate = 3 meetr\n")
    assert "line 1" in units.defined_units_from_file(str(path))
    assert "missing.units" in units.defined_units_from_file(tmp_path / "missing.units")
    assert all(units.default_registry.remove_unit(name) for name in ["idgit", "skid"])


def test_a_unit_is_made_in_five_ways():
    assert (str(Unit()), Unit().multiplier, Unit("")) == ("", 1, Unit())
    assert Unit(unit="km").multiplier == 1000
    assert Unit(2, "km") == Unit(multiplier=2, unit=Unit("km")) == Unit("2000 m")
    assert Unit("oz", "gold") == Unit(unit="oz", commodity="gold") == Unit("oz", commodity="gold") == Unit("oz{gold}")
    assert Unit(2, "oz", "gold") == Unit("2 oz{gold}")


def test_a_unit_answers_questions():
    km = Unit("km")
    assert (km.commodity, km.set_commodity("wire").commodity) == ("CXCOMM[0]", "wire")
    assert (km.base_units, km.set_multiplier(2)) == (Unit("m"), Unit("2 m"))
    assert km.convert(2, "m") == km.to(value=2, unit_out=Unit("m")) == 2000
    assert Unit("km^2").sqrt() == Unit("km^3").root(3) == km
    assert km.is_exactly_the_same(Unit("1000 m"))
    assert not km.is_exactly_the_same(Unit(1000 + 1e-11, "m"))
    assert (km.has_same_base(Unit("ft")), km.has_same_base(Unit("s"))) == (True, False)
    assert Unit("rad/s").equivalent_non_counting(Unit("Hz"))
    assert (km.is_convertible_to("mi"), Unit("kg").is_convertible_to("N")) == (True, False)
    assert (Unit("puMW").is_per_unit(), Unit("dBm").is_equation(), km.is_per_unit()) == (True, True, False)
    assert (km.is_valid(), km.is_normal(), km.is_error(), km.isfinite(), km.isinf()) == (True, True, False, True, False)
    assert Unit(math.inf, "m").isinf()
    assert km.to_dict() == {"unit": "km"}
    assert (bool(km), bool(Unit(0, "m"))) == (True, False)


@pytest.mark.parametrize(
    ("unit", "base"),
    [("oz{gold}", "kg"), ("EUR/t CO2", "EUR/kg"), ("degF", "degC"), ("degRe", "degC"), ("psig", "Pag"), ("dBm", "dBW")],
)
def test_base_units_have_no_commodity_and_are_a_scale_in_use(unit, base):
    assert Unit(unit).base_units == Unit(base)


def test_a_unit_prints_by_its_size_or_as_it_was_typed():
    assert str(Unit(10, "m")) == "dam"
    plant = units.Registry()
    early = plant.parse_unit("4.754 mol/m^2")
    plant.define("idgit", early)
    assert (str(early), early.display()) == ("4.754 mol/m^2", "idgit")


def test_operators_on_units():
    m, s = Unit("m"), Unit("s")
    assert (m * s, m / s, ~s, m**2, m**-1) == tuple(map(Unit, ["m*s", "m/s", "Hz", "m^2", "1/m"]))
    assert [2 * m, m * 2, 2 << m, m / 0.5] == [Measurement("2 m")] * 4
    assert 2 / s == Measurement("2 Hz")
    assert [1, 2] * m == m * (1, 2) == [1, 2] << m == [Measurement("1 m"), Measurement("2 m")]
    assert m != "m"
    assert len({m, Unit("meter"), Unit("100 cm"), s}) == 2


def test_a_measurement_is_made_in_four_ways():
    assert (Measurement().value, Measurement().unit) == (0, Unit())
    assert (
        Measurement("km") == Measurement(1, "km") == Measurement(value=1, unit=Unit("km")) == Measurement("one", "km")
    )


def test_a_measurement_answers_questions():
    span = Measurement("2 km")
    assert (span.value, span.units, span.unit, span.dimension) == (2, Unit("km"), Unit("km"), Dimension("length"))
    assert span.value_as("m") == span.convert_to("m").value == span.to(Unit("m")).value == 2000
    assert span.convert_to_base().to_dict() == {"unit": "m", "value": 2000}
    assert span.as_unit() == Unit("2000 m")
    assert (str(span.set_value(3)), str(span.set_units("ft"))) == ("3 km", "2 ft")
    assert Measurement("9 m^2").sqrt() == Measurement("27 m^3").root(3) == Measurement("3 m")
    assert (span.is_valid(), span.is_normal(), Measurement(math.nan, "m").is_valid()) == (True, True, False)
    assert (span.isclose(Measurement("2000.0001 m")), span.isclose(Measurement("2000.1 m"))) == (True, False)
    assert Measurement("2 EUR").isclose(Measurement("2.0000001 EUR"))
    with pytest.warns(units.UnitStrippedWarning):
        assert (float(span), bool(span), bool(Measurement("0 m"))) == (2, True, False)


@pytest.mark.parametrize(
    ("expression", "text"),
    [
        ("M('3 ft') + M('6 in')", "3.5 ft"),
        ("M('3 ft') - M('6 in')", "2.5 ft"),
        ("M('7 ft') % M('2 yd')", "1 ft"),
        ("M('7 ft') % 2", "1 ft"),
        ("M('6 m') * M('2 m')", "12 m^2"),
        ("M('6 m') / M('2 s')", "3 m/s"),
        ("M('3 m') ** 2", "9 m^2"),
        ("2 * M('3 ft') * 2 / 3", "4 ft"),
        ("1 / M('4 s')", "0.25 Hz"),
        ("~M('4 s')", "0.25 Hz"),
        ("M('7 m') // M('2 ft')", "11"),
        ("M('7 m') // M('2 s')", "3 m/s"),
        ("M('7 m') // 2", "3 m"),
        ("[1, 2] * M('3 m') + M('3 m') * (3,)", "[3 m, 6 m, 9 m]"),
        ("-M('3 m'), +M('3 m')", "(-3 m, 3 m)"),
        ("round(M('2.5 m')), math.floor(M('-2.5 m')), math.ceil(M('2.1 m'))", "(3 m, -3 m, 3 m)"),
        ("math.trunc(M('-2.9 m'))", "-2 m"),
        ("M(1 / 3, 'm')", "0.333333333333 m"),
        ("M('0.1 m') + M('0.2 m')", "0.3 m"),
        ("f'{M(1, \"km\"):ft}'", "3280.83989501 ft"),
        ("f'{M(1, \"km\"):-}', f'{M(1, \"km\"):-m}'", "('1', '1000')"),
    ],
)
def test_operators_on_measurements(expression, text):
    assert str(eval(expression, {"M": Measurement, "math": math})) == text


def test_measurements_compare_after_converting():
    mile, km, kg = Measurement("1 mi"), Measurement("1 km"), Measurement("1 kg")
    assert km < mile >= Measurement("5280 ft") == mile != km <= km
    assert [km == kg, km < kg, km > kg, km <= kg, km != kg] == [False, False, False, False, True]


def test_dimensions():
    speed, time = Dimension("[speed]"), Dimension(Unit("h"))
    assert speed * time == Dimension(Measurement("3 ft")) == Dimension(dimension="length")
    assert speed * 2 == 2 * speed == speed / 2 == speed == Dimension("length") / time
    assert ~time == 1 / time == time**-1 == Dimension("frequency")
    assert (speed.default_unit, Dimension("degF").default_unit) == (Unit("m/s"), Unit("degC"))
    assert [str(it) for it in (speed, Dimension(), Dimension("m^7*cd"))] == ["[speed]", "[dimensionless]", "[unknown]"]
    assert Dimension("degC").decompose() == {"Temperature": 1, "eflag": 1}
    assert (~Dimension("CXUN[5]")).decompose() == {"custom": 5, "inverted": 1}


@pytest.mark.parametrize(
    "text", ["N", "degC", "puMW", "VAR", "dBm", "pH", "V/sqrt(Hz)", "L/CXUN[5]", "$/lm/mol", "K^4"]
)
def test_a_dimension_is_composed_again(text):
    dimension = Unit(text).dimension
    assert Dimension(dimension.decompose()) == dimension


def test_all_three_can_be_copied():
    for value in [Unit("N*m"), Measurement("200 N*m"), Dimension("speed")]:
        for copied in [copy.copy(value), copy.deepcopy(value)]:
            assert (copied, str(copied)) == (value, str(value))


def test_its_faults_are_not_copied():
    assert (0.1 * Unit("m")).value == (0.1 * Measurement("1 m")).value == 0.1
    assert Measurement("2 m") * Unit("s") == Unit("s") * Measurement("2 m") == Measurement("2 m*s")
    assert Unit("m") / Measurement("2 s") == Measurement("0.5 m/s")
    assert Unit("m") ** 1.5 == Unit("sqrt(m^3)")
    assert Unit("m^3") ** (1 / 3) == Unit("m")
    assert Dimension("10 m/s") == Dimension("speed")


@pytest.mark.parametrize(
    ("expression", "error"),
    [
        ("Unit('kg/meetr')", ParseError),
        ("Measurement('3 meetr')", ParseError),
        ("Dimension('beauty')", ParseError),
        ("units.default_unit('beauty')", ParseError),
        ("f'{Measurement(1, \"m\"):meetr}'", ParseError),
        ("f'{Measurement(1, \"m\"):kg}'", ConvertError),
        ("Unit('m').root(3)", ConvertError),
        ("Unit('m') ** 0.3", ConvertError),
        ("Unit('m') ** 1000", ConvertError),
        ("Unit(float('nan'), 'm')", ConvertError),
        ("Unit('EUR') * Unit('JPY') * Unit('CHF')", ConvertError),
        ("Unit('m').convert(1, 's')", ConvertError),
        ("units.convert(-1, 'mW', 'dBm')", ConvertError),
        ("Measurement('1 m').value_as('s')", ConvertError),
        ("Measurement('1 m') - Measurement('1 s')", ConvertError),
        ("Measurement('-4 m^2').sqrt()", ConvertError),
        ("Measurement('20 degC') * 2", ConvertError),
        ("Measurement('20 degC').as_unit()", ConvertError),
        ("abs(Measurement('-5 degC'))", ConvertError),
    ],
)
def test_an_exception_stands_for_nan_and_the_invalid_unit(expression, error):
    with pytest.raises(error):
        eval(expression)
    assert issubclass(error, ValueError)
