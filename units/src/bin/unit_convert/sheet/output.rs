//! Where a converted sheet goes, and how far it has come.

use std::fs::{self, File};
use std::io::{self, IsTerminal, Read, Write};
use std::path::PathBuf;
use std::time::{Duration, Instant};

/// Standard output, or a file that is replaced only when all has been written.
pub struct Output {
    sink: Box<dyn Write>,
    /// The file that is being written, and the one that it is to replace.
    pending: Option<(File, PathBuf, PathBuf)>,
}

impl Output {
    pub fn create(path: Option<&PathBuf>) -> io::Result<Self> {
        let Some(path) = path.filter(|path| path.as_os_str() != "-") else {
            return Ok(Self { sink: Box::new(io::stdout().lock()), pending: None });
        };
        let named =
            |error: io::Error| io::Error::new(error.kind(), format!("cannot write {}: {error}", path.display()));
        let existing = fs::metadata(path).ok();
        // A pipe or a device is written to, not replaced.
        if existing.as_ref().is_some_and(|existing| !existing.is_file()) {
            return Ok(Self { sink: Box::new(File::create(path).map_err(named)?), pending: None });
        } else if existing.as_ref().is_some_and(|existing| existing.permissions().readonly()) {
            return Err(named(io::ErrorKind::PermissionDenied.into()));
        }
        // The draft lies beside the file that a link leads to, since only there is a rename a single step.
        let target = fs::canonicalize(path).unwrap_or_else(|_| path.clone());
        let name = target.file_name().unwrap_or_default().to_string_lossy();
        let draft = target.with_file_name(format!(".{name}.{}.tmp", std::process::id()));
        let file = File::create_new(&draft).map_err(named)?;
        let output = Self { sink: Box::new(file.try_clone()?), pending: Some((file, draft.clone(), target)) };
        existing.map_or(Ok(()), |existing| fs::set_permissions(draft, existing.permissions()))?;
        Ok(output)
    }

    /// Puts the file in its place.
    pub fn finish(self) -> io::Result<()> {
        self.pending
            .as_ref()
            .map_or(Ok(()), |(file, draft, target)| file.sync_all().and_then(|()| fs::rename(draft, target)))
    }
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.sink.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.sink.flush()
    }
}

impl Drop for Output {
    /// Removes a draft that was not finished.
    fn drop(&mut self) {
        self.pending.as_ref().map(|(_, draft, _)| fs::remove_file(draft));
    }
}

/// A source that shows on a terminal how much of it has been read, once that has taken a while.
pub struct Progress<R> {
    source: R,
    size: Option<u64>,
    read: u64,
    /// `None` where nobody is watching.
    next_report: Option<Instant>,
}

impl<R> Progress<R> {
    pub fn new(source: R, size: Option<u64>, is_output_on_terminal: bool) -> Self {
        const PATIENCE: Duration = Duration::from_millis(500);
        let is_watched = io::stderr().is_terminal() && !is_output_on_terminal;
        Self {
            source,
            size: size.filter(|size| *size > 0),
            read: 0,
            next_report: is_watched.then(|| Instant::now() + PATIENCE),
        }
    }

    /// Shows `text` on the current line, and leaves the cursor where the next note will write over it.
    fn show(&self, text: &str) {
        write!(io::stderr(), "{text:24}\r").ok();
    }
}

impl<R: Read> Read for Progress<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        const INTERVAL: Duration = Duration::from_millis(200);
        let length = self.source.read(buffer)?;
        self.read += length as u64;
        if self.next_report.is_some() && length == 0 {
            self.show("");
        } else if self.next_report.is_some_and(|due| due <= Instant::now()) {
            let share = self.size.map_or_else(String::new, |size| format!(" ({} %)", self.read * 100 / size));
            self.show(&format!("{} MB read{share}", self.read / 1_000_000));
            self.next_report = Some(Instant::now() + INTERVAL);
        }
        Ok(length)
    }
}
