//! A row as serde sees it: a struct whose fields name columns, a map, or a sequence.

use std::io::Read;
use std::vec::Vec;

use serde::de::value::{MapDeserializer, SeqDeserializer};
use serde::de::{Deserializer, Visitor};
use serde::forward_to_deserialize_any;
use units_data::sheet::{Column, Record, find_column, snake_case};

use super::cell::Cell;
use super::reader::Reader;
use crate::typed::bridge::serde::cell::CellError;

/// The columns that the fields of a struct name, which are looked up once.
#[derive(Debug, Default)]
pub(super) struct Fields {
    names: &'static [&'static str],
    /// Each field that has a column, the index of that, and whether the field has the unit in its name.
    found: Vec<(&'static str, usize, bool)>,
}

impl Fields {
    fn find(names: &'static [&'static str], columns: &[Column]) -> Result<Self, CellError> {
        let mut found = Vec::new();
        for name in names {
            // serde lists a field's aliases too, and two of them may name one column.
            if let Some(column) = find_column(columns, name).map_err(CellError::Located)?
                && found.iter().all(|(_, index, _)| *index != column.index)
            {
                found.push((*name, column.index, column.heading.is_unit_in(name)));
            }
        }
        Ok(Self { names, found })
    }
}

pub(super) struct Row<'a, R> {
    pub reader: &'a Reader<R>,
    pub record: &'a Record,
    pub fields: &'a mut Fields,
}

impl<'a, R> Row<'a, R> {
    /// Every cell, but for those of a margin.
    fn cells(self) -> impl Iterator<Item = Cell<'a, R>> {
        let Self { reader, record, .. } = self;
        let columns = reader.sheet.columns.iter().filter(|column| !column.is_blank());
        columns.map(move |column| Cell { reader, record, column, keeps_unit_in_name: !column.heading.is_marked })
    }
}

impl<'de, R: Read> Deserializer<'de> for Row<'_, R> {
    type Error = CellError;

    /// A map from the name of each column, as a field would have it.
    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, CellError> {
        let entry = |cell: Cell<'_, R>| snake_case(cell.column.heading.name());
        visitor.visit_map(MapDeserializer::new(
            self.cells().map(|cell| (entry(cell), Cell { keeps_unit_in_name: false, ..cell })),
        ))
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        names: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, CellError> {
        let Self { reader, record, fields } = self;
        let columns = &reader.sheet.columns;
        if !core::ptr::eq(fields.names, names) {
            *fields = Fields::find(names, columns)?;
        }
        let entry = |&(name, index, keeps_unit_in_name): &(&'static str, usize, bool)| {
            (name, Cell { reader, record, column: &columns[index], keeps_unit_in_name })
        };
        visitor.visit_map(MapDeserializer::new(fields.found.iter().map(entry)))
    }

    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, CellError> {
        SeqDeserializer::new(self.cells()).deserialize_any(visitor)
    }

    fn deserialize_tuple<V: Visitor<'de>>(self, _: usize, visitor: V) -> Result<V::Value, CellError> {
        self.deserialize_seq(visitor)
    }

    fn deserialize_tuple_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        _: usize,
        visitor: V,
    ) -> Result<V::Value, CellError> {
        self.deserialize_seq(visitor)
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(self, _: &'static str, visitor: V) -> Result<V::Value, CellError> {
        visitor.visit_newtype_struct(self)
    }

    forward_to_deserialize_any! {
        bool i8 i16 i32 i64 i128 u8 u16 u32 u64 u128 f32 f64 char str string bytes byte_buf option unit unit_struct map enum
        identifier ignored_any
    }
}
