//! The methods of `Dimension`.

use pyo3::IntoPyObjectExt;
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyString};
use units::{Base, Kind, PreciseUnit, UnitData};

use crate::arguments::numbers::{Exponent, Number};
use crate::errors::{OrRaise, refused_text, wrong_type};
use crate::objects::registry::Registry;
use crate::objects::source::Source;
use crate::objects::values::{Dimension, Measurement, Unit, base_unit, checked};
use crate::pickling::{self, Reduced};

/// The keys of a composition are those of LLNL/units.
const BASES: [(&str, Base); 10] = [
    ("Length", Base::Meter),
    ("Mass", Base::Kilogram),
    ("Time", Base::Second),
    ("Electric Current", Base::Ampere),
    ("Temperature", Base::Kelvin),
    ("Amount of Substance", Base::Mole),
    ("Luminous Intensity", Base::Candela),
    ("Currency", Base::Currency),
    ("Count", Base::Count),
    ("Angle", Base::Radian),
];

#[pymethods]
impl Dimension {
    #[new]
    #[pyo3(signature = (dimension = None, *, unit = None, measurement = None, composition = None))]
    fn new(
        dimension: Option<&Bound<'_, PyAny>>,
        unit: Option<&Bound<'_, PyAny>>,
        measurement: Option<&Bound<'_, PyAny>>,
        composition: Option<&Bound<'_, PyAny>>,
    ) -> PyResult<Self> {
        let mut given = [dimension, unit, measurement, composition].into_iter().flatten();
        match (given.next(), given.next()) {
            (None, _) => Ok(Self(UnitData::ONE)),
            (Some(object), None) => data_of(object).map(Self),
            (Some(_), Some(another)) => Err(wrong_type(another, "one argument alone")),
        }
    }

    /// The SI unit with these bases.
    #[getter]
    fn default_unit(&self, py: Python<'_>) -> PyResult<Unit> {
        Ok(Unit { unit: base_unit(self.0), source: Source::shared(py)? })
    }

    /// The powers that are not zero and the flags that are set, by name.
    fn decompose<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyDict>> {
        let (data, composition) = (self.0, PyDict::new(py));
        for (name, base) in BASES {
            match data.power(base).whole() {
                Some(0) => {}
                Some(power) => composition.set_item(name, power)?,
                None => composition.set_item(name, data.power(base).to_f64())?,
            }
        }
        let flag = |is_set: bool| is_set.then_some(1);
        let others = [
            ("per_unit", flag(data.is_per_unit())),
            ("iflag", flag(data.has_i_flag())),
            ("eflag", flag(data.has_e_flag())),
            ("equation", flag(data.is_equation())),
            ("equation_number", data.equation_number().map(u16::from)),
            ("custom", data.custom_number()),
            ("custom_count", data.custom_count_number()),
            ("inverted", flag(data.is_custom_inverted())),
        ];
        for (name, number) in others.into_iter().filter(|(_, number)| number.is_some()) {
            composition.set_item(name, number)?;
        }
        Ok(composition)
    }

    fn __mul__(&self, other: Factor<'_>) -> PyResult<Self> {
        Self::of(self.unit().checked_mul(other.unit()))
    }

    fn __rmul__(&self, other: Factor<'_>) -> PyResult<Self> {
        self.__mul__(other)
    }

    fn __truediv__(&self, other: Factor<'_>) -> PyResult<Self> {
        Self::of(self.unit().checked_div(other.unit()))
    }

    fn __rtruediv__(&self, other: Factor<'_>) -> PyResult<Self> {
        Self::of(other.unit().checked_div(self.unit()))
    }

    fn __pow__(&self, py: Python<'_>, exponent: Number, modulus: Option<Number>) -> PyResult<Py<PyAny>> {
        if modulus.is_some() {
            return Ok(py.NotImplemented());
        }
        let Exponent { root, power } = Exponent::of(exponent.0)?;
        Self::of(self.unit().checked_root(root).and_then(|unit| unit.checked_pow(power)))?.into_py_any(py)
    }

    fn __invert__(&self) -> PyResult<Self> {
        Self::of(self.unit().checked_pow(-1))
    }

    fn __repr__(&self) -> String {
        let unnamed = if self.0 == UnitData::ONE { Some("dimensionless") } else { None };
        format!("[{}]", unnamed.or_else(|| Kind::of(self.unit()).map(Kind::name)).unwrap_or("unknown"))
    }

    fn __reduce__<'py>(&self, py: Python<'py>) -> PyResult<Reduced<'py>> {
        pickling::reduce(py, "_unpickle_dimension", (self.0.to_bits(),))
    }
}

impl Dimension {
    fn of(unit: Result<PreciseUnit, units::ConvertError>) -> PyResult<Self> {
        Ok(Self(unit.or_raise()?.data()))
    }

    fn unit(&self) -> PreciseUnit {
        PreciseUnit::from_data(self.0)
    }
}

/// What a dimension is multiplied or divided by. A number has no dimension, whatever its value.
#[derive(FromPyObject)]
enum Factor<'py> {
    Dimension(Bound<'py, Dimension>),
    Number(#[expect(dead_code)] Number),
}

impl Factor<'_> {
    fn unit(&self) -> PreciseUnit {
        match self {
            Self::Dimension(dimension) => dimension.get().unit(),
            Self::Number(_) => PreciseUnit::ONE,
        }
    }
}

fn data_of(object: &Bound<'_, PyAny>) -> PyResult<UnitData> {
    if let Ok(dimension) = object.cast::<Dimension>() {
        Ok(dimension.get().0)
    } else if let Ok(unit) = object.cast::<Unit>() {
        Ok(unit.get().unit.data())
    } else if let Ok(measurement) = object.cast::<Measurement>() {
        Ok(measurement.get().amount.unit().data())
    } else if let Ok(composition) = object.cast::<PyDict>() {
        compose(composition)
    } else if let Ok(text) = object.cast::<PyString>() {
        let text = text.to_string_lossy();
        let unit = match units::default_unit(&text) {
            Some(unit) => unit,
            None => Registry::shared(object.py())?.get().read_amount_or_unit(&text)?.0.unit(),
        };
        Ok(unit.data())
    } else {
        Err(wrong_type(object, "a unit, a measurement, a str or a dict"))
    }
}

/// The reverse of [`Dimension::decompose`].
fn compose(composition: &Bound<'_, PyDict>) -> PyResult<UnitData> {
    // Each key is taken out as it is used, so that a misspelt one is left over.
    let rest = composition.copy()?;
    let take = |key: &str| rest.call_method1("pop", (key, rest.py().None()));
    let is_set = |key| take(key)?.is_truthy();

    let mut unit = PreciseUnit::ONE;
    for (name, base) in BASES {
        let Exponent { root, power } = Exponent::of(take(name)?.extract::<Option<f64>>()?.unwrap_or(0.0))?;
        unit *= PreciseUnit::from_data(UnitData::from_base(base)).root(root).pow(power);
    }
    let custom_power = if is_set("inverted")? { -1 } else { 1 };
    let custom = take("custom")?.extract::<Option<u16>>()?.map(PreciseUnit::custom);
    let custom_count = take("custom_count")?.extract::<Option<u16>>()?.map(PreciseUnit::custom_count);
    for custom in [custom, custom_count].into_iter().flatten() {
        unit *= custom.pow(custom_power);
    }
    let flags: [(_, fn(_) -> _); 3] = [
        ("per_unit", PreciseUnit::with_per_unit),
        ("iflag", PreciseUnit::with_i_flag),
        ("eflag", PreciseUnit::with_e_flag),
    ];
    for (name, with_flag) in flags {
        if is_set(name)? {
            unit = with_flag(unit);
        }
    }
    match (is_set("equation")?, take("equation_number")?.extract()?) {
        (_, Some(number)) => unit *= PreciseUnit::equation(number),
        (true, None) => return Err(PyValueError::new_err("an equation needs its 'equation_number'")),
        (false, None) => {}
    }
    if !rest.is_empty() {
        return Err(PyValueError::new_err(format!("a dimension has no part called {}", rest.keys())));
    }
    Ok(checked(unit)?.data())
}

/// The unit that is usual for a kind of quantity, such as "speed" or "rate of mass".
#[pyfunction]
pub fn default_unit(kind: &Bound<'_, PyString>) -> PyResult<Unit> {
    let name = kind.to_string_lossy();
    let unknown = || refused_text(&name, format_args!("unknown kind of quantity {name:?}"), "UnknownKind");
    let unit = units::default_unit(&name).ok_or_else(unknown)?;
    Ok(Unit { unit, source: Source::shared(kind.py())? })
}
