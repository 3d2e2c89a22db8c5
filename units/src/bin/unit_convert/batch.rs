//! The batch protocol: a `measurement<TAB>target` line in, a number or an error out.

use std::borrow::Cow;
use std::io::{self, BufWriter, ErrorKind, Read, Write};

use units::__private::{DecodedLine, LONGEST_LINE, LineDecoder};
use units::Assumption;

use crate::shared::{Calculator, number::Number};

/// Answers each line of `input` with one line of `output`, in constant memory.
///
/// Each kind of assumption is named once on `notes`. Whatever has been answered is flushed before `input` is waited for.
pub fn answer_lines(
    calculator: &Calculator,
    mut input: impl Read,
    output: impl Write,
    notes: impl Write,
) -> io::Result<()> {
    let mut batch =
        Batch { calculator, output: BufWriter::new(output), notes, named: Vec::new(), line_number: 0, fault: None };
    let mut decoder = LineDecoder::default();
    let mut chunk = [0; 32 << 10];
    loop {
        match input.read(&mut chunk) {
            Ok(0) => break,
            Ok(length) => decoder.push(&chunk[..length], &mut |line| batch.take(line)),
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            Err(error) => return Err(error),
        }
        batch.flush()?;
    }
    decoder.finish(&mut |line| batch.take(line));
    batch.flush()
}

struct Batch<'a, Output: Write, Notes> {
    calculator: &'a Calculator,
    output: BufWriter<Output>,
    notes: Notes,
    named: Vec<Assumption>,
    line_number: u64,
    /// The first failure to write.
    fault: Option<io::Error>,
}

impl<Output: Write, Notes: Write> Batch<'_, Output, Notes> {
    fn take(&mut self, line: DecodedLine<'_>) {
        self.line_number += 1;
        if self.fault.is_none() {
            self.fault = self.answer(line).err();
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        self.fault.take().map_or(Ok(()), Err)?;
        self.output.flush()
    }

    fn answer(&mut self, line: DecodedLine<'_>) -> io::Result<()> {
        if line.is_cut {
            return writeln!(self.output, "error: the line is longer than {LONGEST_LINE} bytes");
        }
        let Some((measurement, target)) = fields(line.text) else {
            return writeln!(self.output, "error: a line must be a measurement, one tab, and the unit to convert to");
        };
        match self.calculator.convert(&measurement, &target) {
            Ok(answer) => {
                for assumption in answer.assumptions() {
                    if !self.named.contains(&assumption) {
                        self.named.push(assumption);
                        // The answers matter more than a note that nobody is there to read.
                        writeln!(self.notes, "note: assuming that {assumption} (first on line {})", self.line_number)
                            .ok();
                    }
                }
                writeln!(self.output, "{}", Number::exact(answer.value))
            }
            Err(failure) => writeln!(self.output, "error: {failure}"),
        }
    }
}

/// The two fields of a line. Empty columns after them are a spreadsheet's padding.
fn fields(line: &str) -> Option<(Cow<'_, str>, Cow<'_, str>)> {
    let (measurement, rest) = line.split_once('\t')?;
    let target = rest.trim_end();
    (!target.contains('\t')).then_some((unquote(measurement), unquote(target)))
}

/// A spreadsheet saves `5'3"` as `"5'3"""`.
fn unquote(field: &str) -> Cow<'_, str> {
    let field = field.trim();
    match field.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
        Some(inner) if !inner.is_empty() => Cow::Owned(inner.replace("\"\"", "\"")),
        _ => Cow::Borrowed(field),
    }
}
