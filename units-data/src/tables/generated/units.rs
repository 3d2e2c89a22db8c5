// @generated from units-data/definitions by units-data/generator. Do not edit.

use crate::tables::vocabulary::{Meaning, PackedUnit};

const fn unit(numerator: u16, denominator: u8, ten: i8, data: u8, mark: u8, flags: u8) -> PackedUnit {
    PackedUnit { numerator, denominator, ten, data, mark_and_flags: mark << PackedUnit::FLAG_BITS | flags }
}

/// The meaning of `g`.
pub const GRAM: Meaning = Meaning(16);

/// The meaning of `one`.
pub const ONE: Meaning = Meaning(821);

/// The numerators and denominators of the units' sizes, as far as they fit 32 bits.
pub static SMALL_NUMBERS: [u32; 243] = [
    1, 66743, 3, 127, 56077, 50043, 9, 44173801, 267029439, 7227, 2409, 41559, 13853, 3937, 15499969, 1971, 112903,
    454609, 27, 43016043, 89009813, 4053, 6145149, 6741, 381, 19, 16129, 145161, 55306341, 11, 149896229, 33, 121,
    1331, 6, 36, 864, 1495978707, 1602176634, 299792458, 1798754748, 13271244, 6957, 3828, 3986004, 63781, 12668653,
    71492, 384399, 5, 175, 45359237, 32399455, 8, 4, 25, 4445, 662607015, 1380649, 602214076, 683, 919263177,
    2136235512, 1883531627, 473290725, 1616255, 2176434, 5391247, 1416784, 15, 2, 24, 2273045, 1133980925, 75, 45, 12,
    3175, 15875, 254, 1016, 3514598, 42175176, 10541, 42164, 15625, 625, 375, 2540117272, 272155422, 2177243376,
    1451495584, 1542214058, 2359737216, 9290304, 2041165665, 3048, 9144, 1609344, 201168, 50292, 4828032, 64516,
    83612736, 16387064, 3785411784, 946352946, 473176473, 2365882365, 6479891, 90718474, 311034768, 3732417216,
    155517384, 12959782, 38879346, 875, 98, 792, 198, 6336, 19008, 627264, 72, 7527168, 40144896, 10036224, 1445216256,
    1852, 463, 18288, 219456, 5556, 44704, 508, 48, 630901964, 315450982, 3943137275, 786579072, 168875, 125, 3125,
    73635125, 4184, 41868, 419002, 41858, 41819, 4204, 105587, 105506, 105967, 1054804, 105468, 73549875, 746, 98095,
    746043, 155, 572135, 574525, 61178632, 191183225, 32774128, 4221875, 844375, 293076, 121338, 89408, 335, 63815642,
    11365225, 56826125, 284130625, 1420653125, 909218, 3636872, 635029318, 1270058636, 1853184, 154432, 16365924,
    15911315, 8182962, 4091481, 5715, 1143, 2286, 4572, 5334, 762, 130927392, 14547488, 1524, 349914114, 999016,
    999972, 980665, 101325, 2533125, 337685, 24908891, 298906692, 33775, 249082, 2988984, 24884, 298608, 28, 13, 144,
    1728, 37, 258, 100207697, 1019, 903, 964957, 965219, 6048, 12096, 31536, 2628, 316224, 315576, 31556952, 26298,
    2629746, 2551442976, 861640905, 88775244, 432, 2401, 181436948, 116638038, 99, 81, 7112, 21336, 10668, 163804964,
    17018,
];

/// The others.
pub static LARGE_NUMBERS: [u64; 183] = [
    10136998396211595952, 4038374150228575900, 8076748300457151800, 842468587426513207, 5895355394107630522,
    22749998187, 4545922723945919333, 14074514908785572463, 213914163877964163, 3566791473462397655,
    2418417015224650118, 1950660381753749833, 426633636741759926, 4813286832293231747, 4291987252571636900,
    4057984227786687476, 7487395110272082501, 8402074595645324187, 7967939507590305583, 2548250381835473743,
    61023377953, 378515910691426251, 15512233234503067306, 6089246921593958349, 8848958602943409871,
    15512233510522588661, 10801941971939235577, 3593718605131284159, 399302067236809351, 126171970230475417,
    1135547732074278753, 8784375710487834006, 7549531986131462809, 1684937174853026414, 2527405762279539621,
    3369874349706052828, 7609592633932056331, 6913717486316095791, 5054811524559079242, 1058677250055721738,
    2646693125139304345, 22468879468420441, 230394235722295261, 17692399828327703327, 11747154224819461191,
    3915718074939820397, 166053906892, 529338625027860869, 94607304725808, 18191165974522119741, 10792528488,
    259020683712, 1813144785984, 4902800118, 42828375816, 133322387415, 79993432449, 4794001989870614583,
    831446261815324, 964853321233100184, 7980776930120758355, 3422626622047426608, 5521725125, 72973525643,
    88541878188, 125663706127, 91093837139, 167262192595, 167492750056, 10973731568157, 529177210544, 4359744722206,
    2179872361103, 862765599135995323, 92740100657, 50507837393, 33435837768, 6644657345, 681495481882071037,
    2838162650553251153, 1813311056871825804, 3857445769807251403, 1175911288986402243, 14042954237151518543,
    16435141238709027662, 1802398866834944759, 61611519921875, 308057599609375, 1540287998046875, 12322303984375,
    4436029434375, 295735295625, 7570823568, 58673882652, 467227968768, 28316846592, 40468564224, 2589988110336,
    12912175270890889754, 764554857984, 123348183754752, 10279015312896, 3624556363776, 453069545472, 113267386368,
    1189307556864, 11829411825, 36966911953125, 1478676478125, 492892159375, 158987294928, 119240471196, 117347765304,
    238480942392, 3523907016688, 880976754172, 440488377086, 1101220942715, 5506104713575, 115627123584,
    10571721050064, 7047814033376, 28349523125, 17718451953125, 4719474432, 8900982249424125, 6089247462754089247,
    8848960333238288968, 105505585262, 94891523804, 1899100534716, 74569987158227022, 2684519537696172792,
    263763963155, 1266067023144, 5520392185, 20819764812, 129114201642048, 21519033607008, 3586505601168, 149437733382,
    1594002489408, 35516328125, 177581640625, 5080234544, 10160469088, 10117141056, 953923769568, 4621152048,
    44048428032, 476961884784, 121405692672, 3167130138481084645, 5847842330789471767, 7470700098616235298,
    16968815675004639374, 13233465625696521725, 44482216152605, 27801385095378125, 8896443230521, 996401641818352,
    138254954376, 5560277019075625, 222411080763025, 13558179483314004, 1129848290276167, 706155181422604375,
    1112055403815125, 695034627384453125, 88592259765625, 139006925476890625, 3386388640341, 40636663684092,
    98063754138, 89875517873681764, 78939034664705529, 31556925216, 315581497635456, 23605915104, 23605846848,
    35901704375, 179508521875, 897542609375,
];

/// The bits of the units' bases and flags.
pub static BASES: [u32; 178] = [
    0x1, 0x100, 0x10, 0x800, 0x10000, 0x80000, 0x4000, 0x200000, 0x400000, 0xf0, 0x1e1, 0x1ef, 0x1e2, 0x1d2, 0x810,
    0x39d2, 0x174e, 0x31d2, 0x173e, 0x39e2, 0x39e0, 0x31e2, 0x40010000, 0x404000, 0x40400e, 0x440000f0, 0xe2,
    0x400000e2, 0x800f0, 0x2, 0x3, 0xc0000000, 0xa0000000, 0xe0000000, 0x0, 0x1e0, 0x8000d, 0x80700, 0x8082b800,
    0x80c01000, 0x4000000, 0x40000f0, 0x10d, 0x8082e000, 0x80c02800, 0x80835000, 0x80c00800, 0x80c01800, 0x80c02000,
    0x80812800, 0x7f3, 0x1fc, 0xf, 0x80834800, 0x8082c000, 0x8082e800, 0x8082c800, 0x8082d000, 0x80832000, 0x80832800,
    0x80833000, 0x80833800, 0x80818800, 0x400000f, 0xf1, 0x1f2, 0x701e2, 0x180000, 0x40473e, 0x1f01e2, 0x180810,
    0x401d0, 0xf2e, 0x7e3, 0x174d, 0x31e1, 0x802, 0x31c3, 0x10001, 0x10f, 0x10e, 0xe, 0xf3, 0x8000e, 0x107f2,
    0x8082d800, 0x80826800, 0x80827000, 0x80827800, 0x80826900, 0x200001d2, 0x200001e2, 0x1010, 0x32b4, 0x31d3,
    0x880c0404, 0x880c0001, 0xe8300005, 0x100001d2, 0x300001d2, 0x100039d2, 0x10000800, 0x100031d2, 0x100000f0,
    0x1000173e, 0x60010000, 0x20010000, 0x10010, 0x10730, 0x1f, 0x40080000, 0x400800f0, 0x72f, 0x1f0, 0x101, 0x4000001,
    0x8082f000, 0xe40001d2, 0xd40039d2, 0xd40001ef, 0xd4000800, 0xe40001e2, 0xe40000f0, 0xe4010000, 0xe4000002,
    0xa4000003, 0xe4000003, 0x940001ef, 0x80828000, 0x80828800, 0x80829000, 0x8082f800, 0x80829800, 0x8082a000,
    0x80834000, 0x8082a800, 0x8082b000, 0x84000000, 0x80000000, 0xe4000000, 0xc4000000, 0xb4000000, 0x9008000d,
    0x8020010d, 0xc020010d, 0xa020010d, 0xb02000f1, 0xf02000f1, 0x842000f1, 0xe4200000, 0xd42001e2, 0xb42001e2,
    0x2000f0, 0xe1, 0x1f1, 0x1e3, 0x102, 0x400001ef, 0x1ff, 0x711, 0x1fe, 0x100000f1, 0xf2, 0x80f, 0xe0, 0x400e, 0x811,
    0x1000000, 0x10000000, 0x20000000, 0x40000000, 0x30000000, 0xf10, 0x404010, 0x4c000fe, 0x39d4, 0x70000, 0x4000010,
];

/// The codes of the marks that units carry.
pub static MARKS: [u32; 29] = [
    0x0, 0x46555344, 0x46455552, 0x46474250, 0x464a5059, 0x46434e59, 0x46434846, 0x46434144, 0x46415544, 0x46494e52,
    0x464b5257, 0x46525542, 0x4642524c, 0x464e5a44, 0x46484b44, 0x46534744, 0x464d584e, 0x4653454b, 0x464e4f4b,
    0x46444b4b, 0x46504c4e, 0x46545259, 0x46554148, 0x46494c53, 0x46544842, 0x464e474e, 0x46564e44, 0x46504850,
    0x465a4152,
];

/// Every unit, in the order of their meanings.
pub static UNITS: [PackedUnit; 958] = [
    unit(0, 0, 0, 0, 0, 0), // meter
    unit(0, 0, -3, 1, 0, 0), // gram
    unit(0, 0, 0, 2, 0, 0), // second
    unit(0, 0, 0, 3, 0, 0), // ampere
    unit(0, 0, 0, 4, 0, 0), // kelvin
    unit(0, 0, 0, 5, 0, 0), // mole
    unit(0, 0, 0, 6, 0, 0), // candela
    unit(0, 0, 0, 7, 0, 0), // radian
    unit(0, 0, 0, 8, 0, 0), // steradian
    unit(0, 0, 0, 9, 0, 0), // hertz
    unit(0, 0, 0, 10, 0, 0), // newton
    unit(0, 0, 0, 11, 0, 0), // pascal
    unit(0, 0, 0, 12, 0, 0), // joule
    unit(0, 0, 0, 13, 0, 0), // watt
    unit(0, 0, 0, 14, 0, 0), // coulomb
    unit(0, 0, 0, 15, 0, 0), // volt
    unit(0, 0, 0, 16, 0, 0), // farad
    unit(0, 0, 0, 17, 0, 0), // ohm
    unit(0, 0, 0, 18, 0, 0), // siemens
    unit(0, 0, 0, 19, 0, 0), // weber
    unit(0, 0, 0, 20, 0, 0), // tesla
    unit(0, 0, 0, 21, 0, 0), // henry
    unit(0, 0, 0, 22, 0, 0), // degree Celsius
    unit(0, 0, 0, 23, 0, 0), // lumen
    unit(0, 0, 0, 24, 0, 0), // lux
    unit(0, 0, 0, 25, 0, 0), // becquerel
    unit(0, 0, 0, 26, 0, 0), // gray
    unit(0, 0, 0, 27, 0, 0), // sievert
    unit(0, 0, 0, 28, 0, 0), // katal
    unit(68, 0, 1, 2, 0, 0), // minute
    unit(70, 0, 2, 2, 0, 0), // hour
    unit(72, 0, 2, 2, 0, 0), // day
    unit(74, 0, 2, 0, 0, 0), // astronomical unit
    unit(87, 1, -2, 7, 0, 1), // degree
    unit(89, 3, -4, 7, 0, 1), // arcminute
    unit(91, 5, -5, 7, 0, 1), // arcsecond
    unit(0, 0, 4, 29, 0, 0), // hectare
    unit(0, 0, -3, 30, 0, 0), // liter
    unit(0, 0, 3, 1, 0, 0), // tonne
    unit(93, 0, -38, 1, 0, 0), // dalton
    unit(76, 0, -28, 12, 0, 0), // electronvolt
    unit(0, 0, 0, 31, 0, 0), // neper
    unit(0, 0, 0, 32, 0, 0), // bel
    unit(0, 0, 0, 33, 0, 0), // decibel
    unit(0, 0, -2, 34, 0, 0), // percent
    unit(0, 0, -6, 2, 0, 0), // microsecond
    unit(0, 0, 0, 1, 0, 0), // kilogram
    unit(0, 0, -1, 1, 0, 0), // hectogram
    unit(0, 0, -18, 30, 0, 0), // femtoliter
    unit(95, 7, 1, 7, 0, 1), // revolution
    unit(97, 0, 2, 0, 0, 0), // light year
    unit(99, 9, 16, 0, 0, 1), // parsec
    unit(78, 0, 0, 0, 0, 0), // light second
    unit(80, 0, 1, 0, 0, 0), // light minute
    unit(101, 0, 2, 0, 0, 0), // light hour
    unit(103, 0, 2, 0, 0, 0), // light day
    unit(105, 0, 2, 0, 0, 0), // light week
    unit(0, 0, -26, 35, 0, 0), // jansky
    unit(0, 0, -22, 35, 0, 0), // solar flux unit
    unit(82, 2, 28, 1, 0, 0), // solar mass
    unit(84, 0, 5, 0, 0, 0), // solar radius
    unit(86, 0, 23, 13, 0, 0), // solar luminosity
    unit(88, 2, 23, 1, 0, 0), // earth mass
    unit(90, 0, 2, 0, 0, 0), // earth radius
    unit(92, 2, 25, 1, 0, 0), // Jupiter mass
    unit(94, 0, 3, 0, 0, 0), // Jupiter radius
    unit(107, 2, 18, 1, 0, 0), // lunar mass
    unit(109, 2, 18, 1, 0, 0), // Mars mass
    unit(96, 0, 3, 0, 0, 0), // lunar distance
    unit(0, 0, 3, 36, 0, 0), // molar
    unit(0, 0, 0, 37, 0, 0), // molal
    unit(0, 0, 0, 5, 0, 0), // osmole
    unit(0, 0, 0, 38, 0, 0), // equivalent
    unit(98, 4, -8, 28, 0, 0), // enzyme unit
    unit(0, 0, 0, 39, 0, 0), // international unit
    unit(0, 0, -9, 1, 0, 0), // microgram
    unit(0, 0, -9, 30, 0, 0), // microliter
    unit(0, 0, -6, 5, 0, 0), // micromole
    unit(98, 0, -8, 30, 0, 0), // drop
    unit(98, 4, -8, 30, 0, 0), // microdrop
    unit(0, 0, 0, 40, 0, 0), // tablet
    unit(0, 0, 0, 40, 0, 0), // capsule
    unit(0, 0, 0, 40, 0, 0), // dose
    unit(98, 4, -2, 41, 0, 0), // beat per minute
    unit(0, 0, -2, 42, 0, 0), // mg%
    unit(0, 0, 1, 42, 0, 0), // g%
    unit(0, 0, 0, 40, 0, 0), // colony forming unit
    unit(0, 0, 0, 40, 0, 0), // plaque forming unit
    unit(0, 0, 0, 43, 0, 0), // most probable number
    unit(0, 0, 0, 40, 0, 0), // focus forming unit
    unit(0, 0, 0, 44, 0, 0), // high power field
    unit(0, 0, 0, 45, 0, 0), // low power field
    unit(0, 0, 0, 46, 0, 0), // arbitrary unit
    unit(0, 0, 0, 47, 0, 0), // index of reactivity
    unit(0, 0, 0, 48, 0, 0), // limit of flocculation
    unit(0, 0, 0, 49, 0, 0), // Hounsfield unit
    unit(0, 4, -3, 0, 0, 0), // charriere
    unit(100, 4, -9, 50, 0, 0), // metabolic equivalent
    unit(111, 0, -3, 51, 0, 0), // peripheral resistance unit
    unit(113, 0, -4, 51, 0, 0), // Wood unit
    unit(98, 6, 3, 52, 0, 0), // mesh
    unit(0, 0, 0, 53, 0, 0), // base pair
    unit(0, 0, 0, 54, 0, 0), // nephelometric turbidity unit
    unit(0, 0, 0, 55, 0, 0), // formazin nephelometric unit
    unit(0, 0, 0, 40, 0, 0), // nucleotide
    unit(102, 0, -5, 5, 0, 0), // pound mole
    unit(0, 8, 4, 36, 0, 0), // German degree
    unit(98, 10, 3, 36, 0, 0), // French degree
    unit(104, 11, 2, 36, 0, 0), // Clark degree
    unit(0, 0, 0, 56, 0, 0), // degree Brix
    unit(0, 0, 0, 57, 0, 0), // degree Plato
    unit(0, 0, -2, 34, 0, 0), // percent ABV
    unit(98, 0, -3, 34, 0, 0), // proof
    unit(0, 0, 0, 58, 0, 0), // international bitterness unit
    unit(0, 0, 0, 59, 0, 0), // standard reference method
    unit(0, 0, 0, 60, 0, 0), // degree Lovibond
    unit(0, 0, 0, 61, 0, 0), // degree Oechsle
    unit(0, 0, 0, 40, 0, 0), // bit
    unit(106, 0, 0, 40, 0, 0), // byte
    unit(108, 0, 0, 40, 0, 0), // nibble
    unit(0, 0, 0, 41, 0, 0), // bit per second
    unit(106, 0, 0, 41, 0, 0), // byte per second
    unit(0, 0, 6, 41, 0, 0), // megabit per second
    unit(0, 0, 9, 41, 0, 0), // gigabit per second
    unit(0, 0, 0, 41, 0, 0), // baud
    unit(0, 0, 0, 62, 0, 0), // erlang
    unit(0, 0, 0, 40, 0, 0), // floating point operation
    unit(0, 0, 0, 41, 0, 0), // flops
    unit(0, 0, 0, 40, 0, 0), // instruction
    unit(0, 0, 6, 41, 0, 0), // million instructions per second
    unit(0, 0, 0, 40, 0, 0), // transaction
    unit(0, 0, 0, 40, 0, 0), // query
    unit(0, 0, 0, 40, 0, 0), // operation
    unit(0, 0, 0, 41, 0, 0), // operation per second
    unit(0, 0, 0, 40, 0, 0), // request
    unit(0, 0, 0, 40, 0, 0), // packet
    unit(110, 12, -4, 41, 0, 0), // cycle per hour
    unit(0, 0, 0, 41, 0, 0), // packet per second
    unit(0, 0, 0, 41, 0, 0), // query per second
    unit(0, 0, 0, 41, 0, 0), // transaction per second
    unit(0, 0, 0, 41, 0, 0), // sample per second
    unit(0, 0, 0, 40, 0, 0), // pixel
    unit(0, 0, 0, 40, 0, 0), // dot
    unit(98, 6, 3, 63, 0, 0), // dot per inch
    unit(0, 0, 2, 63, 0, 0), // dot per centimeter
    unit(112, 0, -5, 0, 0, 0), // rack unit
    unit(78, 0, 0, 64, 0, 0), // speed of light
    unit(114, 0, -42, 65, 0, 0), // Planck constant
    unit(76, 0, -28, 14, 0, 0), // elementary charge
    unit(116, 0, -29, 66, 0, 0), // Boltzmann constant
    unit(118, 0, 15, 67, 0, 0), // Avogadro constant
    unit(120, 0, 0, 68, 0, 0), // luminous efficacy constant
    unit(122, 0, 1, 9, 0, 0), // caesium frequency
    unit(115, 13, -34, 65, 0, 1), // reduced Planck constant
    unit(117, 0, -14, 69, 0, 0), // gas constant
    unit(119, 0, -13, 70, 0, 0), // Faraday constant
    unit(121, 15, -7, 71, 0, 1), // Stefan Boltzmann constant
    unit(123, 14, -15, 18, 0, 0), // conductance quantum
    unit(124, 14, 13, 72, 0, 0), // Josephson constant
    unit(125, 16, -16, 19, 0, 0), // magnetic flux quantum
    unit(125, 17, 12, 17, 0, 0), // von Klitzing constant
    unit(2, 0, -15, 73, 0, 0), // gravitational constant
    unit(127, 0, -13, 34, 0, 0), // fine structure constant
    unit(129, 0, -22, 74, 0, 0), // vacuum permittivity
    unit(131, 0, -17, 75, 0, 0), // vacuum permeability
    unit(133, 0, -41, 1, 0, 0), // electron mass
    unit(135, 0, -38, 1, 0, 0), // proton mass
    unit(137, 0, -38, 1, 0, 0), // neutron mass
    unit(93, 0, -38, 1, 0, 0), // atomic mass constant
    unit(139, 0, -6, 52, 0, 0), // Rydberg constant
    unit(141, 0, -22, 0, 0, 0), // bohr
    unit(143, 0, -30, 12, 0, 0), // hartree
    unit(145, 0, -30, 12, 0, 0), // rydberg
    unit(147, 19, -16, 2, 0, 1), // atomic unit of time
    unit(133, 0, -41, 1, 0, 0), // atomic unit of mass
    unit(76, 0, -28, 14, 0, 0), // atomic unit of charge
    unit(115, 13, -34, 65, 0, 1), // atomic unit of action
    unit(149, 0, -34, 76, 0, 0), // Bohr magneton
    unit(151, 0, -37, 76, 0, 0), // nuclear magneton
    unit(126, 0, -37, 1, 0, 0), // muon mass
    unit(153, 0, -37, 1, 0, 0), // deuteron mass
    unit(155, 0, -36, 1, 0, 0), // alpha particle mass
    unit(157, 21, -14, 0, 0, 1), // classical electron radius
    unit(128, 23, -2, 0, 0, 0), // Compton wavelength
    unit(159, 25, -29, 29, 0, 1), // Thomson cross section
    unit(161, 27, 3, 17, 0, 1), // impedance of free space
    unit(163, 29, 10, 77, 0, 1), // Coulomb constant
    unit(165, 31, -2, 78, 0, 1), // Wien displacement constant
    unit(130, 0, -41, 0, 0, 0), // Planck length
    unit(132, 0, -14, 1, 0, 0), // Planck mass
    unit(134, 0, -50, 2, 0, 0), // Planck time
    unit(167, 33, -18, 14, 0, 1), // Planck charge
    unit(136, 0, 26, 4, 0, 0), // Planck temperature
    unit(169, 35, 9, 12, 0, 1), // Planck energy
    unit(171, 37, -17, 9, 0, 1), // Hubble constant
    unit(138, 0, -6, 30, 0, 0), // metric tablespoon
    unit(98, 0, -6, 30, 0, 0), // metric teaspoon
    unit(110, 0, -5, 30, 0, 0), // metric cup
    unit(140, 0, -5, 30, 0, 0), // australian tablespoon
    unit(98, 0, -4, 30, 0, 0), // metric pint
    unit(142, 0, -5, 30, 0, 0), // legal cup
    unit(140, 0, -4, 30, 0, 0), // japanese cup
    unit(144, 0, -10, 30, 0, 0), // traditional canadian cup
    unit(4, 0, -5, 30, 0, 0), // metric fluid ounce
    unit(0, 0, -5, 30, 0, 0), // dessertspoon
    unit(173, 0, -20, 30, 0, 0), // dash
    unit(175, 0, -21, 30, 0, 0), // pinch
    unit(177, 0, -22, 30, 0, 0), // smidgen
    unit(179, 0, -19, 30, 0, 0), // culinary scruple
    unit(146, 0, -10, 1, 0, 0), // stick of butter
    unit(181, 0, -17, 30, 0, 0), // shot
    unit(183, 0, -16, 30, 0, 0), // pony
    unit(185, 0, -13, 30, 0, 0), // fifth gallon
    unit(148, 0, -5, 30, 0, 0), // wine bottle
    unit(138, 0, -4, 30, 0, 0), // magnum
    unit(4, 0, -3, 30, 0, 0), // jeroboam
    unit(150, 0, -4, 30, 0, 0), // rehoboam
    unit(68, 0, -3, 30, 0, 0), // methuselah
    unit(12, 0, -3, 30, 0, 0), // salmanazar
    unit(152, 0, -3, 30, 0, 0), // balthazar
    unit(138, 0, -3, 30, 0, 0), // nebuchadnezzar
    unit(187, 0, -12, 30, 0, 0), // keg
    unit(154, 12, -6, 0, 0, 0), // point
    unit(6, 4, -4, 0, 0, 0), // pica
    unit(156, 12, -8, 0, 0, 0), // twip
    unit(158, 18, -2, 0, 0, 0), // TeX point
    unit(160, 20, -2, 0, 0, 0), // TeX pica
    unit(162, 0, -10, 0, 0, 0), // printer's point
    unit(164, 0, -10, 0, 0, 0), // printer's pica
    unit(166, 4, -7, 0, 0, 0), // american point
    unit(168, 0, -7, 0, 0, 0), // american pica
    unit(170, 22, -3, 0, 0, 0), // Didot point
    unit(172, 24, -1, 0, 0, 0), // cicero
    unit(174, 0, -6, 0, 0, 0), // metric point
    unit(98, 0, 2, 34, 0, 0), // ream
    unit(110, 0, 0, 34, 0, 0), // quire
    unit(0, 0, -6, 79, 0, 0), // tex
    unit(0, 12, -6, 79, 0, 0), // denier
    unit(0, 0, -3, 80, 0, 0), // gram per square meter
    unit(174, 0, -5, 1, 0, 0), // momme
    unit(176, 0, -8, 1, 0, 0), // corn bushel
    unit(178, 0, -7, 1, 0, 0), // wheat bushel
    unit(180, 0, -8, 1, 0, 0), // barley bushel
    unit(182, 0, -8, 1, 0, 0), // oat bushel
    unit(184, 0, -8, 1, 0, 0), // canadian oat bushel
    unit(189, 0, -11, 30, 0, 0), // Petrograd standard
    unit(186, 0, -9, 30, 0, 0), // thousand board feet
    unit(188, 0, -6, 29, 0, 0), // roofing square
    unit(191, 0, -10, 30, 0, 0), // cunit
    unit(190, 0, -8, 1, 0, 0), // rice bushel
    unit(176, 0, -8, 1, 0, 0), // rye bushel
    unit(158, 0, -4, 0, 0, 0), // inch
    unit(192, 0, -4, 0, 0, 0), // foot
    unit(194, 0, -4, 0, 0, 0), // yard
    unit(196, 0, -3, 0, 0, 0), // mile
    unit(158, 0, -7, 0, 0, 0), // mil
    unit(160, 0, -4, 0, 0, 0), // hand
    unit(198, 0, -6, 0, 0, 0), // link
    unit(200, 0, -4, 0, 0, 0), // rod
    unit(198, 0, -4, 0, 0, 0), // chain
    unit(198, 0, -3, 0, 0, 0), // furlong
    unit(0, 0, 4, 0, 0, 0), // Scandinavian mile
    unit(202, 0, -3, 0, 0, 0), // league
    unit(193, 0, -7, 29, 0, 0), // acre
    unit(204, 0, -8, 29, 0, 0), // square inch
    unit(188, 0, -8, 29, 0, 0), // square foot
    unit(206, 0, -8, 29, 0, 0), // square yard
    unit(195, 0, -6, 29, 0, 0), // square mile
    unit(197, 39, -10, 29, 0, 1), // circular mil
    unit(197, 39, -4, 29, 0, 1), // circular inch
    unit(208, 0, -12, 30, 0, 0), // cubic inch
    unit(191, 0, -12, 30, 0, 0), // cubic foot
    unit(199, 0, -12, 30, 0, 0), // cubic yard
    unit(201, 0, -11, 30, 0, 0), // acre foot
    unit(203, 0, -11, 30, 0, 0), // acre inch
    unit(188, 0, -5, 29, 0, 0), // thousand square feet
    unit(186, 0, -12, 30, 0, 0), // board foot
    unit(205, 0, -12, 30, 0, 0), // cord
    unit(207, 0, -12, 30, 0, 0), // cord foot
    unit(191, 0, -10, 30, 0, 0), // register ton
    unit(209, 0, -11, 30, 0, 0), // measurement ton
    unit(211, 0, -12, 30, 0, 0), // ton UK shipping
    unit(210, 0, -12, 30, 0, 0), // gallon
    unit(212, 0, -12, 30, 0, 0), // quart
    unit(214, 0, -12, 30, 0, 0), // pint
    unit(216, 0, -13, 30, 0, 0), // cup
    unit(213, 0, -14, 30, 0, 0), // gill
    unit(183, 0, -16, 30, 0, 0), // fluid ounce
    unit(215, 0, -19, 30, 0, 0), // fluid dram
    unit(173, 0, -21, 30, 0, 0), // minim
    unit(217, 0, -17, 30, 0, 0), // tablespoon
    unit(219, 0, -17, 30, 0, 0), // teaspoon
    unit(221, 0, -12, 30, 0, 0), // barrel
    unit(223, 0, -12, 30, 0, 0), // liquid barrel
    unit(225, 0, -12, 30, 0, 0), // beer barrel
    unit(227, 0, -12, 30, 0, 0), // hogshead
    unit(229, 0, -14, 30, 0, 0), // bushel
    unit(231, 0, -14, 30, 0, 0), // peck
    unit(233, 0, -14, 30, 0, 0), // dry gallon
    unit(235, 0, -15, 30, 0, 0), // dry quart
    unit(237, 0, -16, 30, 0, 0), // dry pint
    unit(239, 0, -12, 30, 0, 0), // dry barrel
    unit(241, 0, -14, 30, 0, 0), // dry sack
    unit(243, 0, -14, 30, 0, 0), // dry strike
    unit(102, 0, -8, 1, 0, 0), // pound
    unit(102, 0, -8, 1, 0, 0), // pound mass
    unit(245, 0, -12, 1, 0, 0), // ounce
    unit(247, 0, -16, 1, 0, 0), // dram
    unit(218, 0, -11, 1, 0, 0), // grain
    unit(102, 0, -6, 1, 0, 0), // hundredweight
    unit(102, 0, -6, 1, 0, 0), // cental
    unit(220, 0, -5, 1, 0, 0), // ton
    unit(222, 0, -10, 1, 0, 0), // troy ounce
    unit(224, 0, -10, 1, 0, 0), // troy pound
    unit(226, 0, -11, 1, 0, 0), // pennyweight
    unit(228, 0, -10, 1, 0, 0), // scruple
    unit(230, 0, -10, 1, 0, 0), // apothecary dram
    unit(232, 4, -4, 1, 0, 0), // assay ton
    unit(234, 4, -3, 1, 0, 0), // long assay ton
    unit(140, 0, -4, 1, 0, 0), // carat
    unit(152, 26, 2, 0, 0, 0), // survey foot
    unit(0, 26, 2, 0, 0, 0), // survey inch
    unit(0, 26, -1, 0, 0, 0), // survey mil
    unit(70, 26, 2, 0, 0, 0), // survey yard
    unit(236, 26, 0, 0, 0, 0), // survey link
    unit(238, 26, 2, 0, 0, 0), // survey rod
    unit(236, 26, 2, 0, 0, 0), // survey chain
    unit(236, 26, 3, 0, 0, 0), // survey furlong
    unit(240, 26, 3, 0, 0, 0), // survey mile
    unit(242, 26, 3, 0, 0, 0), // survey league
    unit(244, 28, 5, 29, 0, 0), // survey acre
    unit(246, 26, 2, 0, 0, 0), // survey fathom
    unit(248, 41, 7, 30, 0, 0), // acre foot based on US survey foot
    unit(250, 28, 6, 29, 0, 0), // section
    unit(252, 28, 6, 29, 0, 0), // homestead
    unit(254, 28, 6, 29, 0, 0), // township
    unit(152, 26, 4, 0, 0, 0), // engineer's chain
    unit(152, 26, 2, 0, 0, 0), // engineer's link
    unit(256, 0, 0, 0, 0, 0), // nautical mile
    unit(258, 12, -2, 64, 0, 0), // knot
    unit(260, 0, -4, 0, 0, 0), // fathom
    unit(262, 0, -3, 0, 0, 0), // cable
    unit(264, 0, 0, 0, 0, 0), // nautical league
    unit(266, 0, -5, 64, 0, 0), // mile per hour
    unit(192, 0, -4, 64, 0, 0), // foot per second
    unit(268, 0, -5, 64, 0, 0), // foot per minute
    unit(158, 0, -4, 64, 0, 0), // inch per second
    unit(6, 4, -5, 64, 0, 0), // inch per minute
    unit(156, 30, -13, 64, 0, 0), // mil per year
    unit(270, 32, 9, 81, 0, 0), // mile per gallon
    unit(196, 34, 5, 81, 0, 0), // mile per imperial gallon
    unit(272, 0, -13, 82, 0, 0), // gallon per minute
    unit(210, 0, -12, 82, 0, 0), // gallon per second
    unit(274, 4, -14, 82, 0, 0), // gallon per hour
    unit(276, 12, -16, 82, 0, 0), // gallon per day
    unit(144, 4, -10, 82, 0, 0), // imperial gallon per minute
    unit(191, 0, -12, 82, 0, 0), // cubic foot per second
    unit(249, 0, -13, 82, 0, 0), // cubic foot per minute
    unit(278, 0, -14, 82, 0, 0), // cubic foot per hour
    unit(87, 1, -2, 7, 0, 1), // degree north
    unit(87, 1, -2, 7, 0, 3), // degree south
    unit(0, 0, 6, 82, 0, 0), // sverdrup
    unit(280, 43, 9, 83, 0, 0), // Dobson unit
    unit(0, 0, -6, 84, 0, 0), // potential vorticity unit
    unit(0, 0, 0, 0, 0, 0), // geopotential meter
    unit(0, 0, 0, 85, 0, 0), // practical salinity unit
    unit(282, 0, -3, 34, 0, 0), // okta
    unit(276, 12, -10, 82, 0, 0), // million gallons per day
    unit(284, 36, -4, 82, 0, 0), // million liters per day
    unit(286, 38, -2, 42, 0, 0), // grain per gallon
    unit(0, 0, 0, 86, 0, 0), // global warming potential
    unit(0, 0, 0, 87, 0, 0), // global temperature potential
    unit(0, 0, 0, 88, 0, 0), // ozone depletion potential
    unit(0, 0, -3, 89, 0, 0), // gram CO2e
    unit(0, 0, 3, 89, 0, 0), // tonne CO2e
    unit(0, 0, 0, 13, 0, 0), // volt ampere
    unit(0, 0, 0, 90, 0, 0), // volt ampere reactive
    unit(70, 0, 2, 91, 0, 0), // var hour
    unit(70, 0, 2, 12, 0, 0), // volt ampere hour
    unit(0, 0, 0, 12, 0, 0), // volt ampere second
    unit(70, 0, 2, 92, 0, 0), // ampere square hour
    unit(70, 0, 2, 93, 0, 0), // volt square hour
    unit(0, 0, 0, 76, 0, 0), // ampere square meter
    unit(70, 0, 2, 14, 0, 0), // ampere hour
    unit(0, 0, 0, 14, 0, 0), // ampere second
    unit(0, 0, 0, 3, 0, 0), // ampere turn
    unit(0, 0, 0, 18, 0, 0), // mho
    unit(0, 0, -6, 18, 0, 0), // gemmho
    unit(0, 0, 6, 17, 0, 0), // megohm
    unit(0, 0, 3, 17, 0, 0), // kilohm
    unit(0, 0, -6, 17, 0, 0), // microhm
    unit(0, 0, 0, 15, 0, 0), // volt AC
    unit(0, 0, 0, 3, 0, 0), // ampere AC
    unit(0, 0, 0, 13, 0, 0), // watt electric
    unit(0, 0, 0, 13, 0, 0), // watt thermal
    unit(70, 0, 8, 12, 0, 0), // megawatt hour
    unit(0, 0, -6, 16, 0, 0), // microfarad
    unit(197, 39, -7, 29, 0, 1), // thousand circular mils
    unit(0, 0, 0, 94, 0, 0), // ohm meter
    unit(0, 0, -2, 94, 0, 0), // ohm centimeter
    unit(0, 0, 0, 19, 0, 0), // volt second
    unit(0, 0, 0, 95, 0, 0), // root hertz
    unit(0, 0, 0, 96, 0, 0), // root meter
    unit(0, 0, 0, 97, 0, 0), // amplitude spectral density
    unit(0, 0, 0, 98, 0, 0), // puW
    unit(0, 0, 6, 98, 0, 0), // puMW
    unit(0, 0, 3, 98, 0, 0), // pukW
    unit(0, 0, 0, 98, 0, 0), // puVA
    unit(0, 0, 3, 98, 0, 0), // pukVA
    unit(0, 0, 6, 98, 0, 0), // puMVA
    unit(0, 0, 0, 99, 0, 0), // puVAR
    unit(0, 0, 3, 99, 0, 0), // pukVAR
    unit(0, 0, 6, 99, 0, 0), // puMVAR
    unit(0, 0, 0, 100, 0, 0), // puV
    unit(0, 0, 3, 100, 0, 0), // pukV
    unit(0, 0, 0, 101, 0, 0), // puA
    unit(0, 0, 0, 102, 0, 0), // puOhm
    unit(0, 0, 0, 103, 0, 0), // puHz
    unit(0, 0, 0, 104, 0, 0), // puSiemens
    unit(251, 40, -8, 15, 0, 0), // volt90
    unit(51, 45, 0, 17, 0, 1), // ohm90
    unit(253, 47, 0, 3, 0, 1), // ampere90
    unit(253, 47, 0, 14, 0, 1), // coulomb90
    unit(255, 49, 0, 13, 0, 1), // watt90
    unit(45, 51, 0, 16, 0, 1), // farad90
    unit(51, 45, 0, 21, 0, 1), // henry90
    unit(98, 12, 0, 105, 0, 0), // degree Fahrenheit
    unit(98, 12, 0, 4, 0, 0), // degree Rankine
    unit(0, 0, 0, 106, 0, 0), // delta degree Celsius
    unit(98, 12, 0, 106, 0, 0), // delta degree Fahrenheit
    unit(282, 0, -2, 22, 0, 0), // degree Reaumur
    unit(72, 0, 2, 107, 0, 0), // degree day Celsius
    unit(270, 0, 3, 107, 0, 0), // degree day Fahrenheit
    unit(0, 0, 0, 78, 0, 0), // meter kelvin
    unit(70, 0, 2, 12, 0, 0), // watt hour
    unit(72, 0, 8, 12, 0, 0), // megawatt day
    unit(72, 0, 11, 12, 0, 0), // gigawatt day
    unit(0, 0, 0, 12, 0, 0), // watt second
    unit(288, 0, -3, 12, 0, 0), // calorie
    unit(288, 0, 0, 12, 0, 0), // large calorie
    unit(290, 0, -4, 12, 0, 0), // IT calorie
    unit(292, 0, -5, 12, 0, 0), // mean calorie
    unit(294, 0, -4, 12, 0, 0), // calorie 15
    unit(296, 0, -4, 12, 0, 0), // calorie 20
    unit(298, 0, -3, 12, 0, 0), // calorie 4
    unit(257, 0, -8, 12, 0, 0), // British thermal unit
    unit(259, 12, -7, 12, 0, 0), // thermochemical British thermal unit
    unit(300, 0, -2, 12, 0, 0), // mean British thermal unit
    unit(302, 0, -2, 12, 0, 0), // ISO Btu
    unit(304, 0, -2, 12, 0, 0), // Btu 39
    unit(306, 0, -3, 12, 0, 0), // Btu 59
    unit(308, 0, -2, 12, 0, 0), // Btu 60
    unit(257, 0, -2, 12, 0, 0), // million Btu
    unit(257, 0, -3, 12, 0, 0), // therm
    unit(306, 0, 2, 12, 0, 0), // US therm
    unit(302, 0, 3, 12, 0, 0), // EC therm
    unit(257, 0, 7, 12, 0, 0), // quad
    unit(261, 0, -9, 12, 0, 0), // Celsius heat unit
    unit(288, 0, 6, 12, 0, 0), // million kilocalories
    unit(288, 0, 6, 12, 0, 0), // ton of TNT
    unit(0, 0, 6, 1, 0, 0), // kiloton metric
    unit(288, 0, 9, 12, 0, 0), // kiloton
    unit(288, 0, 12, 12, 0, 0), // megaton
    unit(288, 0, 15, 12, 0, 0), // gigaton
    unit(263, 0, -14, 13, 0, 0), // horsepower
    unit(310, 0, -5, 13, 0, 0), // metric horsepower
    unit(312, 0, 0, 13, 0, 0), // electric horsepower
    unit(314, 0, -1, 13, 0, 0), // boiler horsepower
    unit(316, 0, -3, 13, 0, 0), // water horsepower
    unit(265, 0, -12, 12, 0, 0), // horsepower hour
    unit(267, 12, -11, 13, 0, 0), // Btu per hour
    unit(267, 12, -8, 13, 0, 0), // thousand Btu per hour
    unit(267, 12, -5, 13, 0, 0), // million Btu per hour
    unit(257, 4, -7, 13, 0, 0), // ton of refrigeration
    unit(269, 0, -5, 12, 0, 0), // ton hour of refrigeration
    unit(267, 12, -11, 34, 0, 0), // energy efficiency ratio
    unit(288, 0, 1, 35, 0, 0), // langley
    unit(318, 0, -3, 108, 0, 0), // clo
    unit(0, 0, -1, 108, 0, 0), // tog
    unit(320, 0, -16, 109, 0, 0), // perm
    unit(322, 0, -16, 109, 0, 0), // perm 23C
    unit(110, 12, -4, 9, 0, 0), // air change per hour
    unit(0, 0, 0, 13, 0, 0), // watt peak
    unit(271, 4, -15, 82, 0, 0), // barrel per day
    unit(271, 4, -12, 82, 0, 0), // thousand barrels per day
    unit(221, 0, -6, 30, 0, 0), // million barrels
    unit(271, 4, -9, 82, 0, 0), // million barrels per day
    unit(221, 0, -12, 30, 0, 0), // stock tank barrel
    unit(108, 42, -9, 29, 0, 0), // darcy
    unit(286, 44, 1, 42, 0, 0), // pound per gallon
    unit(273, 0, -11, 30, 0, 0), // drum
    unit(324, 0, 2, 12, 0, 0), // barrel of oil equivalent
    unit(324, 0, 8, 12, 0, 0), // million barrels of oil equivalent
    unit(326, 36, -2, 13, 0, 0), // barrel of oil equivalent per day
    unit(191, 0, -10, 30, 0, 0), // hundred cubic feet
    unit(191, 0, -9, 30, 0, 0), // thousand cubic feet
    unit(191, 0, -6, 30, 0, 0), // million cubic feet
    unit(191, 0, -3, 30, 0, 0), // billion cubic feet
    unit(191, 0, 0, 30, 0, 0), // trillion cubic feet
    unit(0, 0, 9, 30, 0, 0), // billion cubic meters
    unit(328, 0, -11, 82, 0, 0), // thousand cubic feet per day
    unit(328, 0, -8, 82, 0, 0), // million cubic feet per day
    unit(328, 0, -5, 82, 0, 0), // billion cubic feet per day
    unit(0, 0, 6, 30, 0, 0), // million cubic meters
    unit(275, 53, 5, 110, 0, 0), // standard cubic foot
    unit(275, 53, 8, 110, 0, 0), // thousand standard cubic feet
    unit(275, 53, 11, 110, 0, 0), // million standard cubic feet
    unit(277, 53, 4, 111, 0, 0), // standard cubic foot per minute
    unit(279, 53, 3, 111, 0, 0), // standard cubic foot per hour
    unit(330, 55, 10, 111, 0, 0), // standard cubic meter per hour
    unit(281, 53, 3, 111, 0, 0), // standard cubic foot per day
    unit(281, 53, 6, 111, 0, 0), // thousand standard cubic feet per day
    unit(281, 53, 9, 111, 0, 0), // million standard cubic feet per day
    unit(280, 57, 14, 110, 0, 0), // standard cubic meter
    unit(280, 43, 14, 110, 0, 0), // normal cubic meter
    unit(283, 59, 5, 110, 0, 0), // normal cubic foot
    unit(280, 43, 11, 110, 0, 0), // normal liter
    unit(280, 43, 8, 110, 0, 0), // standard cubic centimeter
    unit(332, 61, 9, 111, 0, 0), // normal liter per minute
    unit(332, 61, 6, 111, 0, 0), // sccm
    unit(290, 0, 6, 12, 0, 0), // tonne of oil equivalent
    unit(334, 0, 5, 12, 0, 0), // tonne of coal equivalent
    unit(336, 0, 3, 12, 0, 0), // gasoline gallon equivalent
    unit(338, 46, -6, 112, 0, 0), // mile per gasoline gallon equivalent
    unit(340, 0, 5, 12, 0, 0), // liter of gasoline equivalent
    unit(342, 0, 2, 12, 0, 0), // fuel oil equivalent barrel
    unit(110, 12, -1, 113, 0, 0), // tonne per hour
    unit(284, 36, -4, 113, 0, 0), // tonne per day
    unit(172, 30, -4, 113, 0, 0), // tonne per year
    unit(172, 30, 2, 113, 0, 0), // million tonnes per year
    unit(0, 0, 9, 1, 0, 0), // million tonnes
    unit(0, 0, -6, 34, 0, 0), // gram per tonne
    unit(0, 0, 6, 114, 0, 0), // tonne kilometer
    unit(0, 0, 3, 115, 0, 0), // passenger kilometer
    unit(222, 0, -7, 1, 0, 0), // thousand troy ounces
    unit(222, 0, -4, 1, 0, 0), // million troy ounces
    unit(0, 0, 3, 1, 0, 0), // deadweight tonne
    unit(0, 0, 0, 116, 0, 0), // twenty foot equivalent unit
    unit(140, 0, 0, 116, 0, 0), // forty foot equivalent unit
    unit(34, 0, -8, 30, 0, 0), // imperial gallon
    unit(344, 0, -10, 30, 0, 0), // imperial quart
    unit(346, 0, -11, 30, 0, 0), // imperial pint
    unit(348, 0, -12, 30, 0, 0), // imperial cup
    unit(350, 0, -13, 30, 0, 0), // imperial gill
    unit(348, 0, -13, 30, 0, 0), // imperial fluid ounce
    unit(285, 0, -16, 30, 0, 0), // imperial fluid dram
    unit(285, 4, -16, 30, 0, 0), // fluid scruple
    unit(287, 4, -18, 30, 0, 0), // imperial minim
    unit(352, 0, -8, 30, 0, 0), // imperial peck
    unit(354, 0, -8, 30, 0, 0), // imperial bushel
    unit(356, 0, -8, 1, 0, 0), // stone
    unit(358, 0, -8, 1, 0, 0), // imperial quarter
    unit(289, 0, -8, 1, 0, 0), // long hundredweight
    unit(291, 0, -7, 1, 0, 0), // long ton
    unit(293, 0, -7, 29, 0, 0), // rood
    unit(360, 0, -3, 0, 0, 0), // imperial nautical mile
    unit(362, 4, -5, 64, 0, 0), // imperial knot
    unit(350, 0, -14, 30, 0, 0), // imperial tablespoon
    unit(350, 4, -14, 30, 0, 0), // imperial teaspoon
    unit(364, 0, -8, 30, 0, 0), // imperial barrel
    unit(366, 0, -8, 30, 0, 0), // barrel UK petroleum
    unit(368, 0, -8, 30, 0, 0), // kilderkin
    unit(370, 0, -8, 30, 0, 0), // firkin
    unit(144, 0, -9, 30, 0, 0), // pottle
    unit(295, 0, -12, 30, 0, 0), // tun
    unit(297, 0, -12, 30, 0, 0), // ale gallon
    unit(299, 0, -13, 30, 0, 0), // Winchester gallon
    unit(158, 4, -4, 0, 0, 0), // barleycorn
    unit(372, 0, -5, 0, 0, 0), // nail
    unit(374, 0, -4, 0, 0, 0), // finger
    unit(376, 0, -4, 0, 0, 0), // span
    unit(378, 0, -4, 0, 0, 0), // cubit
    unit(380, 0, -4, 0, 0, 0), // long cubit
    unit(374, 0, -3, 0, 0, 0), // ell
    unit(382, 0, -3, 0, 0, 0), // pace
    unit(301, 0, -12, 30, 0, 0), // butt of wine
    unit(384, 0, -8, 30, 0, 0), // chaldron
    unit(386, 0, -8, 30, 0, 0), // coomb
    unit(303, 0, -6, 29, 0, 0), // virgate
    unit(388, 0, -4, 0, 0, 0), // shaftment
    unit(390, 0, -9, 1, 0, 0), // tower pound
    unit(305, 63, -1, 30, 0, 1), // hoppus foot
    unit(0, 0, -3, 117, 0, 0), // dBm
    unit(0, 0, 0, 117, 0, 0), // dBW
    unit(0, 0, 0, 118, 0, 0), // dBV
    unit(140, 0, -5, 119, 0, 0), // decibel sound pressure level
    unit(0, 0, 3, 117, 0, 0), // dBk
    unit(0, 0, -3, 118, 0, 0), // dBmV
    unit(0, 0, -6, 118, 0, 0), // dBuV
    unit(0, 0, -6, 120, 0, 0), // dBuA
    unit(307, 65, 0, 118, 0, 1), // dBu
    unit(0, 0, 0, 121, 0, 0), // dBJ
    unit(0, 0, 0, 122, 0, 0), // decibel hertz
    unit(0, 0, 0, 123, 0, 0), // dBK
    unit(0, 0, 0, 124, 0, 0), // dBsm
    unit(0, 0, -18, 125, 0, 0), // BZ
    unit(0, 0, -18, 126, 0, 0), // dBZ
    unit(0, 0, -12, 117, 0, 0), // decibel sound power level
    unit(140, 0, -5, 127, 0, 0), // bel sound pressure level
    unit(0, 0, 0, 128, 0, 0), // A weighted decibel
    unit(0, 0, 0, 129, 0, 0), // C weighted decibel
    unit(0, 0, 0, 130, 0, 0), // decibel isotropic
    unit(0, 0, 0, 131, 0, 0), // decibel dipole
    unit(0, 0, 0, 132, 0, 0), // decibel carrier
    unit(0, 0, 0, 133, 0, 0), // decibel full scale
    unit(0, 0, 0, 134, 0, 0), // loudness unit full scale
    unit(0, 0, 0, 135, 0, 0), // phon
    unit(0, 0, 0, 136, 0, 0), // sone
    unit(0, 0, 0, 137, 0, 0), // shannon
    unit(0, 0, 0, 138, 0, 0), // hartley
    unit(0, 0, 0, 139, 0, 0), // deciban
    unit(0, 0, 0, 140, 0, 0), // nat
    unit(0, 0, 0, 141, 0, 0), // trit
    unit(0, 0, 3, 142, 0, 0), // [pH]
    unit(392, 0, -3, 143, 0, 0), // degree API
    unit(392, 0, -3, 144, 0, 0), // degree Baume light
    unit(392, 0, -3, 145, 0, 0), // degree Baume heavy
    unit(394, 0, -3, 42, 0, 0), // specific gravity
    unit(0, 0, 0, 146, 0, 0), // Saffir Simpson category
    unit(0, 0, 0, 147, 0, 0), // beaufort
    unit(0, 0, 0, 148, 0, 0), // fujita
    unit(0, 0, 0, 149, 0, 0), // prism diopter
    unit(0, 0, -7, 150, 0, 0), // moment magnitude
    unit(0, 0, 0, 151, 0, 0), // energy magnitude
    unit(95, 7, 1, 7, 0, 1), // revolution
    unit(81, 67, -2, 7, 0, 1), // gon
    unit(81, 67, 0, 7, 0, 1), // quadrant
    unit(81, 69, 0, 7, 0, 1), // sextant
    unit(81, 71, 0, 7, 0, 1), // octant
    unit(309, 73, -3, 7, 0, 1), // angular mil
    unit(311, 75, -2, 7, 0, 1), // binary radian
    unit(313, 77, -1, 7, 0, 1), // hour angle
    unit(79, 7, 1, 8, 0, 1), // spat
    unit(81, 69, -1, 152, 0, 1), // revolution per minute
    unit(95, 7, 1, 152, 0, 1), // revolution per second
    unit(87, 1, -3, 152, 0, 1), // revolution per hour
    unit(396, 0, -5, 153, 0, 0), // standard gravity
    unit(396, 0, -8, 10, 0, 0), // gram force
    unit(315, 0, -13, 10, 0, 0), // pound force
    unit(317, 0, -17, 10, 0, 0), // ounce force
    unit(319, 0, -9, 10, 0, 0), // ton force
    unit(321, 0, -11, 10, 0, 0), // long ton force
    unit(396, 0, -2, 10, 0, 0), // tonne force
    unit(315, 0, -10, 10, 0, 0), // kip
    unit(323, 0, -12, 10, 0, 0), // poundal
    unit(325, 48, -12, 1, 0, 0), // slug
    unit(327, 6, -10, 1, 0, 0), // slinch
    unit(0, 0, 0, 12, 0, 0), // newton meter
    unit(0, 0, -2, 12, 0, 0), // newton centimeter
    unit(0, 0, -3, 12, 0, 0), // newton millimeter
    unit(0, 0, 0, 154, 0, 0), // newton second
    unit(0, 0, 0, 155, 0, 0), // newton square meter
    unit(0, 0, 0, 156, 0, 0), // kilogram square meter
    unit(0, 0, 0, 65, 0, 0), // joule second
    unit(329, 0, -16, 12, 0, 0), // foot pound
    unit(331, 0, -16, 12, 0, 0), // inch pound force
    unit(333, 0, -20, 12, 0, 0), // inch ounce force
    unit(329, 0, -13, 12, 0, 0), // kip foot
    unit(396, 0, -5, 12, 0, 0), // kilogram force meter
    unit(396, 0, -7, 12, 0, 0), // kilogram force centimeter
    unit(0, 0, 5, 11, 0, 0), // bar
    unit(398, 0, 0, 11, 0, 0), // atmosphere
    unit(396, 0, -1, 11, 0, 0), // technical atmosphere
    unit(396, 0, -1, 157, 0, 0), // technical atmosphere gauge
    unit(400, 50, -3, 11, 0, 0), // torr
    unit(335, 52, -7, 11, 0, 0), // pound per square inch
    unit(335, 52, -4, 11, 0, 0), // kip per square inch
    unit(337, 54, -11, 11, 0, 0), // pound force per square foot
    unit(337, 54, -8, 11, 0, 0), // kip per square foot
    unit(325, 48, -9, 35, 0, 0), // kip per foot
    unit(325, 48, -12, 35, 0, 0), // pound force per foot
    unit(327, 6, -10, 35, 0, 0), // pound force per inch
    unit(339, 56, -5, 42, 0, 0), // pound per cubic foot
    unit(335, 52, -7, 157, 0, 0), // pound per square inch gauge
    unit(0, 0, 5, 157, 0, 0), // bar gauge
    unit(0, 0, 0, 157, 0, 0), // pascal gauge
    unit(0, 0, 0, 11, 0, 0), // pascal absolute
    unit(341, 54, -7, 11, 0, 0), // ton force per square foot
    unit(396, 0, -1, 11, 0, 0), // kilogram force per square centimeter
    unit(111, 0, -6, 11, 0, 0), // meter of mercury
    unit(343, 0, -9, 11, 0, 0), // inch of mercury
    unit(345, 0, -9, 11, 0, 0), // foot of mercury
    unit(111, 0, -12, 11, 0, 0), // micron of mercury
    unit(402, 0, -2, 11, 0, 0), // inch of mercury 60F
    unit(396, 0, -2, 11, 0, 0), // meter of water
    unit(404, 0, -5, 11, 0, 0), // inch of water
    unit(406, 0, -5, 11, 0, 0), // foot of water
    unit(0, 0, 4, 11, 0, 0), // meter of seawater
    unit(408, 58, 0, 11, 0, 0), // foot of seawater
    unit(410, 0, -3, 11, 0, 0), // inch of water 39F
    unit(412, 0, -3, 11, 0, 0), // foot of water 39F
    unit(347, 0, -7, 11, 0, 0), // meter of water 4C
    unit(414, 0, -2, 11, 0, 0), // inch of water 60F
    unit(416, 0, -2, 11, 0, 0), // foot of water 60F
    unit(110, 12, -1, 64, 0, 0), // kilometer per hour
    unit(0, 0, 0, 64, 0, 0), // meter per second
    unit(0, 0, 0, 29, 0, 0), // square meter
    unit(0, 0, 6, 29, 0, 0), // square kilometer
    unit(0, 0, 0, 30, 0, 0), // cubic meter
    unit(0, 0, -6, 30, 0, 0), // cubic centimeter
    unit(98, 4, -5, 82, 0, 0), // liter per minute
    unit(0, 0, -3, 82, 0, 0), // liter per second
    unit(110, 12, -7, 82, 0, 0), // liter per hour
    unit(0, 0, 0, 82, 0, 0), // cubic meter per second
    unit(110, 12, -4, 82, 0, 0), // cubic meter per hour
    unit(0, 0, -9, 30, 0, 0), // cubic millimeter
    unit(0, 0, -4, 29, 0, 0), // square centimeter
    unit(0, 0, -6, 29, 0, 0), // square millimeter
    unit(0, 0, 6, 81, 0, 0), // kilometer per liter
    unit(0, 0, 0, 158, 0, 0), // pascal second
    unit(0, 0, -6, 0, 0, 0), // micron
    unit(0, 0, 2, 29, 0, 0), // are
    unit(335, 52, -7, 158, 0, 0), // reyn
    unit(0, 0, 1, 159, 0, 0), // rhe
    unit(0, 0, 0, 160, 0, 0), // rayl
    unit(0, 0, 0, 34, 0, 0), // strain
    unit(0, 0, 0, 161, 0, 0), // mach
    unit(0, 0, -5, 10, 0, 0), // dyne
    unit(0, 0, -7, 12, 0, 0), // erg
    unit(0, 0, -1, 158, 0, 0), // poise
    unit(0, 0, -4, 162, 0, 0), // stokes
    unit(0, 0, -4, 20, 0, 0), // gauss
    unit(7, 79, 2, 163, 0, 1), // oersted
    unit(0, 0, -8, 19, 0, 0), // maxwell
    unit(0, 0, -1, 11, 0, 0), // barye
    unit(0, 0, -2, 153, 0, 0), // galileo
    unit(0, 0, -9, 164, 0, 0), // eotvos
    unit(0, 0, 2, 52, 0, 0), // kayser
    unit(0, 0, 4, 165, 0, 0), // stilb
    unit(7, 81, 4, 165, 0, 1), // lambert
    unit(0, 0, 4, 24, 0, 0), // phot
    unit(7, 79, 0, 3, 0, 1), // gilbert
    unit(79, 7, -7, 19, 0, 1), // unit pole
    unit(98, 60, -22, 166, 0, 0), // debye
    unit(0, 0, -9, 20, 0, 0), // gamma
    unit(0, 0, -9, 1, 0, 0), // mass gamma
    unit(0, 0, 1, 3, 0, 0), // abampere
    unit(0, 0, 1, 14, 0, 0), // abcoulomb
    unit(0, 0, -8, 15, 0, 0), // abvolt
    unit(0, 0, -9, 17, 0, 0), // abohm
    unit(0, 0, 9, 18, 0, 0), // abmho
    unit(0, 0, 9, 16, 0, 0), // abfarad
    unit(0, 0, -9, 21, 0, 0), // abhenry
    unit(0, 0, -3, 76, 0, 0), // emu
    unit(98, 60, -2, 14, 0, 0), // statcoulomb
    unit(98, 60, -2, 3, 0, 0), // statampere
    unit(78, 0, -6, 15, 0, 0), // statvolt
    unit(349, 0, -5, 17, 0, 0), // statohm
    unit(110, 83, 3, 18, 0, 0), // statmho
    unit(110, 83, 3, 16, 0, 0), // statfarad
    unit(349, 0, -5, 21, 0, 0), // stathenry
    unit(78, 0, -2, 20, 0, 0), // stattesla
    unit(78, 0, -6, 19, 0, 0), // statweber
    unit(0, 0, 3, 10, 0, 0), // sthene
    unit(0, 0, 3, 11, 0, 0), // pieze
    unit(294, 0, 2, 12, 0, 0), // thermie
    unit(294, 0, -1, 12, 0, 0), // frigorie
    unit(396, 0, -5, 1, 0, 0), // hyl
    unit(396, 0, -3, 13, 0, 0), // poncelet
    unit(0, 0, 2, 1, 0, 0), // quintal
    unit(98, 0, -1, 1, 0, 0), // metric pound
    unit(418, 0, -3, 1, 0, 0), // metric ounce
    unit(0, 0, 4, 0, 0, 0), // myriameter
    unit(0, 0, 3, 29, 0, 0), // decare
    unit(0, 0, 0, 29, 0, 0), // centiare
    unit(0, 0, 0, 167, 0, 0), // dollar
    unit(0, 0, -2, 167, 0, 0), // cent
    unit(0, 0, 3, 167, 0, 0), // thousand dollars
    unit(0, 0, 6, 167, 0, 0), // million dollars
    unit(0, 0, 9, 167, 0, 0), // billion dollars
    unit(0, 0, 0, 167, 1, 0), // US dollar
    unit(0, 0, 0, 167, 2, 0), // euro
    unit(0, 0, 0, 167, 3, 0), // pound sterling
    unit(0, 0, -2, 167, 3, 0), // penny
    unit(0, 0, -2, 167, 2, 0), // euro cent
    unit(0, 0, -2, 167, 1, 0), // US cent
    unit(0, 0, 0, 167, 4, 0), // yen
    unit(0, 0, 0, 167, 5, 0), // yuan
    unit(0, 0, 0, 167, 6, 0), // Swiss franc
    unit(0, 0, 0, 167, 7, 0), // Canadian dollar
    unit(0, 0, 0, 167, 8, 0), // Australian dollar
    unit(0, 0, 0, 167, 9, 0), // Indian rupee
    unit(0, 0, 0, 167, 10, 0), // South Korean won
    unit(0, 0, 0, 167, 11, 0), // Russian ruble
    unit(0, 0, 0, 167, 12, 0), // Brazilian real
    unit(0, 0, 0, 167, 13, 0), // New Zealand dollar
    unit(0, 0, 0, 167, 14, 0), // Hong Kong dollar
    unit(0, 0, 0, 167, 15, 0), // Singapore dollar
    unit(0, 0, 0, 167, 16, 0), // Mexican peso
    unit(0, 0, 0, 167, 17, 0), // Swedish krona
    unit(0, 0, 0, 167, 18, 0), // Norwegian krone
    unit(0, 0, 0, 167, 19, 0), // Danish krone
    unit(0, 0, 0, 167, 20, 0), // Polish zloty
    unit(0, 0, 0, 167, 21, 0), // Turkish lira
    unit(0, 0, 0, 167, 22, 0), // Ukrainian hryvnia
    unit(0, 0, 0, 167, 23, 0), // Israeli shekel
    unit(0, 0, 0, 167, 24, 0), // Thai baht
    unit(0, 0, 0, 167, 25, 0), // Nigerian naira
    unit(0, 0, 0, 167, 26, 0), // Vietnamese dong
    unit(0, 0, 0, 167, 27, 0), // Philippine peso
    unit(0, 0, 0, 167, 28, 0), // South African rand
    unit(0, 0, 0, 40, 0, 0), // count
    unit(0, 0, 0, 168, 0, 0), // pu
    unit(0, 0, 0, 169, 0, 0), // iflag
    unit(0, 0, 0, 170, 0, 0), // eflag
    unit(0, 0, 0, 171, 0, 0), // defunit
    unit(0, 0, 0, 34, 0, 0), // one
    unit(0, 0, 0, 34, 0, 0), // part
    unit(98, 0, -1, 34, 0, 0), // half
    unit(140, 0, 0, 34, 0, 0), // pair
    unit(0, 0, 1, 34, 0, 0), // ten
    unit(152, 0, 0, 34, 0, 0), // dozen
    unit(420, 0, 0, 34, 0, 0), // baker's dozen
    unit(140, 0, 1, 34, 0, 0), // score
    unit(140, 0, 1, 34, 0, 0), // twenty
    unit(98, 0, 1, 34, 0, 0), // fifty
    unit(0, 0, 2, 34, 0, 0), // hundred
    unit(422, 0, 0, 34, 0, 0), // gross
    unit(424, 0, 0, 34, 0, 0), // great gross
    unit(0, 0, 3, 34, 0, 0), // thousand
    unit(0, 0, 4, 34, 0, 0), // myriad
    unit(0, 0, 5, 34, 0, 0), // lakh
    unit(0, 0, 6, 34, 0, 0), // million
    unit(0, 0, 7, 34, 0, 0), // crore
    unit(0, 0, 9, 34, 0, 0), // billion
    unit(0, 0, 12, 34, 0, 0), // trillion
    unit(0, 0, 15, 34, 0, 0), // quadrillion
    unit(0, 0, 18, 34, 0, 0), // quintillion
    unit(81, 7, 0, 34, 0, 1), // pi
    unit(0, 0, -3, 34, 0, 0), // permille
    unit(0, 0, -4, 34, 0, 0), // basis point
    unit(0, 0, 0, 34, 0, 0), // euclid
    unit(0, 0, -6, 34, 0, 0), // part per million
    unit(0, 0, -9, 34, 0, 0), // part per billion
    unit(0, 0, -12, 34, 0, 0), // part per trillion
    unit(0, 0, -15, 34, 0, 0), // part per quadrillion
    unit(0, 0, -8, 34, 0, 0), // part per hundred million
    unit(0, 0, -5, 34, 0, 0), // percent mille
    unit(282, 4, -3, 34, 0, 0), // karat
    unit(0, 0, 0, 40, 0, 0), // unit
    unit(0, 0, 0, 40, 0, 0), // cycle
    unit(0, 0, 0, 40, 0, 0), // beat
    unit(0, 0, 0, 40, 0, 0), // breath
    unit(0, 0, 0, 40, 0, 0), // event
    unit(0, 0, 0, 40, 0, 0), // particle
    unit(0, 0, 0, 40, 0, 0), // atom
    unit(0, 0, 0, 40, 0, 0), // molecule
    unit(0, 0, 0, 40, 0, 0), // photon
    unit(0, 0, 0, 40, 0, 0), // cell
    unit(0, 0, 0, 40, 0, 0), // copy
    unit(0, 0, 0, 40, 0, 0), // sample
    unit(0, 0, 0, 40, 0, 0), // pulse
    unit(0, 0, 0, 40, 0, 0), // frame
    unit(0, 0, 0, 40, 0, 0), // person
    unit(0, 0, 0, 34, 0, 0), // east
    unit(0, 0, 0, 34, 0, 2), // west
    unit(0, 0, 0, 169, 0, 0), // north
    unit(0, 0, 0, 169, 0, 2), // south
    unit(0, 0, -10, 0, 0, 0), // angstrom
    unit(426, 0, 9, 25, 0, 0), // curie
    unit(428, 0, -6, 172, 0, 0), // roentgen
    unit(0, 0, -2, 26, 0, 0), // radiation absorbed dose
    unit(0, 0, -2, 27, 0, 0), // rem
    unit(98, 4, -2, 41, 0, 0), // count per minute
    unit(0, 0, 0, 41, 0, 0), // count per second
    unit(170, 54, 2, 24, 0, 0), // footcandle
    unit(0, 0, 0, 24, 0, 0), // meter candle
    unit(351, 85, 1, 165, 0, 1), // footlambert
    unit(0, 0, 0, 165, 0, 0), // nit
    unit(0, 0, 0, 52, 0, 0), // diopter
    unit(0, 0, -28, 29, 0, 0), // barn
    unit(0, 0, -15, 0, 0, 0), // fermi
    unit(0, 0, 6, 25, 0, 0), // rutherford
    unit(430, 0, -21, 0, 0, 0), // x unit
    unit(7, 81, 0, 165, 0, 1), // apostilb
    unit(7, 81, -3, 165, 0, 1), // skot
    unit(7, 81, -7, 165, 0, 1), // bril
    unit(0, 0, 0, 173, 0, 0), // talbot
    unit(0, 0, 0, 6, 0, 0), // candlepower
    unit(432, 0, -3, 6, 0, 0), // international candle
    unit(434, 0, -3, 6, 0, 0), // hefnerkerze
    unit(0, 0, 0, 5, 0, 0), // einstein
    unit(7, 79, 9, 174, 0, 1), // rayleigh
    unit(0, 0, -21, 175, 0, 0), // townsend
    unit(280, 43, 14, 36, 0, 0), // amagat
    unit(119, 0, -13, 14, 0, 0), // faraday
    unit(436, 0, -1, 14, 0, 0), // chemical faraday
    unit(438, 0, -1, 14, 0, 0), // physical faraday
    unit(0, 0, -6, 176, 0, 0), // mired
    unit(76, 0, -19, 12, 0, 0), // bev
    unit(188, 0, -8, 29, 0, 0), // sabin
    unit(0, 0, 0, 29, 0, 0), // metric sabin
    unit(440, 0, 2, 2, 0, 0), // week
    unit(442, 0, 2, 2, 0, 0), // fortnight
    unit(444, 0, 3, 2, 0, 0), // year
    unit(446, 0, 3, 2, 0, 0), // month
    unit(444, 0, 4, 2, 0, 0), // decade
    unit(444, 0, 5, 2, 0, 0), // century
    unit(444, 0, 6, 2, 0, 0), // millennium
    unit(448, 0, 2, 2, 0, 0), // leap year
    unit(0, 0, -2, 2, 0, 0), // hundredth second
    unit(0, 0, -1, 2, 0, 0), // tenth second
    unit(70, 0, 2, 177, 0, 0), // person hour
    unit(72, 0, 2, 177, 0, 0), // person day
    unit(446, 0, 3, 177, 0, 0), // person month
    unit(444, 0, 3, 177, 0, 0), // person year
    unit(450, 0, 2, 2, 0, 0), // Julian year
    unit(452, 0, 0, 2, 0, 0), // Gregorian year
    unit(353, 0, -3, 2, 0, 0), // tropical year
    unit(355, 0, -7, 2, 0, 0), // sidereal year
    unit(454, 0, 2, 2, 0, 0), // Julian month
    unit(456, 0, 0, 2, 0, 0), // Gregorian month
    unit(458, 0, -3, 2, 0, 0), // synodic month
    unit(357, 0, -4, 2, 0, 0), // sidereal month
    unit(359, 0, -4, 2, 0, 0), // tropical month
    unit(460, 0, -4, 2, 0, 0), // sidereal day
    unit(361, 0, -7, 2, 0, 0), // sidereal hour
    unit(363, 4, -9, 2, 0, 0), // sidereal minute
    unit(365, 12, -11, 2, 0, 0), // sidereal second
    unit(462, 0, -3, 2, 0, 0), // Martian sol
    unit(0, 0, -8, 2, 0, 0), // shake
    unit(0, 0, -13, 2, 0, 0), // svedberg
    unit(0, 0, -2, 2, 0, 0), // jiffy
    unit(444, 0, 12, 2, 0, 0), // eon
    unit(0, 62, 1, 0, 0, 0), // shaku
    unit(0, 62, 0, 0, 0, 0), // japanese sun
    unit(140, 58, 1, 0, 0, 0), // japanese ken
    unit(464, 58, 2, 0, 0, 0), // japanese ri
    unit(108, 64, 2, 29, 0, 0), // tsubo
    unit(466, 66, -3, 30, 0, 0), // sho
    unit(466, 66, -4, 30, 0, 0), // japanese go
    unit(466, 66, -1, 30, 0, 0), // koku
    unit(174, 0, -2, 1, 0, 0), // kan
    unit(98, 0, -1, 1, 0, 0), // jin
    unit(98, 0, -2, 1, 0, 0), // liang
    unit(98, 0, -3, 1, 0, 0), // qian
    unit(0, 4, 0, 0, 0, 0), // chi
    unit(0, 4, -1, 0, 0, 0), // cun
    unit(0, 4, 1, 0, 0, 0), // zhang
    unit(98, 0, 2, 0, 0, 0), // chinese li
    unit(140, 4, 3, 29, 0, 0), // chinese mu
    unit(468, 4, -8, 1, 0, 0), // Hong Kong catty
    unit(146, 4, -10, 1, 0, 0), // Hong Kong tael
    unit(468, 4, -6, 1, 0, 0), // Hong Kong picul
    unit(470, 0, -10, 1, 0, 0), // tola
    unit(224, 0, -8, 1, 0, 0), // maund
    unit(284, 24, -2, 0, 0, 0), // ligne
    unit(174, 24, 0, 0, 0, 0), // Paris inch
    unit(150, 24, 2, 0, 0, 0), // Paris foot
    unit(36, 24, 3, 0, 0, 0), // toise
    unit(472, 24, 4, 0, 0, 0), // French arpent
    unit(474, 24, 4, 0, 0, 0), // arpent
    unit(476, 0, -4, 0, 0, 0), // arshin
    unit(478, 0, -4, 0, 0, 0), // sazhen
    unit(480, 0, -1, 0, 0, 0), // verst
    unit(482, 0, -7, 1, 0, 0), // pood
    unit(484, 0, -4, 0, 0, 0), // smoot
    unit(108, 64, 2, 29, 0, 0), // pyeong
];
