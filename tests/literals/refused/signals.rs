use units::signal;

type NoStorage = signal!("A", scale = 0.05);
type NoScale = signal!("A", u8, scale = 0.0);
type ByZero = signal!("A", u8, scale = 1 / 0);
type Named = signal!("A", u8, offset = LIMIT);
type Misspelt = signal!("A", u8, factor = 2);
type TooFine = signal!("A", u8, scale = 1e-30, offset = 1e30);

fn main() {}
