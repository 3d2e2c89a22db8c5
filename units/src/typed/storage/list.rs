//! The text of a storage.

use core::fmt;

use super::AnyStorage;

/// Displays a storage without its unit.
pub struct BareStorage<'a, T>(pub &'a T);

impl<T: AnyStorage> fmt::Display for BareStorage<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.write_each_scalar(f)
    }
}

/// Writes `[a, b, c]`. `Formatter::debug_list` would take `{:#}`, which asks for Unicode units, for a line to each.
pub struct List<'a, 'f> {
    f: &'a mut fmt::Formatter<'f>,
    separator: &'static str,
    result: fmt::Result,
}

impl<'a, 'f> List<'a, 'f> {
    /// Writes a whole list.
    pub fn of<T>(
        f: &'a mut fmt::Formatter<'f>,
        entries: impl IntoIterator<Item = T>,
        write: impl Fn(T, &mut fmt::Formatter<'_>) -> fmt::Result,
    ) -> fmt::Result {
        let mut list = Self::open(f);
        for entry in entries {
            list.entry(|f| write(entry, f));
        }
        list.close()
    }

    pub fn open(f: &'a mut fmt::Formatter<'f>) -> Self {
        Self { result: f.write_str("["), f, separator: "" }
    }

    pub fn entry(&mut self, write: impl FnOnce(&mut fmt::Formatter<'f>) -> fmt::Result) {
        self.result = self.result.and_then(|()| self.f.write_str(self.separator)).and_then(|()| write(self.f));
        self.separator = ", ";
    }

    pub fn close(self) -> fmt::Result {
        self.result.and_then(|()| self.f.write_str("]"))
    }
}
