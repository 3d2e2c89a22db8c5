//! Inputs on which a fuzz target has failed, and one ordinary input for each target.

use super::checks;

fn all_pass(check: fn(&[u8]), inputs: &[&str]) {
    inputs.iter().for_each(|input| check(input.as_bytes()));
}

#[test]
fn tokens() {
    all_pass(checks::tokens, &["1.5e-3", "9.81 m$^{-2}$ &plusmn;  ²"]);
}

#[test]
fn intervals() {
    all_pass(checks::interval, &["-40 to +85 °C", "<0.5 mg/L", "91r(00g)-1r", "-4 t/ m*0"]);
}

#[test]
fn units() {
    all_pass(checks::unit, &["kg/m^3", "4inf", "eq", "delta_degC", "5'r/(5){#}{}", "1   {_#}a"]);
}

#[test]
fn measurements() {
    all_pass(
        checks::measurement,
        &["10 ft\tm", "1 % mol-1", "-100 dBc/ZHz", "3 dam", "7^(8/2) m[Hg][pH]\tmol/L", "7^(122) [pH]m[Hg]\tmol/L"],
    );
}

#[test]
fn uncertain_values() {
    all_pass(checks::uncertain, &["3.1(3) m", "99994999\\pm9996 L3", "1 ± 0.3 gal{%at}", "1g{#_} ", "24{\x0c#}"]);
    all_pass(checks::uncertain, &["1999999999999999cubic99999995", "6per.674+/-0.1 1e-11 ²"]);
}

#[test]
fn inference() {
    all_pass(checks::inference, &["20 C\tK", "4oz (100g)\tkg", "11 M M/B\\ "]);
}

#[test]
fn ucum() {
    all_pass(checks::ucum, &["10*3/uL"]);
}

#[test]
fn definitions() {
    all_pass(checks::definitions, &["pallet = 48 kg", "'9 ,tons\n'9/,tons", "m^,2b\nx = 3 count*m^3"]);
}

#[test]
fn sheets() {
    all_pass(checks::heading, &["Temp (C)", "a_é_m", "(", "x / ", "°"]);
    all_pass(checks::sheet, &["x (m)\n1\n\"", "sep=;", "\"\n\"\n1", "# a b\n1 2", "a,b\n1,500,845,\nTotal,1"]);
}
