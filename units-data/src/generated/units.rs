// @generated from units-data/definitions by units-data/tests/generate. Do not edit.

use crate::vocabulary::{Meaning, UnitEntry};

const fn unit(numerator: u64, denominator: u64, ten: i16, data: u32, mark: u8, flags: u8) -> UnitEntry {
    UnitEntry { numerator, denominator, data, mark, flags, ten }
}

/// The meaning of `g`.
pub const GRAM: Meaning = Meaning(15);

/// The codes of the marks that units carry.
pub static MARKS: [u32; 29] = [
    0x0, 0x46555344, 0x46455552, 0x46474250, 0x464a5059, 0x46434e59, 0x46434846, 0x46434144, 0x46415544, 0x46494e52,
    0x464b5257, 0x46525542, 0x4642524c, 0x464e5a44, 0x46484b44, 0x46534744, 0x464d584e, 0x4653454b, 0x464e4f4b,
    0x46444b4b, 0x46504c4e, 0x46545259, 0x46554148, 0x46494c53, 0x46544842, 0x464e474e, 0x46564e44, 0x46504850,
    0x465a4152,
];

/// Every unit, in the order of their meanings.
pub static UNITS: [UnitEntry; 924] = [
    unit(1, 1, 0, 0x1, 0, 0), // meter
    unit(1, 1, -3, 0x100, 0, 0), // gram
    unit(1, 1, 0, 0x10, 0, 0), // second
    unit(1, 1, 0, 0x800, 0, 0), // ampere
    unit(1, 1, 0, 0x10000, 0, 0), // kelvin
    unit(1, 1, 0, 0x80000, 0, 0), // mole
    unit(1, 1, 0, 0x4000, 0, 0), // candela
    unit(1, 1, 0, 0x200000, 0, 0), // radian
    unit(1, 1, 0, 0x400000, 0, 0), // steradian
    unit(1, 1, 0, 0xf0, 0, 0), // hertz
    unit(1, 1, 0, 0x1e1, 0, 0), // newton
    unit(1, 1, 0, 0x1ef, 0, 0), // pascal
    unit(1, 1, 0, 0x1e2, 0, 0), // joule
    unit(1, 1, 0, 0x1d2, 0, 0), // watt
    unit(1, 1, 0, 0x810, 0, 0), // coulomb
    unit(1, 1, 0, 0x39d2, 0, 0), // volt
    unit(1, 1, 0, 0x174e, 0, 0), // farad
    unit(1, 1, 0, 0x31d2, 0, 0), // ohm
    unit(1, 1, 0, 0x173e, 0, 0), // siemens
    unit(1, 1, 0, 0x39e2, 0, 0), // weber
    unit(1, 1, 0, 0x39e0, 0, 0), // tesla
    unit(1, 1, 0, 0x31e2, 0, 0), // henry
    unit(1, 1, 0, 0x40010000, 0, 0), // degree Celsius
    unit(1, 1, 0, 0x404000, 0, 0), // lumen
    unit(1, 1, 0, 0x40400e, 0, 0), // lux
    unit(1, 1, 0, 0x40000f0, 0, 0), // becquerel
    unit(1, 1, 0, 0xe2, 0, 0), // gray
    unit(1, 1, 0, 0x400000e2, 0, 0), // sievert
    unit(1, 1, 0, 0x800f0, 0, 0), // katal
    unit(6, 1, 1, 0x10, 0, 0), // minute
    unit(36, 1, 2, 0x10, 0, 0), // hour
    unit(864, 1, 2, 0x10, 0, 0), // day
    unit(1495978707, 1, 2, 0x1, 0, 0), // astronomical unit
    unit(17692399828327703327, 10136998396211595952, -2, 0x200000, 0, 1), // degree
    unit(11747154224819461191, 4038374150228575900, -4, 0x200000, 0, 1), // arcminute
    unit(3915718074939820397, 8076748300457151800, -5, 0x200000, 0, 1), // arcsecond
    unit(1, 1, 4, 0x2, 0, 0), // hectare
    unit(1, 1, -3, 0x3, 0, 0), // liter
    unit(1, 1, 3, 0x100, 0, 0), // tonne
    unit(166053906892, 1, -38, 0x100, 0, 0), // dalton
    unit(1602176634, 1, -28, 0x1e2, 0, 0), // electronvolt
    unit(1, 1, 0, 0xc0000000, 0, 0), // neper
    unit(1, 1, 0, 0xa0000000, 0, 0), // bel
    unit(1, 1, 0, 0xe0000000, 0, 0), // decibel
    unit(1, 1, -2, 0x0, 0, 0), // percent
    unit(1, 1, -6, 0x10, 0, 0), // microsecond
    unit(1, 1, 0, 0x100, 0, 0), // kilogram
    unit(1, 1, 3, 0x1, 0, 0), // kilometer
    unit(1, 1, -1, 0x100, 0, 0), // hectogram
    unit(1, 1, -18, 0x3, 0, 0), // femtoliter
    unit(529338625027860869, 842468587426513207, 1, 0x200000, 0, 1), // revolution
    unit(94607304725808, 1, 2, 0x1, 0, 0), // light year
    unit(18191165974522119741, 5895355394107630522, 16, 0x1, 0, 1), // parsec
    unit(299792458, 1, 0, 0x1, 0, 0), // light second
    unit(1798754748, 1, 1, 0x1, 0, 0), // light minute
    unit(10792528488, 1, 2, 0x1, 0, 0), // light hour
    unit(259020683712, 1, 2, 0x1, 0, 0), // light day
    unit(1813144785984, 1, 2, 0x1, 0, 0), // light week
    unit(1, 1, -26, 0x1e0, 0, 0), // jansky
    unit(1, 1, -22, 0x1e0, 0, 0), // solar flux unit
    unit(13271244, 66743, 28, 0x100, 0, 0), // solar mass
    unit(6957, 1, 5, 0x1, 0, 0), // solar radius
    unit(3828, 1, 23, 0x1d2, 0, 0), // solar luminosity
    unit(3986004, 66743, 23, 0x100, 0, 0), // earth mass
    unit(63781, 1, 2, 0x1, 0, 0), // earth radius
    unit(12668653, 66743, 25, 0x100, 0, 0), // Jupiter mass
    unit(71492, 1, 3, 0x1, 0, 0), // Jupiter radius
    unit(4902800118, 66743, 18, 0x100, 0, 0), // lunar mass
    unit(42828375816, 66743, 18, 0x100, 0, 0), // Mars mass
    unit(384399, 1, 3, 0x1, 0, 0), // lunar distance
    unit(1, 1, 3, 0x8000d, 0, 0), // molar
    unit(1, 1, 0, 0x80700, 0, 0), // molal
    unit(1, 1, 0, 0x80000, 0, 0), // osmole
    unit(1, 1, 0, 0x8082b800, 0, 0), // equivalent
    unit(5, 3, -8, 0x800f0, 0, 0), // enzyme unit
    unit(1, 1, 0, 0x80c01000, 0, 0), // international unit
    unit(1, 1, -9, 0x100, 0, 0), // microgram
    unit(1, 1, -9, 0x3, 0, 0), // microliter
    unit(1, 1, -6, 0x80000, 0, 0), // micromole
    unit(5, 1, -8, 0x3, 0, 0), // drop
    unit(5, 3, -8, 0x3, 0, 0), // microdrop
    unit(1, 1, 0, 0x4000000, 0, 0), // tablet
    unit(1, 1, 0, 0x4000000, 0, 0), // capsule
    unit(1, 1, 0, 0x4000000, 0, 0), // dose
    unit(5, 3, -2, 0x40000f0, 0, 0), // beat per minute
    unit(1, 1, -2, 0x10d, 0, 0), // mg%
    unit(1, 1, 1, 0x10d, 0, 0), // g%
    unit(1, 1, 0, 0x4000000, 0, 0), // colony forming unit
    unit(1, 1, 0, 0x4000000, 0, 0), // plaque forming unit
    unit(1, 1, 0, 0x8082e000, 0, 0), // most probable number
    unit(1, 1, 0, 0x4000000, 0, 0), // focus forming unit
    unit(1, 1, 0, 0x80c02800, 0, 0), // high power field
    unit(1, 1, 0, 0x80c03000, 0, 0), // low power field
    unit(1, 1, 0, 0x80c00800, 0, 0), // arbitrary unit
    unit(1, 1, 0, 0x80c01800, 0, 0), // index of reactivity
    unit(1, 1, 0, 0x80c02000, 0, 0), // limit of flocculation
    unit(1, 1, 0, 0x80812800, 0, 0), // Hounsfield unit
    unit(1, 3, -3, 0x1, 0, 0), // charriere
    unit(175, 3, -9, 0x7f3, 0, 0), // metabolic equivalent
    unit(133322387415, 1, -3, 0x1fc, 0, 0), // peripheral resistance unit
    unit(79993432449, 1, -4, 0x1fc, 0, 0), // Wood unit
    unit(5, 127, 3, 0xf, 0, 0), // mesh
    unit(1, 1, 0, 0x4000000, 0, 0), // base pair
    unit(1, 1, 0, 0x8082c000, 0, 0), // nephelometric turbidity unit
    unit(1, 1, 0, 0x8082e800, 0, 0), // formazin nephelometric unit
    unit(1, 1, 0, 0x4000000, 0, 0), // nucleotide
    unit(45359237, 1, -5, 0x80000, 0, 0), // pound mole
    unit(1, 56077, 4, 0x8000d, 0, 0), // German degree
    unit(5, 50043, 3, 0x8000d, 0, 0), // French degree
    unit(32399455, 22749998187, 2, 0x8000d, 0, 0), // Clark degree
    unit(1, 1, 0, 0x8082c800, 0, 0), // degree Brix
    unit(1, 1, 0, 0x8082d000, 0, 0), // degree Plato
    unit(1, 1, -2, 0x0, 0, 0), // percent ABV
    unit(5, 1, -3, 0x0, 0, 0), // proof
    unit(1, 1, 0, 0x4000000, 0, 0), // bit
    unit(8, 1, 0, 0x4000000, 0, 0), // byte
    unit(4, 1, 0, 0x4000000, 0, 0), // nibble
    unit(1, 1, 0, 0x40000f0, 0, 0), // bit per second
    unit(8, 1, 0, 0x40000f0, 0, 0), // byte per second
    unit(1, 1, 6, 0x40000f0, 0, 0), // megabit per second
    unit(1, 1, 9, 0x40000f0, 0, 0), // gigabit per second
    unit(1, 1, 0, 0x40000f0, 0, 0), // baud
    unit(1, 1, 0, 0x80818800, 0, 0), // erlang
    unit(1, 1, 0, 0x4000000, 0, 0), // floating point operation
    unit(1, 1, 0, 0x40000f0, 0, 0), // flops
    unit(1, 1, 6, 0x40000f0, 0, 0), // MIPS
    unit(1, 1, 0, 0x4000000, 0, 0), // transaction
    unit(1, 1, 0, 0x4000000, 0, 0), // query
    unit(1, 1, 0, 0x4000000, 0, 0), // operation
    unit(1, 1, 0, 0x40000f0, 0, 0), // operation per second
    unit(1, 1, 0, 0x4000000, 0, 0), // request
    unit(1, 1, 0, 0x4000000, 0, 0), // packet
    unit(1, 1, 0, 0x40000f0, 0, 0), // packet per second
    unit(1, 1, 0, 0x40000f0, 0, 0), // query per second
    unit(1, 1, 0, 0x40000f0, 0, 0), // transaction per second
    unit(1, 1, 0, 0x40000f0, 0, 0), // sample per second
    unit(1, 1, 0, 0x4000000, 0, 0), // pixel
    unit(1, 1, 0, 0x4000000, 0, 0), // dot
    unit(5, 127, 3, 0x400000f, 0, 0), // dot per inch
    unit(1, 1, 2, 0x400000f, 0, 0), // dot per centimeter
    unit(4445, 1, -5, 0x1, 0, 0), // rack unit
    unit(299792458, 1, 0, 0xf1, 0, 0), // speed of light
    unit(662607015, 1, -42, 0x1f2, 0, 0), // Planck constant
    unit(1602176634, 1, -28, 0x810, 0, 0), // elementary charge
    unit(1380649, 1, -29, 0x701e2, 0, 0), // Boltzmann constant
    unit(602214076, 1, 15, 0x180000, 0, 0), // Avogadro constant
    unit(683, 1, 0, 0x40473e, 0, 0), // luminous efficacy constant
    unit(919263177, 1, 1, 0xf0, 0, 0), // caesium frequency
    unit(4794001989870614583, 4545922723945919333, -34, 0x1f2, 0, 1), // reduced Planck constant
    unit(831446261815324, 1, -14, 0x1f01e2, 0, 0), // gas constant
    unit(964853321233100184, 1, -13, 0x180810, 0, 0), // Faraday constant
    unit(7980776930120758355, 14074514908785572463, -7, 0x401d0, 0, 1), // Stefan Boltzmann constant
    unit(3422626622047426608, 44173801, -15, 0x173e, 0, 0), // conductance quantum
    unit(2136235512, 44173801, 13, 0xf2e, 0, 0), // Josephson constant
    unit(5521725125, 267029439, -16, 0x39e2, 0, 0), // magnetic flux quantum
    unit(5521725125, 213914163877964163, 12, 0x31d2, 0, 0), // von Klitzing constant
    unit(66743, 1, -15, 0x7e3, 0, 0), // gravitational constant
    unit(72973525643, 1, -13, 0x0, 0, 0), // fine structure constant
    unit(88541878188, 1, -22, 0x174d, 0, 0), // vacuum permittivity
    unit(125663706127, 1, -17, 0x31e1, 0, 0), // vacuum permeability
    unit(91093837139, 1, -41, 0x100, 0, 0), // electron mass
    unit(167262192595, 1, -38, 0x100, 0, 0), // proton mass
    unit(167492750056, 1, -38, 0x100, 0, 0), // neutron mass
    unit(166053906892, 1, -38, 0x100, 0, 0), // atomic mass constant
    unit(10973731568157, 1, -6, 0xf, 0, 0), // Rydberg constant
    unit(529177210544, 1, -22, 0x1, 0, 0), // bohr
    unit(4359744722206, 1, -30, 0x1e2, 0, 0), // hartree
    unit(2179872361103, 1, -30, 0x1e2, 0, 0), // rydberg
    unit(862765599135995323, 3566791473462397655, -16, 0x10, 0, 1), // atomic unit of time
    unit(91093837139, 1, -41, 0x100, 0, 0), // atomic unit of mass
    unit(1602176634, 1, -28, 0x810, 0, 0), // atomic unit of charge
    unit(4794001989870614583, 4545922723945919333, -34, 0x1f2, 0, 1), // atomic unit of action
    unit(92740100657, 1, -34, 0x802, 0, 0), // Bohr magneton
    unit(50507837393, 1, -37, 0x802, 0, 0), // nuclear magneton
    unit(1883531627, 1, -37, 0x100, 0, 0), // muon mass
    unit(33435837768, 1, -37, 0x100, 0, 0), // deuteron mass
    unit(6644657345, 1, -36, 0x100, 0, 0), // alpha particle mass
    unit(681495481882071037, 2418417015224650118, -14, 0x1, 0, 1), // classical electron radius
    unit(473290725, 1950660381753749833, -2, 0x1, 0, 0), // Compton wavelength
    unit(2838162650553251153, 426633636741759926, -29, 0x2, 0, 1), // Thomson cross section
    unit(1813311056871825804, 4813286832293231747, 3, 0x31d2, 0, 1), // impedance of free space
    unit(3857445769807251403, 4291987252571636900, 10, 0x31c3, 0, 1), // Coulomb constant
    unit(1175911288986402243, 4057984227786687476, -2, 0x10001, 0, 1), // Wien displacement constant
    unit(1616255, 1, -41, 0x1, 0, 0), // Planck length
    unit(2176434, 1, -14, 0x100, 0, 0), // Planck mass
    unit(5391247, 1, -50, 0x10, 0, 0), // Planck time
    unit(14042954237151518543, 7487395110272082501, -18, 0x810, 0, 1), // Planck charge
    unit(1416784, 1, 26, 0x10000, 0, 0), // Planck temperature
    unit(16435141238709027662, 8402074595645324187, 9, 0x1e2, 0, 1), // Planck energy
    unit(1802398866834944759, 7967939507590305583, -17, 0xf0, 0, 1), // Hubble constant
    unit(15, 1, -6, 0x3, 0, 0), // metric tablespoon
    unit(5, 1, -6, 0x3, 0, 0), // metric teaspoon
    unit(25, 1, -5, 0x3, 0, 0), // metric cup
    unit(2, 1, -5, 0x3, 0, 0), // australian tablespoon
    unit(24, 1, -5, 0x3, 0, 0), // legal cup
    unit(2, 1, -4, 0x3, 0, 0), // japanese cup
    unit(2273045, 1, -10, 0x3, 0, 0), // traditional canadian cup
    unit(3, 1, -5, 0x3, 0, 0), // metric fluid ounce
    unit(1, 1, -5, 0x3, 0, 0), // dessertspoon
    unit(61611519921875, 1, -20, 0x3, 0, 0), // dash
    unit(308057599609375, 1, -21, 0x3, 0, 0), // pinch
    unit(1540287998046875, 1, -22, 0x3, 0, 0), // smidgen
    unit(12322303984375, 1, -19, 0x3, 0, 0), // culinary scruple
    unit(1133980925, 1, -10, 0x100, 0, 0), // stick of butter
    unit(4436029434375, 1, -17, 0x3, 0, 0), // shot
    unit(295735295625, 1, -16, 0x3, 0, 0), // pony
    unit(7570823568, 1, -13, 0x3, 0, 0), // fifth gallon
    unit(75, 1, -5, 0x3, 0, 0), // wine bottle
    unit(15, 1, -4, 0x3, 0, 0), // magnum
    unit(3, 1, -3, 0x3, 0, 0), // jeroboam
    unit(45, 1, -4, 0x3, 0, 0), // rehoboam
    unit(6, 1, -3, 0x3, 0, 0), // methuselah
    unit(9, 1, -3, 0x3, 0, 0), // salmanazar
    unit(12, 1, -3, 0x3, 0, 0), // balthazar
    unit(15, 1, -3, 0x3, 0, 0), // nebuchadnezzar
    unit(58673882652, 1, -12, 0x3, 0, 0), // keg
    unit(3175, 9, -6, 0x1, 0, 0), // point
    unit(127, 3, -4, 0x1, 0, 0), // pica
    unit(15875, 9, -8, 0x1, 0, 0), // twip
    unit(254, 7227, -2, 0x1, 0, 0), // TeX point
    unit(1016, 2409, -2, 0x1, 0, 0), // TeX pica
    unit(3514598, 1, -10, 0x1, 0, 0), // printer's point
    unit(42175176, 1, -10, 0x1, 0, 0), // printer's pica
    unit(10541, 3, -7, 0x1, 0, 0), // american point
    unit(42164, 1, -7, 0x1, 0, 0), // american pica
    unit(15625, 41559, -3, 0x1, 0, 0), // Didot point
    unit(625, 13853, -1, 0x1, 0, 0), // cicero
    unit(375, 1, -6, 0x1, 0, 0), // metric point
    unit(127, 7, -4, 0x1, 0, 0), // agate
    unit(5, 1, 2, 0x0, 0, 0), // ream
    unit(25, 1, 0, 0x0, 0, 0), // quire
    unit(1, 1, -6, 0x10f, 0, 0), // tex
    unit(1, 9, -6, 0x10f, 0, 0), // denier
    unit(1, 1, -3, 0x10e, 0, 0), // gram per square meter
    unit(375, 1, -5, 0x100, 0, 0), // momme
    unit(768096, 1, -3, 0x1, 0, 0), // hank
    unit(2540117272, 1, -8, 0x100, 0, 0), // corn bushel
    unit(272155422, 1, -7, 0x100, 0, 0), // wheat bushel
    unit(2177243376, 1, -8, 0x100, 0, 0), // barley bushel
    unit(1451495584, 1, -8, 0x100, 0, 0), // oat bushel
    unit(1542214058, 1, -8, 0x100, 0, 0), // canadian oat bushel
    unit(467227968768, 1, -11, 0x3, 0, 0), // Petrograd standard
    unit(2359737216, 1, -9, 0x3, 0, 0), // thousand board feet
    unit(9290304, 1, -6, 0x2, 0, 0), // roofing square
    unit(28316846592, 1, -10, 0x3, 0, 0), // cunit
    unit(2177243376, 1, -7, 0x100, 0, 0), // cotton bale
    unit(2041165665, 1, -8, 0x100, 0, 0), // rice bushel
    unit(2540117272, 1, -8, 0x100, 0, 0), // rye bushel
    unit(226796185, 1, -7, 0x100, 0, 0), // canola bushel
    unit(254, 1, -4, 0x1, 0, 0), // inch
    unit(3048, 1, -4, 0x1, 0, 0), // foot
    unit(9144, 1, -4, 0x1, 0, 0), // yard
    unit(1609344, 1, -3, 0x1, 0, 0), // mile
    unit(254, 1, -7, 0x1, 0, 0), // mil
    unit(1016, 1, -4, 0x1, 0, 0), // hand
    unit(201168, 1, -6, 0x1, 0, 0), // link
    unit(50292, 1, -4, 0x1, 0, 0), // rod
    unit(201168, 1, -4, 0x1, 0, 0), // chain
    unit(201168, 1, -3, 0x1, 0, 0), // furlong
    unit(4828032, 1, -3, 0x1, 0, 0), // league
    unit(40468564224, 1, -7, 0x2, 0, 0), // acre
    unit(64516, 1, -8, 0x2, 0, 0), // square inch
    unit(9290304, 1, -8, 0x2, 0, 0), // square foot
    unit(83612736, 1, -8, 0x2, 0, 0), // square yard
    unit(2589988110336, 1, -6, 0x2, 0, 0), // square mile
    unit(12912175270890889754, 2548250381835473743, -10, 0x2, 0, 1), // circular mil
    unit(12912175270890889754, 2548250381835473743, -4, 0x2, 0, 1), // circular inch
    unit(16387064, 1, -12, 0x3, 0, 0), // cubic inch
    unit(28316846592, 1, -12, 0x3, 0, 0), // cubic foot
    unit(764554857984, 1, -12, 0x3, 0, 0), // cubic yard
    unit(123348183754752, 1, -11, 0x3, 0, 0), // acre foot
    unit(10279015312896, 1, -11, 0x3, 0, 0), // acre inch
    unit(9290304, 1, -5, 0x2, 0, 0), // thousand square feet
    unit(2359737216, 1, -12, 0x3, 0, 0), // board foot
    unit(3624556363776, 1, -12, 0x3, 0, 0), // cord
    unit(28316846592, 1, -10, 0x3, 0, 0), // register ton
    unit(113267386368, 1, -11, 0x3, 0, 0), // measurement ton
    unit(3785411784, 1, -12, 0x3, 0, 0), // gallon
    unit(946352946, 1, -12, 0x3, 0, 0), // quart
    unit(473176473, 1, -12, 0x3, 0, 0), // pint
    unit(2365882365, 1, -13, 0x3, 0, 0), // cup
    unit(11829411825, 1, -14, 0x3, 0, 0), // gill
    unit(295735295625, 1, -16, 0x3, 0, 0), // fluid ounce
    unit(36966911953125, 1, -19, 0x3, 0, 0), // fluid dram
    unit(61611519921875, 1, -21, 0x3, 0, 0), // minim
    unit(1478676478125, 1, -17, 0x3, 0, 0), // tablespoon
    unit(492892159375, 1, -17, 0x3, 0, 0), // teaspoon
    unit(158987294928, 1, -12, 0x3, 0, 0), // barrel
    unit(119240471196, 1, -12, 0x3, 0, 0), // liquid barrel
    unit(117347765304, 1, -12, 0x3, 0, 0), // beer barrel
    unit(238480942392, 1, -12, 0x3, 0, 0), // hogshead
    unit(3523907016688, 1, -14, 0x3, 0, 0), // bushel
    unit(880976754172, 1, -14, 0x3, 0, 0), // peck
    unit(440488377086, 1, -14, 0x3, 0, 0), // dry gallon
    unit(1101220942715, 1, -15, 0x3, 0, 0), // dry quart
    unit(5506104713575, 1, -16, 0x3, 0, 0), // dry pint
    unit(115627123584, 1, -12, 0x3, 0, 0), // dry barrel
    unit(10571721050064, 1, -14, 0x3, 0, 0), // dry sack
    unit(7047814033376, 1, -14, 0x3, 0, 0), // dry strike
    unit(45359237, 1, -8, 0x100, 0, 0), // pound
    unit(45359237, 1, -8, 0x100, 0, 0), // pound mass
    unit(28349523125, 1, -12, 0x100, 0, 0), // ounce
    unit(17718451953125, 1, -16, 0x100, 0, 0), // dram
    unit(6479891, 1, -11, 0x100, 0, 0), // grain
    unit(45359237, 1, -6, 0x100, 0, 0), // hundredweight
    unit(90718474, 1, -5, 0x100, 0, 0), // ton
    unit(311034768, 1, -10, 0x100, 0, 0), // troy ounce
    unit(3732417216, 1, -10, 0x100, 0, 0), // troy pound
    unit(155517384, 1, -11, 0x100, 0, 0), // pennyweight
    unit(12959782, 1, -10, 0x100, 0, 0), // scruple
    unit(38879346, 1, -10, 0x100, 0, 0), // apothecary dram
    unit(875, 3, -4, 0x100, 0, 0), // assay ton
    unit(98, 3, -3, 0x100, 0, 0), // long assay ton
    unit(2, 1, -4, 0x100, 0, 0), // carat
    unit(12, 3937, 2, 0x1, 0, 0), // survey foot
    unit(1, 3937, 2, 0x1, 0, 0), // survey inch
    unit(1, 3937, -1, 0x1, 0, 0), // survey mil
    unit(36, 3937, 2, 0x1, 0, 0), // survey yard
    unit(792, 3937, 0, 0x1, 0, 0), // survey link
    unit(198, 3937, 2, 0x1, 0, 0), // survey rod
    unit(792, 3937, 2, 0x1, 0, 0), // survey chain
    unit(792, 3937, 3, 0x1, 0, 0), // survey furlong
    unit(6336, 3937, 3, 0x1, 0, 0), // survey mile
    unit(19008, 3937, 3, 0x1, 0, 0), // survey league
    unit(627264, 15499969, 5, 0x2, 0, 0), // survey acre
    unit(40144896, 15499969, 6, 0x2, 0, 0), // section
    unit(10036224, 15499969, 6, 0x2, 0, 0), // homestead
    unit(1445216256, 15499969, 6, 0x2, 0, 0), // township
    unit(12, 3937, 4, 0x1, 0, 0), // engineer's chain
    unit(12, 3937, 2, 0x1, 0, 0), // engineer's link
    unit(1852, 1, 0, 0x1, 0, 0), // nautical mile
    unit(463, 9, -2, 0xf1, 0, 0), // knot
    unit(18288, 1, -4, 0x1, 0, 0), // fathom
    unit(219456, 1, -3, 0x1, 0, 0), // cable
    unit(5556, 1, 0, 0x1, 0, 0), // nautical league
    unit(44704, 1, -5, 0xf1, 0, 0), // mile per hour
    unit(3048, 1, -4, 0xf1, 0, 0), // foot per second
    unit(508, 1, -5, 0xf1, 0, 0), // foot per minute
    unit(254, 1, -4, 0xf1, 0, 0), // inch per second
    unit(48, 112903, 9, 0xe, 0, 0), // mile per gallon
    unit(1609344, 454609, 5, 0xe, 0, 0), // mile per imperial gallon
    unit(630901964, 1, -13, 0xf3, 0, 0), // gallon per minute
    unit(315450982, 3, -14, 0xf3, 0, 0), // gallon per hour
    unit(3943137275, 9, -16, 0xf3, 0, 0), // gallon per day
    unit(2273045, 3, -10, 0xf3, 0, 0), // imperial gallon per minute
    unit(28316846592, 1, -12, 0xf3, 0, 0), // cubic foot per second
    unit(4719474432, 1, -13, 0xf3, 0, 0), // cubic foot per minute
    unit(786579072, 1, -14, 0xf3, 0, 0), // cubic foot per hour
    unit(17692399828327703327, 10136998396211595952, -2, 0x200000, 0, 1), // degree north
    unit(17692399828327703327, 10136998396211595952, -2, 0x200000, 0, 3), // degree south
    unit(1, 1, 6, 0xf3, 0, 0), // sverdrup
    unit(168875, 378515910691426251, 9, 0x8000e, 0, 0), // Dobson unit
    unit(1, 1, -6, 0x107f2, 0, 0), // potential vorticity unit
    unit(1, 1, 0, 0x1, 0, 0), // geopotential meter
    unit(1, 1, 0, 0x8082d800, 0, 0), // practical salinity unit
    unit(125, 1, -3, 0x0, 0, 0), // okta
    unit(3943137275, 9, -10, 0xf3, 0, 0), // million gallons per day
    unit(3125, 27, -4, 0xf3, 0, 0), // million liters per day
    unit(73635125, 43016043, -2, 0x10d, 0, 0), // grain per gallon
    unit(1, 1, 0, 0x80826800, 0, 0), // global warming potential
    unit(1, 1, 0, 0x80827000, 0, 0), // global temperature potential
    unit(1, 1, 0, 0x80827800, 0, 0), // ozone depletion potential
    unit(1, 1, -3, 0x80826900, 0, 0), // gram CO2e
    unit(1, 1, 3, 0x80826900, 0, 0), // tonne CO2e
    unit(7079211648, 1, -13, 0xf3, 0, 0), // miner's inch
    unit(1, 1, 0, 0x1d2, 0, 0), // volt ampere
    unit(1, 1, 0, 0x200001d2, 0, 0), // volt ampere reactive
    unit(36, 1, 2, 0x200001e2, 0, 0), // var hour
    unit(36, 1, 2, 0x1e2, 0, 0), // volt ampere hour
    unit(36, 1, 2, 0x810, 0, 0), // ampere hour
    unit(1, 1, 0, 0x810, 0, 0), // ampere second
    unit(1, 1, 0, 0x800, 0, 0), // ampere turn
    unit(1, 1, 0, 0x173e, 0, 0), // mho
    unit(1, 1, -6, 0x173e, 0, 0), // gemmho
    unit(1, 1, 6, 0x31d2, 0, 0), // megohm
    unit(1, 1, 3, 0x31d2, 0, 0), // kilohm
    unit(1, 1, -6, 0x31d2, 0, 0), // microhm
    unit(1, 1, 0, 0x39d2, 0, 0), // volt AC
    unit(1, 1, 0, 0x800, 0, 0), // ampere AC
    unit(1, 1, 0, 0x1d2, 0, 0), // watt electric
    unit(1, 1, 0, 0x1d2, 0, 0), // watt thermal
    unit(36, 1, 8, 0x1e2, 0, 0), // megawatt hour
    unit(1, 1, -6, 0x174e, 0, 0), // microfarad
    unit(12912175270890889754, 2548250381835473743, -7, 0x2, 0, 1), // thousand circular mils
    unit(1, 1, 0, 0x31d3, 0, 0), // ohm meter
    unit(1, 1, -2, 0x31d3, 0, 0), // ohm centimeter
    unit(1, 1, 0, 0x39e2, 0, 0), // volt second
    unit(1, 1, 0, 0x880c0404, 0, 0), // root hertz
    unit(1, 1, 0, 0x880c0001, 0, 0), // root meter
    unit(1, 1, 0, 0xe8300005, 0, 0), // amplitude spectral density
    unit(1, 1, 0, 0x100001d2, 0, 0), // puW
    unit(1, 1, 6, 0x100001d2, 0, 0), // puMW
    unit(1, 1, 3, 0x100001d2, 0, 0), // pukW
    unit(1, 1, 6, 0x100001d2, 0, 0), // puMVA
    unit(1, 1, 6, 0x300001d2, 0, 0), // puMVAR
    unit(1, 1, 0, 0x100039d2, 0, 0), // puV
    unit(1, 1, 3, 0x100039d2, 0, 0), // pukV
    unit(1, 1, 0, 0x10000800, 0, 0), // puA
    unit(1, 1, 0, 0x100031d2, 0, 0), // puOhm
    unit(1, 1, 0, 0x100000f0, 0, 0), // puHz
    unit(1, 1, 0, 0x1000173e, 0, 0), // puSiemens
    unit(8900982249424125, 89009813, -8, 0x39d2, 0, 0), // volt90
    unit(15512233510522588661, 15512233234503067306, 0, 0x31d2, 0, 1), // ohm90
    unit(6089247462754089247, 6089246921593958349, 0, 0x800, 0, 1), // ampere90
    unit(6089247462754089247, 6089246921593958349, 0, 0x810, 0, 1), // coulomb90
    unit(8848960333238288968, 8848958602943409871, 0, 0x1d2, 0, 1), // watt90
    unit(15512233234503067306, 15512233510522588661, 0, 0x174e, 0, 1), // farad90
    unit(15512233510522588661, 15512233234503067306, 0, 0x31e2, 0, 1), // henry90
    unit(5, 9, 0, 0x60010000, 0, 0), // degree Fahrenheit
    unit(5, 9, 0, 0x10000, 0, 0), // degree Rankine
    unit(1, 1, 0, 0x20010000, 0, 0), // delta degree Celsius
    unit(5, 9, 0, 0x20010000, 0, 0), // delta degree Fahrenheit
    unit(125, 1, -2, 0x40010000, 0, 0), // degree Reaumur
    unit(36, 1, 2, 0x1e2, 0, 0), // watt hour
    unit(1, 1, 0, 0x1e2, 0, 0), // watt second
    unit(4184, 1, -3, 0x1e2, 0, 0), // calorie
    unit(4184, 1, 0, 0x1e2, 0, 0), // large calorie
    unit(41868, 1, -4, 0x1e2, 0, 0), // IT calorie
    unit(419002, 1, -5, 0x1e2, 0, 0), // mean calorie
    unit(41858, 1, -4, 0x1e2, 0, 0), // calorie 15
    unit(41819, 1, -4, 0x1e2, 0, 0), // calorie 20
    unit(4204, 1, -3, 0x1e2, 0, 0), // calorie 4
    unit(105505585262, 1, -8, 0x1e2, 0, 0), // British thermal unit
    unit(94891523804, 9, -7, 0x1e2, 0, 0), // thermochemical British thermal unit
    unit(105587, 1, -2, 0x1e2, 0, 0), // mean British thermal unit
    unit(105506, 1, -2, 0x1e2, 0, 0), // ISO Btu
    unit(105967, 1, -2, 0x1e2, 0, 0), // Btu 39
    unit(1054804, 1, -3, 0x1e2, 0, 0), // Btu 59
    unit(105468, 1, -2, 0x1e2, 0, 0), // Btu 60
    unit(105505585262, 1, -2, 0x1e2, 0, 0), // million Btu
    unit(105505585262, 1, -3, 0x1e2, 0, 0), // therm
    unit(1054804, 1, 2, 0x1e2, 0, 0), // US therm
    unit(105506, 1, 3, 0x1e2, 0, 0), // EC therm
    unit(105505585262, 1, 7, 0x1e2, 0, 0), // quad
    unit(1899100534716, 1, -9, 0x1e2, 0, 0), // Celsius heat unit
    unit(4184, 1, 6, 0x1e2, 0, 0), // million kilocalories
    unit(4184, 1, 6, 0x1e2, 0, 0), // ton of TNT
    unit(4184, 1, 9, 0x1e2, 0, 0), // kiloton
    unit(4184, 1, 12, 0x1e2, 0, 0), // megaton
    unit(4184, 1, 15, 0x1e2, 0, 0), // gigaton
    unit(74569987158227022, 1, -14, 0x1d2, 0, 0), // horsepower
    unit(73549875, 1, -5, 0x1d2, 0, 0), // metric horsepower
    unit(746, 1, 0, 0x1d2, 0, 0), // electric horsepower
    unit(98095, 1, -1, 0x1d2, 0, 0), // boiler horsepower
    unit(746043, 1, -3, 0x1d2, 0, 0), // water horsepower
    unit(2684519537696172792, 1, -12, 0x1e2, 0, 0), // horsepower hour
    unit(263763963155, 9, -11, 0x1d2, 0, 0), // Btu per hour
    unit(263763963155, 9, -8, 0x1d2, 0, 0), // thousand Btu per hour
    unit(263763963155, 9, -5, 0x1d2, 0, 0), // million Btu per hour
    unit(105505585262, 3, -7, 0x1d2, 0, 0), // ton of refrigeration
    unit(1266067023144, 1, -5, 0x1e2, 0, 0), // ton hour of refrigeration
    unit(263763963155, 9, -11, 0x0, 0, 0), // energy efficiency ratio
    unit(4184, 1, 1, 0x1e0, 0, 0), // langley
    unit(155, 1, -3, 0x10730, 0, 0), // clo
    unit(1, 1, -1, 0x10730, 0, 0), // tog
    unit(572135, 1, -16, 0x1f, 0, 0), // perm
    unit(574525, 1, -16, 0x1f, 0, 0), // perm 23C
    unit(25, 9, -4, 0xf0, 0, 0), // air change per hour
    unit(1, 1, 0, 0x1d2, 0, 0), // watt peak
    unit(5520392185, 3, -15, 0xf3, 0, 0), // barrel per day
    unit(5520392185, 3, -12, 0xf3, 0, 0), // thousand barrels per day
    unit(158987294928, 1, -6, 0x3, 0, 0), // million barrels
    unit(5520392185, 3, -9, 0xf3, 0, 0), // million barrels per day
    unit(158987294928, 1, -12, 0x3, 0, 0), // stock tank barrel
    unit(4, 4053, -9, 0x2, 0, 0), // darcy
    unit(73635125, 6145149, 1, 0x10d, 0, 0), // pound per gallon
    unit(20819764812, 1, -11, 0x3, 0, 0), // drum
    unit(61178632, 1, 2, 0x1e2, 0, 0), // barrel of oil equivalent
    unit(61178632, 1, 8, 0x1e2, 0, 0), // million barrels of oil equivalent
    unit(191183225, 27, -2, 0x1d2, 0, 0), // barrel of oil equivalent per day
    unit(28316846592, 1, -10, 0x3, 0, 0), // hundred cubic feet
    unit(28316846592, 1, -9, 0x3, 0, 0), // thousand cubic feet
    unit(28316846592, 1, -6, 0x3, 0, 0), // million cubic feet
    unit(28316846592, 1, -3, 0x3, 0, 0), // billion cubic feet
    unit(28316846592, 1, 0, 0x3, 0, 0), // trillion cubic feet
    unit(1, 1, 9, 0x3, 0, 0), // billion cubic meters
    unit(32774128, 1, -11, 0xf3, 0, 0), // thousand cubic feet per day
    unit(32774128, 1, -8, 0xf3, 0, 0), // million cubic feet per day
    unit(32774128, 1, -5, 0xf3, 0, 0), // billion cubic feet per day
    unit(1, 1, 6, 0x3, 0, 0), // million cubic meters
    unit(129114201642048, 10801941971939235577, 5, 0x40080000, 0, 0), // standard cubic foot
    unit(129114201642048, 10801941971939235577, 8, 0x40080000, 0, 0), // thousand standard cubic feet
    unit(129114201642048, 10801941971939235577, 11, 0x40080000, 0, 0), // million standard cubic feet
    unit(21519033607008, 10801941971939235577, 4, 0x400800f0, 0, 0), // standard cubic foot per minute
    unit(3586505601168, 10801941971939235577, 3, 0x400800f0, 0, 0), // standard cubic foot per hour
    unit(149437733382, 10801941971939235577, 3, 0x400800f0, 0, 0), // standard cubic foot per day
    unit(149437733382, 10801941971939235577, 6, 0x400800f0, 0, 0), // thousand standard cubic feet per day
    unit(149437733382, 10801941971939235577, 9, 0x400800f0, 0, 0), // million standard cubic feet per day
    unit(168875, 399302067236809351, 14, 0x40080000, 0, 0), // standard cubic meter
    unit(168875, 378515910691426251, 14, 0x40080000, 0, 0), // normal cubic meter
    unit(1594002489408, 126171970230475417, 5, 0x40080000, 0, 0), // normal cubic foot
    unit(168875, 378515910691426251, 11, 0x40080000, 0, 0), // normal liter
    unit(844375, 1135547732074278753, 9, 0x400800f0, 0, 0), // normal liter per minute
    unit(844375, 1135547732074278753, 6, 0x400800f0, 0, 0), // sccm
    unit(41868, 1, 6, 0x1e2, 0, 0), // tonne of oil equivalent
    unit(293076, 1, 5, 0x1e2, 0, 0), // tonne of coal equivalent
    unit(121338, 1, 3, 0x1e2, 0, 0), // gasoline gallon equivalent
    unit(89408, 6741, -6, 0x72f, 0, 0), // mile per gasoline gallon equivalent
    unit(335, 1, 5, 0x1e2, 0, 0), // liter of gasoline equivalent
    unit(63815642, 1, 2, 0x1e2, 0, 0), // fuel oil equivalent barrel
    unit(25, 9, -1, 0x1f0, 0, 0), // tonne per hour
    unit(3125, 27, -4, 0x1f0, 0, 0), // tonne per day
    unit(625, 1971, -4, 0x1f0, 0, 0), // tonne per year
    unit(625, 1971, 2, 0x1f0, 0, 0), // million tonnes per year
    unit(1, 1, 9, 0x100, 0, 0), // million tonnes
    unit(1, 1, -6, 0x0, 0, 0), // gram per tonne
    unit(1, 1, 6, 0x101, 0, 0), // tonne kilometer
    unit(311034768, 1, -7, 0x100, 0, 0), // thousand troy ounces
    unit(311034768, 1, -4, 0x100, 0, 0), // million troy ounces
    unit(1, 1, 3, 0x100, 0, 0), // deadweight tonne
    unit(1, 1, 0, 0x8082f000, 0, 0), // twenty foot equivalent unit
    unit(2, 1, 0, 0x8082f000, 0, 0), // forty foot equivalent unit
    unit(454609, 1, -8, 0x3, 0, 0), // imperial gallon
    unit(11365225, 1, -10, 0x3, 0, 0), // imperial quart
    unit(56826125, 1, -11, 0x3, 0, 0), // imperial pint
    unit(284130625, 1, -12, 0x3, 0, 0), // imperial cup
    unit(1420653125, 1, -13, 0x3, 0, 0), // imperial gill
    unit(284130625, 1, -13, 0x3, 0, 0), // imperial fluid ounce
    unit(35516328125, 1, -16, 0x3, 0, 0), // imperial fluid dram
    unit(35516328125, 3, -16, 0x3, 0, 0), // fluid scruple
    unit(177581640625, 3, -18, 0x3, 0, 0), // imperial minim
    unit(909218, 1, -8, 0x3, 0, 0), // imperial peck
    unit(3636872, 1, -8, 0x3, 0, 0), // imperial bushel
    unit(635029318, 1, -8, 0x100, 0, 0), // stone
    unit(1270058636, 1, -8, 0x100, 0, 0), // imperial quarter
    unit(5080234544, 1, -8, 0x100, 0, 0), // long hundredweight
    unit(10160469088, 1, -7, 0x100, 0, 0), // long ton
    unit(10117141056, 1, -7, 0x2, 0, 0), // rood
    unit(1853184, 1, -3, 0x1, 0, 0), // imperial nautical mile
    unit(154432, 3, -5, 0xf1, 0, 0), // imperial knot
    unit(1420653125, 1, -14, 0x3, 0, 0), // imperial tablespoon
    unit(1420653125, 3, -14, 0x3, 0, 0), // imperial teaspoon
    unit(16365924, 1, -8, 0x3, 0, 0), // imperial barrel
    unit(24548886, 1, -8, 0x3, 0, 0), // imperial hogshead
    unit(8182962, 1, -8, 0x3, 0, 0), // kilderkin
    unit(4091481, 1, -8, 0x3, 0, 0), // firkin
    unit(2273045, 1, -9, 0x3, 0, 0), // pottle
    unit(953923769568, 1, -12, 0x3, 0, 0), // tun
    unit(4621152048, 1, -12, 0x3, 0, 0), // ale gallon
    unit(44048428032, 1, -13, 0x3, 0, 0), // Winchester gallon
    unit(254, 3, -4, 0x1, 0, 0), // barleycorn
    unit(5715, 1, -5, 0x1, 0, 0), // nail
    unit(1143, 1, -4, 0x1, 0, 0), // finger
    unit(2286, 1, -4, 0x1, 0, 0), // span
    unit(4572, 1, -4, 0x1, 0, 0), // cubit
    unit(5334, 1, -4, 0x1, 0, 0), // long cubit
    unit(1143, 1, -3, 0x1, 0, 0), // ell
    unit(762, 1, -3, 0x1, 0, 0), // pace
    unit(158987294928, 1, -12, 0x3, 0, 0), // tierce
    unit(68137412112, 1, -12, 0x3, 0, 0), // rundlet
    unit(476961884784, 1, -12, 0x3, 0, 0), // butt of wine
    unit(130927392, 1, -8, 0x3, 0, 0), // chaldron
    unit(14547488, 1, -8, 0x3, 0, 0), // coomb
    unit(121405692672, 1, -6, 0x2, 0, 0), // virgate
    unit(1524, 1, -4, 0x1, 0, 0), // shaftment
    unit(349914114, 1, -9, 0x100, 0, 0), // tower pound
    unit(3167130138481084645, 8784375710487834006, -1, 0x3, 0, 1), // hoppus foot
    unit(1, 1, -3, 0xe40001d2, 0, 0), // dBm
    unit(1, 1, 0, 0xe40001d2, 0, 0), // dBW
    unit(1, 1, 0, 0xd40039d2, 0, 0), // dBV
    unit(2, 1, -5, 0xd40001ef, 0, 0), // decibel sound pressure level
    unit(1, 1, 3, 0xe40001d2, 0, 0), // dBk
    unit(1, 1, -3, 0xd40039d2, 0, 0), // dBmV
    unit(1, 1, -6, 0xd40039d2, 0, 0), // dBuV
    unit(1, 1, -6, 0xd4000800, 0, 0), // dBuA
    unit(5847842330789471767, 7549531986131462809, 0, 0xd40039d2, 0, 1), // dBu
    unit(1, 1, 0, 0xe40001e2, 0, 0), // dBJ
    unit(1, 1, 0, 0xe40000f0, 0, 0), // dBHz
    unit(1, 1, 0, 0xe4010000, 0, 0), // dBK
    unit(1, 1, 0, 0xe4000002, 0, 0), // dBsm
    unit(1, 1, -18, 0xe4000003, 0, 0), // dBZ
    unit(1, 1, -12, 0xe40001d2, 0, 0), // decibel sound power level
    unit(2, 1, -5, 0x940001ef, 0, 0), // bel sound pressure level
    unit(1, 1, 0, 0x80828000, 0, 0), // A weighted decibel
    unit(1, 1, 0, 0x80828800, 0, 0), // C weighted decibel
    unit(1, 1, 0, 0x80829000, 0, 0), // decibel isotropic
    unit(1, 1, 0, 0x8082f800, 0, 0), // decibel dipole
    unit(1, 1, 0, 0x80829800, 0, 0), // decibel carrier
    unit(1, 1, 0, 0x8082a000, 0, 0), // decibel full scale
    unit(1, 1, 0, 0x8082a800, 0, 0), // phon
    unit(1, 1, 0, 0x8082b000, 0, 0), // sone
    unit(1, 1, 0, 0x84000000, 0, 0), // shannon
    unit(1, 1, 0, 0x80000000, 0, 0), // hartley
    unit(1, 1, 0, 0xe4000000, 0, 0), // deciban
    unit(1, 1, 0, 0xc4000000, 0, 0), // nat
    unit(1, 1, 0, 0xb4000000, 0, 0), // trit
    unit(1, 1, 3, 0x9008000d, 0, 0), // [pH]
    unit(999016, 1, -3, 0x8020010d, 0, 0), // degree API
    unit(999016, 1, -3, 0xc020010d, 0, 0), // degree Baume light
    unit(999016, 1, -3, 0xa020010d, 0, 0), // degree Baume heavy
    unit(999972, 1, -3, 0x10d, 0, 0), // specific gravity
    unit(1, 1, 0, 0xb02000f1, 0, 0), // Saffir Simpson category
    unit(1, 1, 0, 0xf02000f1, 0, 0), // beaufort
    unit(1, 1, 0, 0x842000f1, 0, 0), // fujita
    unit(1, 1, 0, 0xe4200000, 0, 0), // prism diopter
    unit(1, 1, -7, 0xd42001e2, 0, 0), // moment magnitude
    unit(1, 1, 0, 0xb42001e2, 0, 0), // energy magnitude
    unit(529338625027860869, 842468587426513207, 1, 0x200000, 0, 1), // revolution
    unit(2646693125139304345, 1684937174853026414, -2, 0x200000, 0, 1), // gon
    unit(2646693125139304345, 1684937174853026414, 0, 0x200000, 0, 1), // quadrant
    unit(2646693125139304345, 2527405762279539621, 0, 0x200000, 0, 1), // sextant
    unit(2646693125139304345, 3369874349706052828, 0, 0x200000, 0, 1), // octant
    unit(7470700098616235298, 7609592633932056331, -3, 0x200000, 0, 1), // angular mil
    unit(16968815675004639374, 6913717486316095791, -2, 0x200000, 0, 1), // binary radian
    unit(13233465625696521725, 5054811524559079242, -1, 0x200000, 0, 1), // hour angle
    unit(1058677250055721738, 842468587426513207, 1, 0x400000, 0, 1), // spat
    unit(2646693125139304345, 2527405762279539621, -1, 0x2000f0, 0, 1), // revolution per minute
    unit(529338625027860869, 842468587426513207, 1, 0x2000f0, 0, 1), // revolution per second
    unit(17692399828327703327, 10136998396211595952, -3, 0x2000f0, 0, 1), // revolution per hour
    unit(980665, 1, -5, 0xe1, 0, 0), // standard gravity
    unit(980665, 1, -8, 0x1e1, 0, 0), // gram force
    unit(44482216152605, 1, -13, 0x1e1, 0, 0), // pound force
    unit(27801385095378125, 1, -17, 0x1e1, 0, 0), // ounce force
    unit(8896443230521, 1, -9, 0x1e1, 0, 0), // ton force
    unit(996401641818352, 1, -11, 0x1e1, 0, 0), // long ton force
    unit(980665, 1, -2, 0x1e1, 0, 0), // tonne force
    unit(44482216152605, 1, -10, 0x1e1, 0, 0), // kip
    unit(138254954376, 1, -12, 0x1e1, 0, 0), // poundal
    unit(5560277019075625, 381, -12, 0x100, 0, 0), // slug
    unit(222411080763025, 127, -10, 0x100, 0, 0), // slinch
    unit(1, 1, 0, 0x1e2, 0, 0), // newton meter
    unit(1, 1, -2, 0x1e2, 0, 0), // newton centimeter
    unit(1, 1, -3, 0x1e2, 0, 0), // newton millimeter
    unit(1, 1, 0, 0x1f1, 0, 0), // newton second
    unit(13558179483314004, 1, -16, 0x1e2, 0, 0), // foot pound
    unit(1129848290276167, 1, -16, 0x1e2, 0, 0), // inch pound force
    unit(706155181422604375, 1, -20, 0x1e2, 0, 0), // inch ounce force
    unit(13558179483314004, 1, -13, 0x1e2, 0, 0), // kip foot
    unit(980665, 1, -5, 0x1e2, 0, 0), // kilogram force meter
    unit(980665, 1, -7, 0x1e2, 0, 0), // kilogram force centimeter
    unit(1, 1, 5, 0x1ef, 0, 0), // bar
    unit(101325, 1, 0, 0x1ef, 0, 0), // atmosphere
    unit(980665, 1, -1, 0x1ef, 0, 0), // technical atmosphere
    unit(980665, 1, -1, 0x400001ef, 0, 0), // technical atmosphere gauge
    unit(2533125, 19, -3, 0x1ef, 0, 0), // torr
    unit(1112055403815125, 16129, -7, 0x1ef, 0, 0), // pound per square inch
    unit(1112055403815125, 16129, -4, 0x1ef, 0, 0), // kip per square inch
    unit(695034627384453125, 145161, -11, 0x1ef, 0, 0), // pound force per square foot
    unit(695034627384453125, 145161, -8, 0x1ef, 0, 0), // kip per square foot
    unit(5560277019075625, 381, -9, 0x1e0, 0, 0), // kip per foot
    unit(5560277019075625, 381, -12, 0x1e0, 0, 0), // pound force per foot
    unit(88592259765625, 55306341, -5, 0x10d, 0, 0), // pound per cubic foot
    unit(1112055403815125, 16129, -7, 0x400001ef, 0, 0), // pound per square inch gauge
    unit(1, 1, 5, 0x400001ef, 0, 0), // bar gauge
    unit(1, 1, 0, 0x400001ef, 0, 0), // pascal gauge
    unit(1, 1, 0, 0x1ef, 0, 0), // pascal absolute
    unit(139006925476890625, 145161, -7, 0x1ef, 0, 0), // ton force per square foot
    unit(980665, 1, -1, 0x1ef, 0, 0), // kilogram force per square centimeter
    unit(133322387415, 1, -6, 0x1ef, 0, 0), // meter of mercury
    unit(3386388640341, 1, -9, 0x1ef, 0, 0), // inch of mercury
    unit(40636663684092, 1, -9, 0x1ef, 0, 0), // foot of mercury
    unit(133322387415, 1, -12, 0x1ef, 0, 0), // micron of mercury
    unit(337685, 1, -2, 0x1ef, 0, 0), // inch of mercury 60F
    unit(980665, 1, -2, 0x1ef, 0, 0), // meter of water
    unit(24908891, 1, -5, 0x1ef, 0, 0), // inch of water
    unit(298906692, 1, -5, 0x1ef, 0, 0), // foot of water
    unit(1, 1, 4, 0x1ef, 0, 0), // meter of seawater
    unit(33775, 11, 0, 0x1ef, 0, 0), // foot of seawater
    unit(249082, 1, -3, 0x1ef, 0, 0), // inch of water 39F
    unit(24884, 1, -2, 0x1ef, 0, 0), // inch of water 60F
    unit(25, 9, -1, 0xf1, 0, 0), // kilometer per hour
    unit(1, 1, 0, 0xf1, 0, 0), // meter per second
    unit(1, 1, 0, 0x2, 0, 0), // square meter
    unit(1, 1, 6, 0x2, 0, 0), // square kilometer
    unit(1, 1, 0, 0x3, 0, 0), // cubic meter
    unit(1, 1, -6, 0x3, 0, 0), // cubic centimeter
    unit(5, 3, -5, 0xf3, 0, 0), // liter per minute
    unit(1, 1, -3, 0xf3, 0, 0), // liter per second
    unit(25, 9, -7, 0xf3, 0, 0), // liter per hour
    unit(1, 1, 0, 0xf3, 0, 0), // cubic meter per second
    unit(25, 9, -4, 0xf3, 0, 0), // cubic meter per hour
    unit(1, 1, -9, 0x3, 0, 0), // cubic millimeter
    unit(1, 1, -4, 0x2, 0, 0), // square centimeter
    unit(1, 1, -6, 0x2, 0, 0), // square millimeter
    unit(1, 1, 6, 0xe, 0, 0), // kilometer per liter
    unit(1, 1, 0, 0x1ff, 0, 0), // pascal second
    unit(1, 1, -6, 0x1, 0, 0), // micron
    unit(1, 1, 2, 0x2, 0, 0), // are
    unit(1112055403815125, 16129, -7, 0x1ff, 0, 0), // reyn
    unit(1, 1, 1, 0x711, 0, 0), // rhe
    unit(1, 1, 0, 0x1fe, 0, 0), // rayl
    unit(1, 1, 0, 0x0, 0, 0), // strain
    unit(1, 1, 0, 0x100000f1, 0, 0), // mach
    unit(1, 1, -5, 0x1e1, 0, 0), // dyne
    unit(1, 1, -7, 0x1e2, 0, 0), // erg
    unit(1, 1, -1, 0x1ff, 0, 0), // poise
    unit(1, 1, -4, 0xf2, 0, 0), // stokes
    unit(1, 1, -4, 0x39e0, 0, 0), // gauss
    unit(842468587426513207, 1058677250055721738, 2, 0x80f, 0, 1), // oersted
    unit(1, 1, -8, 0x39e2, 0, 0), // maxwell
    unit(1, 1, -1, 0x1ef, 0, 0), // barye
    unit(1, 1, -2, 0xe1, 0, 0), // galileo
    unit(1, 1, -9, 0xe0, 0, 0), // eotvos
    unit(1, 1, 2, 0xf, 0, 0), // kayser
    unit(1, 1, 4, 0x400e, 0, 0), // stilb
    unit(842468587426513207, 2646693125139304345, 4, 0x400e, 0, 1), // lambert
    unit(1, 1, 4, 0x40400e, 0, 0), // phot
    unit(842468587426513207, 1058677250055721738, 0, 0x800, 0, 1), // gilbert
    unit(1058677250055721738, 842468587426513207, -7, 0x39e2, 0, 1), // unit pole
    unit(5, 149896229, -22, 0x811, 0, 0), // debye
    unit(1, 1, -9, 0x100, 0, 0), // gamma
    unit(1, 1, -9, 0x39e0, 0, 0), // geo gamma
    unit(1, 1, 1, 0x800, 0, 0), // abampere
    unit(1, 1, 1, 0x810, 0, 0), // abcoulomb
    unit(1, 1, -8, 0x39d2, 0, 0), // abvolt
    unit(1, 1, -9, 0x31d2, 0, 0), // abohm
    unit(1, 1, 9, 0x173e, 0, 0), // abmho
    unit(1, 1, 9, 0x174e, 0, 0), // abfarad
    unit(1, 1, -9, 0x31e2, 0, 0), // abhenry
    unit(1, 1, -3, 0x802, 0, 0), // emu
    unit(5, 149896229, -2, 0x810, 0, 0), // statcoulomb
    unit(5, 149896229, -2, 0x800, 0, 0), // statampere
    unit(299792458, 1, -6, 0x39d2, 0, 0), // statvolt
    unit(89875517873681764, 1, -5, 0x31d2, 0, 0), // statohm
    unit(25, 22468879468420441, 3, 0x173e, 0, 0), // statmho
    unit(25, 22468879468420441, 3, 0x174e, 0, 0), // statfarad
    unit(89875517873681764, 1, -5, 0x31e2, 0, 0), // stathenry
    unit(299792458, 1, -2, 0x39e0, 0, 0), // stattesla
    unit(299792458, 1, -6, 0x39e2, 0, 0), // statweber
    unit(1, 1, 3, 0x1e1, 0, 0), // sthene
    unit(1, 1, 3, 0x1ef, 0, 0), // pieze
    unit(41858, 1, 2, 0x1e2, 0, 0), // thermie
    unit(41858, 1, -1, 0x1e2, 0, 0), // frigorie
    unit(980665, 1, -5, 0x100, 0, 0), // hyl
    unit(980665, 1, -3, 0x1d2, 0, 0), // poncelet
    unit(1, 1, 2, 0x100, 0, 0), // quintal
    unit(5, 1, -1, 0x100, 0, 0), // metric pound
    unit(28, 1, -3, 0x100, 0, 0), // metric ounce
    unit(1, 1, 4, 0x1, 0, 0), // myriameter
    unit(1, 1, 3, 0x2, 0, 0), // decare
    unit(1, 1, 0, 0x2, 0, 0), // centiare
    unit(1, 1, 0, 0x1000000, 0, 0), // dollar
    unit(1, 1, -2, 0x1000000, 0, 0), // cent
    unit(1, 1, 3, 0x1000000, 0, 0), // thousand dollars
    unit(1, 1, 6, 0x1000000, 0, 0), // million dollars
    unit(1, 1, 9, 0x1000000, 0, 0), // billion dollars
    unit(1, 1, 0, 0x1000000, 1, 0), // US dollar
    unit(1, 1, 0, 0x1000000, 2, 0), // euro
    unit(1, 1, 0, 0x1000000, 3, 0), // pound sterling
    unit(1, 1, -2, 0x1000000, 3, 0), // penny
    unit(1, 1, -2, 0x1000000, 2, 0), // euro cent
    unit(1, 1, -2, 0x1000000, 1, 0), // US cent
    unit(1, 1, 0, 0x1000000, 4, 0), // yen
    unit(1, 1, 0, 0x1000000, 5, 0), // yuan
    unit(1, 1, 0, 0x1000000, 6, 0), // Swiss franc
    unit(1, 1, 0, 0x1000000, 7, 0), // Canadian dollar
    unit(1, 1, 0, 0x1000000, 8, 0), // Australian dollar
    unit(1, 1, 0, 0x1000000, 9, 0), // Indian rupee
    unit(1, 1, 0, 0x1000000, 10, 0), // South Korean won
    unit(1, 1, 0, 0x1000000, 11, 0), // Russian ruble
    unit(1, 1, 0, 0x1000000, 12, 0), // Brazilian real
    unit(1, 1, 0, 0x1000000, 13, 0), // New Zealand dollar
    unit(1, 1, 0, 0x1000000, 14, 0), // Hong Kong dollar
    unit(1, 1, 0, 0x1000000, 15, 0), // Singapore dollar
    unit(1, 1, 0, 0x1000000, 16, 0), // Mexican peso
    unit(1, 1, 0, 0x1000000, 17, 0), // Swedish krona
    unit(1, 1, 0, 0x1000000, 18, 0), // Norwegian krone
    unit(1, 1, 0, 0x1000000, 19, 0), // Danish krone
    unit(1, 1, 0, 0x1000000, 20, 0), // Polish zloty
    unit(1, 1, 0, 0x1000000, 21, 0), // Turkish lira
    unit(1, 1, 0, 0x1000000, 22, 0), // Ukrainian hryvnia
    unit(1, 1, 0, 0x1000000, 23, 0), // Israeli shekel
    unit(1, 1, 0, 0x1000000, 24, 0), // Thai baht
    unit(1, 1, 0, 0x1000000, 25, 0), // Nigerian naira
    unit(1, 1, 0, 0x1000000, 26, 0), // Vietnamese dong
    unit(1, 1, 0, 0x1000000, 27, 0), // Philippine peso
    unit(1, 1, 0, 0x1000000, 28, 0), // South African rand
    unit(1, 1, 0, 0x4000000, 0, 0), // count
    unit(1, 1, 0, 0x10000000, 0, 0), // pu
    unit(1, 1, 0, 0x20000000, 0, 0), // iflag
    unit(1, 1, 0, 0x40000000, 0, 0), // eflag
    unit(1, 1, 0, 0x30000000, 0, 0), // defunit
    unit(1, 1, 0, 0x0, 0, 0), // one
    unit(1, 1, 0, 0x0, 0, 0), // part
    unit(5, 1, -1, 0x0, 0, 0), // half
    unit(2, 1, 0, 0x0, 0, 0), // pair
    unit(1, 1, 1, 0x0, 0, 0), // ten
    unit(12, 1, 0, 0x0, 0, 0), // dozen
    unit(13, 1, 0, 0x0, 0, 0), // baker's dozen
    unit(2, 1, 1, 0x0, 0, 0), // score
    unit(2, 1, 1, 0x0, 0, 0), // twenty
    unit(5, 1, 1, 0x0, 0, 0), // fifty
    unit(1, 1, 2, 0x0, 0, 0), // hundred
    unit(144, 1, 0, 0x0, 0, 0), // gross
    unit(1728, 1, 0, 0x0, 0, 0), // great gross
    unit(1, 1, 3, 0x0, 0, 0), // thousand
    unit(1, 1, 4, 0x0, 0, 0), // myriad
    unit(1, 1, 5, 0x0, 0, 0), // lakh
    unit(1, 1, 6, 0x0, 0, 0), // million
    unit(1, 1, 7, 0x0, 0, 0), // crore
    unit(1, 1, 9, 0x0, 0, 0), // billion
    unit(1, 1, 12, 0x0, 0, 0), // trillion
    unit(1, 1, 15, 0x0, 0, 0), // quadrillion
    unit(1, 1, 18, 0x0, 0, 0), // quintillion
    unit(2646693125139304345, 842468587426513207, 0, 0x0, 0, 1), // pi
    unit(1, 1, -3, 0x0, 0, 0), // permille
    unit(1, 1, -4, 0x0, 0, 0), // basis point
    unit(1, 1, -6, 0x0, 0, 0), // part per million
    unit(1, 1, -9, 0x0, 0, 0), // part per billion
    unit(1, 1, -12, 0x0, 0, 0), // part per trillion
    unit(1, 1, -15, 0x0, 0, 0), // part per quadrillion
    unit(1, 1, -8, 0x0, 0, 0), // part per hundred million
    unit(1, 1, -5, 0x0, 0, 0), // percent mille
    unit(125, 3, -3, 0x0, 0, 0), // karat
    unit(1, 1, 0, 0x4000000, 0, 0), // unit
    unit(1, 1, 0, 0x4000000, 0, 0), // cycle
    unit(1, 1, 0, 0x4000000, 0, 0), // beat
    unit(1, 1, 0, 0x4000000, 0, 0), // breath
    unit(1, 1, 0, 0x4000000, 0, 0), // event
    unit(1, 1, 0, 0x4000000, 0, 0), // particle
    unit(1, 1, 0, 0x4000000, 0, 0), // atom
    unit(1, 1, 0, 0x4000000, 0, 0), // molecule
    unit(1, 1, 0, 0x4000000, 0, 0), // photon
    unit(1, 1, 0, 0x4000000, 0, 0), // cell
    unit(1, 1, 0, 0x4000000, 0, 0), // copy
    unit(1, 1, 0, 0x4000000, 0, 0), // sample
    unit(1, 1, 0, 0x4000000, 0, 0), // pulse
    unit(1, 1, 0, 0x4000000, 0, 0), // frame
    unit(1, 1, 0, 0x4000000, 0, 0), // person
    unit(1, 1, 0, 0x0, 0, 0), // east
    unit(1, 1, 0, 0x0, 0, 2), // west
    unit(1, 1, 0, 0x20000000, 0, 0), // north
    unit(1, 1, 0, 0x20000000, 0, 2), // south
    unit(1, 1, -10, 0x1, 0, 0), // angstrom
    unit(37, 1, 9, 0x40000f0, 0, 0), // curie
    unit(258, 1, -6, 0xf10, 0, 0), // roentgen
    unit(1, 1, -2, 0xe2, 0, 0), // radiation absorbed dose
    unit(1, 1, -2, 0x400000e2, 0, 0), // rem
    unit(5, 3, -2, 0x40000f0, 0, 0), // count per minute
    unit(1, 1, 0, 0x40000f0, 0, 0), // count per second
    unit(15625, 145161, 2, 0x40400e, 0, 0), // footcandle
    unit(1, 1, 0, 0x40400e, 0, 0), // meter candle
    unit(78939034664705529, 230394235722295261, 1, 0x400e, 0, 1), // footlambert
    unit(1, 1, 0, 0x400e, 0, 0), // nit
    unit(1, 1, 0, 0xf, 0, 0), // diopter
    unit(1, 1, -28, 0x2, 0, 0), // barn
    unit(1, 1, -15, 0x1, 0, 0), // fermi
    unit(1, 1, 6, 0x40000f0, 0, 0), // rutherford
    unit(100207697, 1, -21, 0x1, 0, 0), // x unit
    unit(842468587426513207, 2646693125139304345, 0, 0x400e, 0, 1), // apostilb
    unit(842468587426513207, 2646693125139304345, -3, 0x400e, 0, 1), // skot
    unit(842468587426513207, 2646693125139304345, -7, 0x400e, 0, 1), // bril
    unit(1, 1, 0, 0x404010, 0, 0), // talbot
    unit(1, 1, 0, 0x4000, 0, 0), // candlepower
    unit(1, 1019, 3, 0x4000, 0, 0), // candle
    unit(903, 1, -3, 0x4000, 0, 0), // hefnerkerze
    unit(1, 1, 0, 0x80000, 0, 0), // einstein
    unit(842468587426513207, 1058677250055721738, 9, 0x4c000fe, 0, 1), // rayleigh
    unit(1, 1, -21, 0x39d4, 0, 0), // townsend
    unit(168875, 378515910691426251, 14, 0x8000d, 0, 0), // amagat
    unit(964853321233100184, 1, -13, 0x810, 0, 0), // faraday
    unit(964957, 1, -1, 0x810, 0, 0), // chemical faraday
    unit(965219, 1, -1, 0x810, 0, 0), // physical faraday
    unit(1602176634, 1, -19, 0x1e2, 0, 0), // bev
    unit(1, 1, 44, 0x1e2, 0, 0), // foe
    unit(9290304, 1, -8, 0x2, 0, 0), // sabin
    unit(1, 1, 0, 0x2, 0, 0), // metric sabin
    unit(6048, 1, 2, 0x10, 0, 0), // week
    unit(12096, 1, 2, 0x10, 0, 0), // fortnight
    unit(31536, 1, 3, 0x10, 0, 0), // year
    unit(2628, 1, 3, 0x10, 0, 0), // month
    unit(31536, 1, 4, 0x10, 0, 0), // decade
    unit(31536, 1, 5, 0x10, 0, 0), // century
    unit(31536, 1, 6, 0x10, 0, 0), // millennium
    unit(316224, 1, 2, 0x10, 0, 0), // leap year
    unit(36, 1, 2, 0x4000010, 0, 0), // person hour
    unit(864, 1, 2, 0x4000010, 0, 0), // person day
    unit(315576, 1, 2, 0x10, 0, 0), // Julian year
    unit(31556952, 1, 0, 0x10, 0, 0), // Gregorian year
    unit(31556925216, 1, -3, 0x10, 0, 0), // tropical year
    unit(315581497635456, 1, -7, 0x10, 0, 0), // sidereal year
    unit(26298, 1, 2, 0x10, 0, 0), // Julian month
    unit(2629746, 1, 0, 0x10, 0, 0), // Gregorian month
    unit(2551442976, 1, -3, 0x10, 0, 0), // synodic month
    unit(23605915104, 1, -4, 0x10, 0, 0), // sidereal month
    unit(23605846848, 1, -4, 0x10, 0, 0), // tropical month
    unit(861640905, 1, -4, 0x10, 0, 0), // sidereal day
    unit(35901704375, 1, -7, 0x10, 0, 0), // sidereal hour
    unit(179508521875, 3, -9, 0x10, 0, 0), // sidereal minute
    unit(897542609375, 9, -11, 0x10, 0, 0), // sidereal second
    unit(88775244, 1, -3, 0x10, 0, 0), // Martian sol
    unit(1, 1, -8, 0x10, 0, 0), // shake
    unit(1, 1, -13, 0x10, 0, 0), // svedberg
    unit(1, 33, 1, 0x1, 0, 0), // shaku
    unit(1, 33, 0, 0x1, 0, 0), // japanese sun
    unit(2, 11, 1, 0x1, 0, 0), // japanese ken
    unit(432, 11, 2, 0x1, 0, 0), // japanese ri
    unit(4, 121, 2, 0x2, 0, 0), // tsubo
    unit(2401, 1331, -3, 0x3, 0, 0), // sho
    unit(2401, 1331, -4, 0x3, 0, 0), // japanese go
    unit(2401, 1331, -1, 0x3, 0, 0), // koku
    unit(375, 1, -2, 0x100, 0, 0), // kan
    unit(5, 1, -1, 0x100, 0, 0), // jin
    unit(5, 1, -2, 0x100, 0, 0), // liang
    unit(5, 1, -3, 0x100, 0, 0), // qian
    unit(1, 3, 0, 0x1, 0, 0), // chi
    unit(1, 3, -1, 0x1, 0, 0), // cun
    unit(1, 3, 1, 0x1, 0, 0), // zhang
    unit(5, 1, 2, 0x1, 0, 0), // chinese li
    unit(2, 3, 3, 0x2, 0, 0), // chinese mu
    unit(181436948, 3, -8, 0x100, 0, 0), // Hong Kong catty
    unit(1133980925, 3, -10, 0x100, 0, 0), // Hong Kong tael
    unit(181436948, 3, -6, 0x100, 0, 0), // Hong Kong picul
    unit(116638038, 1, -10, 0x100, 0, 0), // tola
    unit(3732417216, 1, -8, 0x100, 0, 0), // maund
    unit(16, 1, 2, 0x2, 0, 0), // rai
    unit(3125, 13853, -2, 0x1, 0, 0), // ligne
    unit(375, 13853, 0, 0x1, 0, 0), // Paris inch
    unit(45, 13853, 2, 0x1, 0, 0), // Paris foot
    unit(27, 13853, 3, 0x1, 0, 0), // toise
    unit(99, 13853, 4, 0x1, 0, 0), // French arpent
    unit(81, 13853, 4, 0x1, 0, 0), // arpent
    unit(254, 3, -2, 0x1, 0, 0), // vara
    unit(7112, 1, -4, 0x1, 0, 0), // arshin
    unit(21336, 1, -4, 0x1, 0, 0), // sazhen
    unit(10668, 1, -1, 0x1, 0, 0), // verst
    unit(163804964, 1, -7, 0x100, 0, 0), // pood
    unit(17018, 1, -4, 0x1, 0, 0), // smoot
    unit(4, 121, 2, 0x2, 0, 0), // pyeong
    unit(10117141056, 1, -8, 0x2, 0, 0), // guntha
    unit(5058570528, 1, -7, 0x2, 0, 0), // kanal
    unit(2529285264, 1, -8, 0x2, 0, 0), // marla
    unit(3930395625, 1, -6, 0x2, 0, 0), // cuerda
    unit(1, 1, 4, 0x1, 0, 0), // Scandinavian mile
];
