"""Domains, options, users' units, inference and threads."""

from concurrent.futures import ThreadPoolExecutor

import pytest

import units_rs as units
from units_rs import Measurement, ParseError, Registry, Unit


def test_options():
    assert Registry(domain="cooking").parse_measurement("1 C").value_as("T") == 16
    assert Registry(case_insensitive=True).parse_unit("KPA") == Unit("kPa")
    assert Registry(single_slash=True).parse_unit("W/m*K") == Unit("W/(m*K)")
    assert str(Registry(decimal="comma").parse_measurement("4,500 m") / 7) == "0,642857142857 m"
    for registry, text in [(Registry(strict_si=True), "1 Km"), (Registry(without=["arithmetic"]), "2*3 m")]:
        with pytest.raises(ParseError):
            registry.parse_measurement(text)
    with pytest.raises(ValueError, match="unknown domain.*cooking"):
        Registry(domain="baking")


def test_users_units_stay_in_their_registry():
    plant = Registry()
    plant.load_definitions("supersack = 1000 kg")
    plant.define("smoot", Measurement("67 in"), prefixes=True)
    plant.define("halfinch", "1/2 in")
    assert plant.parse_measurement("2 t").value_as("supersacks") == 2
    assert plant.convert(1, "kilosmoot", "halfinch") == pytest.approx(134_000)
    with pytest.raises(ParseError, match="did you mean `supersack`"):
        plant.parse_unit("supersak")
    with pytest.raises(ParseError):
        Unit("supersack")


def test_bad_definitions_are_named_and_good_ones_kept(tmp_path):
    plant = Registry()
    with pytest.raises(units.DefinitionError, match="line 1"):
        plant.load_definitions(b"skid\npallet = 48 dozen")
    assert plant.convert(1, "pallet", "dozen") == 48
    with pytest.raises(units.DefinitionError, match="cannot define"):
        plant.define("m/s", "ft")
    with pytest.raises(FileNotFoundError, match="missing"):
        plant.load_definitions_file(tmp_path / "missing")


def test_inference_lists_its_guesses():
    oven = units.infer("350 F", "K")
    assert oven.measurement == Measurement("350 degF")
    assert [(guess.span, guess.unit) for guess in oven.guesses] == [((4, 5), Unit("degF"))]
    assert units.infer("350 F", "uF").guesses == []
    with pytest.raises(units.ConvertError, match="mass"):
        units.infer("350 F", "kg")
    with pytest.raises(ParseError, match="meter"):
        units.infer("3 meetr", "m")


def test_threads_define_and_read_at_once():
    def work(thread):
        name = "lot_" + "abcdefgh"[thread]
        for size in range(1, 300):
            units.add_user_defined_unit(name, Unit(size, "kg"))
            assert Measurement(2, name).value_as("kg") == 2 * size
        return units.default_registry.remove_unit(name)

    with ThreadPoolExecutor(8) as pool:
        assert all(pool.map(work, range(8)))
