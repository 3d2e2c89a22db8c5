use units::{PreciseMeasurement, quantity};

fn main() {
    let _ = PreciseMeasurement::from(quantity!(28 "t CO2/t CH4"));
}
