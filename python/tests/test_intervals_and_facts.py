"""`Interval`, `via=`, systems of measurement and caution."""

import copy
from datetime import timedelta

import numpy as np
import pytest

import units_rs as units
from units_rs import ConvertError, Interval, Measurement, ParseError, Registry, Unit, constants


def test_a_conversion_through_facts():
    assert str(Measurement("90 mg/dL").to("mmol/L", via="180 g/mol")) == "5 mmol/L"
    light = Measurement("500 nm").convert_to("eV", via=[constants.PLANCK, "[c]"])
    assert light.value == pytest.approx(6.62607015e-34 * 299_792_458 / 500e-9 / 1.602176634e-19)
    assert units.convert(np.array([250.0]), "USD", "EUR", via="1.25 USD/EUR").tolist() == [200]
    assert Unit("L").convert([2], "kg", via=Measurement("0.8 kg/L")) == [1.6]
    assert Measurement("10 L").to("kg", via="0.8 ± 0.1 kg/L").uncertainty == pytest.approx(1)


def test_facts_that_do_not_serve():
    for via, kind in [("3 s", "FactsDoNotFit"), (["1 g/mL", "0.8 kg/L"], "FactsDisagree")]:
        with pytest.raises(ConvertError) as raised:
            Measurement("1 L").to("kg", via=via)
        assert raised.value.kind == kind
    with pytest.raises(ConvertError, match="density"):
        Measurement("1 L").to("kg")
    with pytest.raises(ValueError, match="either"):
        Measurement("1 L").to("N", assume=True, via="1 kg/L")


@pytest.mark.parametrize(
    ("text", "system", "shown"),
    [
        ("2 cups", "metric", "473.2 mL"),
        ("350 degF", "metric", "176.7 degC"),
        ("8 km", "us", "5.0 mi"),
        ("100 lbf*ft", "metric", "135.6 N*m"),
        ("12 volts", "imperial", "12.0 volts"),
    ],
)
def test_the_unit_of_a_system(text, system, shown):
    assert f"{Measurement(text).in_system(system):.1f}" == shown


def test_the_best_of_a_list():
    assert str(Measurement("48 tsp").best_of(["tsp", Unit("tbsp"), "cups", "gal"])) == "1 cups"
    with pytest.raises(ConvertError):
        Measurement("48 tsp").best_of(["kg"])
    with pytest.raises(ValueError, match="choose from metric"):
        Measurement("48 tsp").in_system("nautical")


def test_a_cautious_registry_offers_each_reading():
    careful = Registry(cautious=True)
    assert str(careful.parse_measurement("3 mH")) == "3 mH"
    with pytest.raises(ParseError) as raised:
        careful.parse_measurement("20 C")
    assert (raised.value.kind, raised.value.suggestions) == ("InDoubt", ["degC", "coulomb"])


def test_a_range():
    rated = Interval("-40 to +85 °C")
    assert (str(rated.lower), str(rated.upper), str(rated.unit)) == ("-40 °C", "85 °C", "°C")
    assert (rated.includes_lower, rated.includes_upper) == (True, True)
    assert ("300 K" in rated, Measurement("200 degF") in rated, rated.contains("185 degF")) == (True, False, True)
    assert (str(rated), str(rated.to("degF")), f"{rated.to('K'):.0f}") == (
        "-40 to 85 °C",
        "-40 to 185 degF",
        "233 to 358 K",
    )
    with pytest.raises(ConvertError):
        rated.contains("1 m")


def test_a_bound():
    trace = Interval("<0.5 mg/L")
    assert (trace.lower, trace.upper, trace.includes_upper) == (None, Measurement("0.5 mg/L"), False)
    assert str(trace.convert_to("ug/L")) == "<500 ug/L"
    assert str(trace.to("umol/L", via="100 g/mol")) == "<5 umol/L"
    assert (timedelta(minutes=5) in Interval("≥ 1 min"), 0.5 in Interval("<5 %")) == (True, False)


def test_an_interval_is_made_from_its_ends():
    same = [
        Interval("1-2 km"),
        Interval(1, 2, "km"),
        Interval("1000 m", Measurement("2 km")),
        Interval(1000, "2 km", "m"),
    ]
    assert len({*same, copy.deepcopy(same[0])}) == 1
    assert Interval(None, "0.5 mg/L", includes_upper=False) == Interval("<0.5 mg/L") != Interval("<=0.5 mg/L")
    assert Registry(decimal="comma").parse_interval("1,250-2,5 kg") == Interval(1.25, 2.5, "kg")


def test_both_ends_print_in_one_unit():
    trip = Measurement("60 mph") * Measurement("30 min")
    assert str(Interval(trip, 2 * trip)) == "30 to 60 mi"
    for unit in [Unit(0.37, "m"), trip.unit, "1/s", "1"]:
        assert Interval(str(Interval(1, 2, unit))) == Interval(1, 2, unit)


@pytest.mark.parametrize(
    ("arguments", "error"),
    [
        (("20-10 m",), ParseError),
        ((20, 10, "m"), units.UnitsError),
        ((float("nan"), 10, "m"), units.UnitsError),
        (("1 m", "2 kg"), ConvertError),
        ((10, "20 m"), ConvertError),
        ((Measurement("1 m"),), TypeError),
        ((None, None), TypeError),
    ],
)
def test_what_is_no_interval(arguments, error):
    with pytest.raises(error):
        Interval(*arguments)
