use units::{origin, point};

origin!(SeaLevel: "m");
origin!(Deck: "m");

fn main() {
    let _ = point!(10 "m" from SeaLevel) - point!(2 "m" from Deck);
}
