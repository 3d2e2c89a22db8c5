use units::typed::Spellings;
use units::{quantity, show, spellings};

type Length = quantity!("mm", i32);

const _: Spellings<Length> = spellings!["m", "m"];
const _: Spellings<Length> = spellings!["m", "meetr"];
const _: Spellings<Length> = spellings!["thousand feet"];
const _: Spellings<Length> = spellings![m];
const _: Spellings<Length> = spellings![];

fn main() {
    let _ = show!(Length::new(1) "m");
}
