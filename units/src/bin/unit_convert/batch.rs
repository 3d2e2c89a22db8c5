//! The batch protocol: a line with a measurement and a target in, a number or an error out.

use std::io::{self, BufWriter, ErrorKind, Read, Write};

use units::__private::{DecodedLine, LONGEST_LINE, LineDecoder};
use units::System;

use crate::notes::Notes;
use crate::row::RowSplitter;
use crate::shared::{Answer, Calculator, Charset, Question, number::Number};

/// Answers each line of `input` with one line of `output`, in constant memory.
///
/// Each guess and each kind of assumption is named once on `notes`. Whatever has been answered is flushed before
/// `input` is waited for.
pub fn answer_lines(
    calculator: &Calculator,
    mut input: impl Read,
    output: impl Write,
    notes: impl Write,
) -> io::Result<()> {
    let mut batch = Batch {
        calculator,
        output: BufWriter::new(output),
        notes: Notes::new(notes),
        splitter: RowSplitter::new(),
        line_number: 0,
        fault: None,
    };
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

/// The question on one line. Here `us` is always the microsecond, so that a row of the wrong kind stays an error.
fn question<'a>(calculator: &'a Calculator, measurement: &'a str, target: &'a str) -> Question<'a> {
    let system = System::from_name(target).filter(|_| calculator.registry.parse_unit(target).is_err());
    Question { system, ..Question::new(calculator, measurement, target) }
}

/// The unit to write after the number, if a system chose it.
fn chosen_unit(answer: &Answer<'_>) -> String {
    answer.question.system.map(|_| answer.after_the_value(&answer.target_as_asked(Charset::Ascii))).unwrap_or_default()
}

struct Batch<'a, Output: Write, NoteOutput> {
    calculator: &'a Calculator,
    output: BufWriter<Output>,
    notes: Notes<NoteOutput>,
    splitter: RowSplitter,
    line_number: u64,
    /// The first failure to write.
    fault: Option<io::Error>,
}

impl<Output: Write, NoteOutput: Write> Batch<'_, Output, NoteOutput> {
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
        match &self.splitter.fields(line.text)[..] {
            [] => writeln!(self.output),
            [measurement, target] => match question(self.calculator, measurement, target).solve() {
                Ok(answer) => {
                    self.note(&answer);
                    match answer.split {
                        Some(split) => writeln!(self.output, "{split}"),
                        None => {
                            writeln!(self.output, "{}{}", Number::exact(answer.converted.value()), chosen_unit(&answer))
                        }
                    }
                }
                Err(failure) => writeln!(self.output, "error: {failure}"),
            },
            fields => writeln!(
                self.output,
                "error: a line must be a measurement and the unit to convert to, parted by a tab, a comma or a \
                 semicolon, and this has {}",
                if fields.len() == 1 { "only one field" } else { "more fields; put one that has a comma in quotes" }
            ),
        }
    }

    fn note(&mut self, answer: &Answer<'_>) {
        let assumptions = answer.assumptions().into_iter().map(|clause| format!("assuming that {clause}"));
        for note in assumptions.chain(answer.note_on_facts("value")).chain(answer.remark()) {
            self.notes.add(note, Some(self.line_number));
        }
    }
}
