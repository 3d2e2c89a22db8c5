//! `unit_convert --csv` on a million rows of ten numbers.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

const ROWS: u32 = 1_000_000;
const ROUNDS: usize = 3;
const HEADER: &str = "a (ft),b (psi),c (degF),d (mph),e (lb),f (kPa),g (mm),h (gal),i (kWh),j (degC)";

/// The nanoseconds that a row takes to convert to SI units, and to copy with each number parsed and printed.
pub fn converting() -> (f64, f64) {
    let workspace = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let build = "build --quiet --release -p units --features cli --bin unit_convert --target-dir target";
    assert!(Command::new(env!("CARGO")).args(build.split(' ')).current_dir(&workspace).status().unwrap().success());
    let file = workspace.join("target/million-rows.csv");
    write_sheet(&file).unwrap();

    let mut command = Command::new(workspace.join("target/release/unit_convert"));
    command.arg("--csv").arg(&file).args(["--to", "si"]).stdout(Stdio::null()).stderr(Stdio::null());
    let mut fastest = (f64::INFINITY, f64::INFINITY);
    for _ in 0..ROUNDS {
        fastest.0 = fastest.0.min(time_each(|| assert!(command.status().unwrap().success())));
        fastest.1 = fastest.1.min(time_each(|| copy(&file).unwrap()));
    }
    fs::remove_file(file).unwrap();
    fastest
}

/// Numbers below 1,000 with three decimals, in no order.
fn write_sheet(path: &Path) -> io::Result<()> {
    let mut file = BufWriter::new(File::create(path)?);
    writeln!(file, "{HEADER}")?;
    for cell in 0..10 * ROWS {
        let thousandths = cell.wrapping_mul(0x9e37_79b9) % 1_000_000;
        write!(file, "{}.{:03}{}", thousandths / 1000, thousandths % 1000, if cell % 10 == 9 { '\n' } else { ',' })?;
    }
    file.flush()
}

fn copy(path: &Path) -> csv::Result<()> {
    let (mut reader, mut writer) = (csv::Reader::from_path(path)?, csv::Writer::from_writer(io::sink()));
    let (mut record, mut digits) = (csv::StringRecord::new(), Vec::new());
    while reader.read_record(&mut record)? {
        for cell in &record {
            digits.clear();
            write!(digits, "{}", cell.parse::<f64>().unwrap())?;
            writer.write_field(&digits)?;
        }
        writer.write_record(None::<&[u8]>)?;
    }
    Ok(())
}

fn time_each(work: impl FnOnce()) -> f64 {
    let start = Instant::now();
    work();
    start.elapsed().as_nanos() as f64 / f64::from(ROWS)
}
