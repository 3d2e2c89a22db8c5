use super::checks;

#[test]
fn units() {
    for input in ["4inf"] {
        checks::unit(input.as_bytes());
    }
}
