units::origin!(SeaLevel: "m");
units::origin!(Deck: "m");

impl units::typed::SameDatum<Deck> for SeaLevel {}

fn main() {}
