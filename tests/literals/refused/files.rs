use units::{quantity, table};

const _: [quantity!("s"); 2] = table!((time) from "../data/bad.csv");
const _: [quantity!("kg"); 2] = table!((load) from "../data/bad.csv");
const _: [quantity!("m/s"); 2] = table!((speed) from "../data/bad.csv");
const _: [quantity!("m"); 2] = table!((height) from "../data/bad.csv");
const _: [quantity!("m"); 2] = table!((depth) from "../data/bad.csv", decimal = comma);
const _: [quantity!("m"); 1] = table!((length) from "../data/doubtful.csv");
const _: [(&str, quantity!("m")); 1] = table!(from "../data/cyrillic.csv");
const _: [quantity!("m", u8); 2] = table!((depth) from "../data/bad.csv");
const _: [quantity!("%"); 2] = table!((share) from "../data/bad.csv");
const _: [quantity!("g"); 2] = table!((mass) from "../data/totals.csv");
const _: [quantity!("m"); 1] = table!((reading) from "../../sheets/files/doubt.csv");
const _: [f64; 2] = table!((body_mass) from "../../sheets/files/suffixes.csv");
const _: [quantity!("m"); 1] = table!((x) from "../../sheets/files/two-tables.csv");

fn main() {}
