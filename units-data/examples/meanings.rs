//! Prints what each line of standard input means under the features that this was built with, or `error`.

use std::io;

use units_data::read::Reader;

fn main() -> io::Result<()> {
    for line in io::stdin().lines() {
        match Reader::STANDARD.unit(&line?) {
            Ok(unit) => println!("{:e} {:x} {:x}", unit.multiplier, unit.data.to_bits(), unit.mark.code()),
            Err(_) => println!("error"),
        }
    }
    Ok(())
}
