// Puts each line that `list.rs` prints to the UCUM library of the US National Library of Medicine.

const { readFileSync } = require("node:fs");
const ucum = require("@lhncbc/ucum-lhc").UcumLhcUtils.getInstance();

// That library has an older edition's values of the measured constants.
const TOLERANCE = 1e-5;
// Only validated: its `[G]` is 6.67259e-11, its 1 °Ré is not 1.25 °C, and it has no half powers.
const SIZED_OTHERWISE = /\[G\]|\[degRe\]|\^\(1\/2\)/;

function fault(code, size, bases) {
  const { status, ucumCode, msg } = ucum.validateUnitString(code);
  if (status !== "valid" || ucumCode !== code) return `is not valid: ${msg}`;
  if (!size || SIZED_OTHERWISE.test(code)) return undefined;
  const theirs = ucum.convertToBaseUnits(code, 1);
  const ours = ucum.convertToBaseUnits(bases, Number(size));
  if (theirs.status !== "succeeded") return `does not convert: ${theirs.msg}`;
  const powers = ({ unitToExp }) => JSON.stringify(Object.entries(unitToExp).sort());
  if (powers(theirs) !== powers(ours)) return `has the bases ${powers(theirs)}, not ${powers(ours)}`;
  const ratio = theirs.magnitude / ours.magnitude;
  return Math.abs(ratio - 1) < TOLERANCE ? undefined : `is ${ratio} times ${size} ${bases}`;
}

// The library logs what it refuses, and so does this.
const print = console.log;
console.log = () => {};

const lines = readFileSync(0, "utf8").split("\n").filter(Boolean);
let agreed = 0;
for (const line of lines) {
  const [code, size, bases] = line.split("\t");
  const found = fault(code, size, bases);
  if (found) print(`${code} ${found}`);
  else agreed += 1;
}
print(`${agreed} of ${lines.length} codes agree with ucum-lhc`);
process.exitCode = lines.length > 0 && agreed === lines.length ? 0 : 1;
