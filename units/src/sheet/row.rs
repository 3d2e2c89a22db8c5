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
    /// Each field that has a column, the index of that, and whether a bare number may fill it.
    found: Vec<(&'static str, usize, bool)>,
}

impl Fields {
    fn find(names: &'static [&'static str], columns: &[Column]) -> Result<Self, CellError> {
        let mut found = Vec::new();
        for name in names {
            // serde lists a field's aliases too, and two of them may name one column.
            if let Some(column) = find_column(columns, name).map_err(|_| CellError::Missing(name))?
                && found.iter().all(|(_, index, _)| *index != column.index)
            {
                found.push((*name, column.index, column.may_be_bare(Some(name))));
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
        columns.map(move |column| Cell { reader, record, column, may_be_bare: column.may_be_bare(None) })
    }
}

impl<'a, 'de, R: Read> Deserializer<'de> for Row<'a, R> {
    type Error = CellError;

    /// A map from the name of each column, as a field would have it.
    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, CellError> {
        let entry = |cell: Cell<'a, R>| {
            let name = snake_case(cell.column.heading.name());
            let may_be_bare = cell.column.may_be_bare(Some(&name));
            (name, Cell { may_be_bare, ..cell })
        };
        visitor.visit_map(MapDeserializer::new(self.cells().map(entry)))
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
        let entry = |&(name, index, may_be_bare): &(&'static str, usize, bool)| {
            (name, Cell { reader, record, column: &columns[index], may_be_bare })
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
