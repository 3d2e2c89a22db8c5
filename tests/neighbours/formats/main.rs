//! Typed and run-time values in the file formats that people use.

mod bare;
mod every_format;
mod fractions;
mod numbers;

use std::fmt::Debug;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

/// A format, and a trip through it.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Format {
    Json,
    Yaml,
    Ron,
    Xml,
    Csv,
    MessagePack,
}

impl Format {
    const ALL: [Self; 6] = [Self::Json, Self::Yaml, Self::Ron, Self::Xml, Self::Csv, Self::MessagePack];

    fn write<T: Serialize>(self, value: &T) -> Result<Vec<u8>, Box<dyn std::error::Error>> {
        Ok(match self {
            Self::Json => serde_json::to_vec(value)?,
            Self::Yaml => serde_yaml_ng::to_string(value)?.into(),
            Self::Ron => ron::to_string(value)?.into(),
            Self::Xml => quick_xml::se::to_string_with_root("row", value)?.into(),
            Self::Csv => {
                let mut writer = csv::Writer::from_writer(Vec::new());
                writer.serialize(value)?;
                writer.into_inner()?
            }
            Self::MessagePack => rmp_serde::to_vec_named(value)?,
        })
    }

    fn read<T: DeserializeOwned>(self, bytes: &[u8]) -> Result<T, Box<dyn std::error::Error>> {
        Ok(match self {
            Self::Json => serde_json::from_slice(bytes)?,
            Self::Yaml => serde_yaml_ng::from_slice(bytes)?,
            Self::Ron => ron::de::from_bytes(bytes)?,
            Self::Xml => quick_xml::de::from_reader(bytes)?,
            Self::Csv => csv::Reader::from_reader(bytes).deserialize().next().ok_or("no row")??,
            Self::MessagePack => rmp_serde::from_slice(bytes)?,
        })
    }
}

/// The value twice, so that a field that swallows the next is seen.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Row<T> {
    first: T,
    second: Option<T>,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Flattened<T> {
    #[serde(flatten)]
    row: Row<T>,
}

/// Checks that `value` reads back from each of `formats`, as a field and as a flattened one.
#[track_caller]
fn reads_back<T: Serialize + DeserializeOwned + Clone + PartialEq + Debug>(formats: &[Format], value: T) {
    let row = Row { first: value.clone(), second: Some(value) };
    for &format in formats {
        let stored = format.write(&row).unwrap_or_else(|error| panic!("{format:?} {row:?}: {error}"));
        let read = format.read::<Row<T>>(&stored).map_err(|error| error.to_string());
        assert_eq!(read.as_ref(), Ok(&row), "{format:?} {}", String::from_utf8_lossy(&stored));

        // The csv crate reads flattened fields, but does not write them.
        let stored =
            if format == Format::Csv { stored } else { format.write(&Flattened { row: row.clone() }).unwrap() };
        let read = format.read::<Flattened<T>>(&stored).map(|it| it.row).map_err(|error| error.to_string());
        assert_eq!(read.as_ref(), Ok(&row), "flattened {format:?} {}", String::from_utf8_lossy(&stored));
    }
}
