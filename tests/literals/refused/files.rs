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

fn main() {}
