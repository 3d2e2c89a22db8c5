// @generated from units-data/definitions by units-data/generator. Do not edit.

use crate::tables::grammar::{Kinds, RoleTable, Units};
use crate::tables::vocabulary::Role;
use crate::tables::vocabulary::hash::{Keys, NameTable, PackedWords, Pilots, SymbolTable};

pub const SMALL_NUMBER: Role = Role(1);
pub const MULTIPLE: Role = Role(2);
pub const PART: Role = Role(3);
pub const ARTICLE: Role = Role(4);
pub const DECIMAL_POINT: Role = Role(5);
pub const MINUS: Role = Role(6);
pub const INFINITY: Role = Role(7);
pub const THOUSAND: Role = Role(8);
pub const TIMES: Role = Role(9);
pub const FORTRAN_EXPONENT: Role = Role(10);
pub const THE: Role = Role(11);
pub const POWER: Role = Role(12);
pub const ORDINAL: Role = Role(13);
pub const ORDINAL_ENDING: Role = Role(14);
pub const ANGLE_SIGN: Role = Role(15);
pub const PERCENT_SIGN: Role = Role(16);
pub const INTO: Role = Role(17);
pub const INITIALS: Role = Role(18);
pub const FILLER: Role = Role(19);
pub const SUPPLY: Role = Role(20);
pub const AVERAGE: Role = Role(21);
pub const BY: Role = Role(22);
pub const SHARE_OF: Role = Role(23);
pub const MASS_PER_VOLUME: Role = Role(24);
pub const VOLUME_PER_MASS: Role = Role(25);
pub const BASIS: Role = Role(26);
pub const BASIS_OR_UNIT: Role = Role(27);
pub const CARRIER: Role = Role(28);
pub const ELEMENT: Role = Role(29);
pub const ABBREVIATION: Role = Role(30);
pub const GAS: Role = Role(31);
pub const FUEL_GAS: Role = Role(32);
pub const AS: Role = Role(33);
pub const EQUIVALENT: Role = Role(34);
pub const OTHER_KIND: Role = Role(35);
pub const FOREIGN: Role = Role(36);
pub const MEASURED: Role = Role(37);
pub const RESIZING: Role = Role(38);
pub const COUNTED: Role = Role(39);
pub const LENGTH: Kinds = Kinds(&[
    0x1,
]);
pub const MASS: Kinds = Kinds(&[
    0x100,
]);
pub const TIME: Kinds = Kinds(&[
    0x10,
]);
pub const VOLUME: Kinds = Kinds(&[
    0x3,
]);
pub const COUNT: Kinds = Kinds(&[
    0x4000000,
]);
pub const MONEY: Kinds = Kinds(&[
    0x1000000,
]);
pub const AMOUNTS: Kinds = Kinds(&[
    0x100, 0x3, 0x80000,
]);
pub const ENERGIES: Kinds = Kinds(&[
    0x1e2, 0x1d2,
]);
pub const POWERS: Kinds = Kinds(&[
    0x1d2,
]);
pub const MEASURES: Kinds = Kinds(&[
    0x2, 0x800f0, 0x4000000,
]);
pub const NOT_BEFORE_SUBSTANCE: Kinds = Kinds(&[
    0x1, 0xf1, 0x39e0, 0x1e1,
]);
pub const LOADS: Kinds = Kinds(&[
    0x100, 0x1e1,
]);
pub const HIGH_POWERS: Kinds = Kinds(&[
    0x1, 0x10, 0x10000, 0x100,
]);
pub const RATINGS: Kinds = Kinds(&[
    0xf0, 0x2000f0, 0x40000f0, 0x1ef, 0x1d2,
]);
pub const SIDES: Kinds = Kinds(&[
    0x0, 0x1, 0x2, 0x400000f, 0x800, 0x39d2,
]);
pub const SECTION_LENGTHS: Units = Units(&[
    (0.001, 0x1), (0.01, 0x1), (0.0254, 0x1),
]);
pub const BEFORE_DASH: Units = Units(&[
    (0.3048, 0x1), (0.3048006096012192, 0x1), (0.0002908882086657216, 0x200000),
]);
pub const SECOND: Units = Units(&[
    (1.0, 0x10),
]);
pub const PERCENT: Units = Units(&[
    (0.01, 0x0),
]);

pub static ROLES: RoleTable = RoleTable { symbols: SymbolTable { short: Keys { pilots: Pilots(&[
    306, 106, 8, 0, 19, 103, 414, 38, 1, 283, 32, 13, 43, 6, 143, 14, 28, 12, 117, 33, 27, 7, 396, 976, 265, 0,
]), keys: b"\
    \x4e\x65\x00\x00\x53\x65\x00\x00\x53\x72\x00\x00\x41\x75\x00\x00\x43\x61\x00\x00\x47\x61\x00\x00\
    \x4d\x6f\x00\x00\xcb\x9a\x00\x00\x55\x00\x00\x00\x48\x43\x46\x43\x43\x4f\x00\x00\x4b\x00\x00\x00\
    \x44\x4d\x00\x00\x65\x00\x00\x00\x55\x53\x00\x00\x54\x65\x00\x00\x52\x6e\x00\x00\x43\x4f\x44\x00\
    \x4e\x32\x00\x00\xc2\xba\x00\x00\x56\x00\x00\x00\x6e\x64\x00\x00\x5a\x6e\x00\x00\x42\x43\x00\x00\
    \x50\x4d\x00\x00\x54\x53\x00\x00\x4d\x67\x00\x00\x53\x69\x00\x00\x4f\x00\x00\x00\x48\x32\x00\x00\
    \x42\x65\x00\x00\x73\x74\x00\x00\x43\x75\x00\x00\x4b\x72\x00\x00\x43\x6f\x00\x00\x42\x69\x00\x00\
    \x48\x46\x00\x00\x50\x00\x00\x00\x43\x72\x00\x00\x4e\x61\x00\x00\x41\x6c\x00\x00\x52\x62\x00\x00\
    \x44\x4f\x43\x00\x43\x6c\x00\x00\x25\x00\x00\x00\x77\x2f\x76\x00\x62\x79\x00\x00\x64\x00\x00\x00\
    \x4f\x43\x00\x00\x43\x73\x00\x00\x41\x72\x00\x00\x76\x2f\x77\x00\x42\x61\x00\x00\xe2\x81\xb0\x00\
    \x58\x65\x00\x00\x54\x69\x00\x00\x4d\x6e\x00\x00\x54\x4f\x43\x00\x53\x4f\x78\x00\x5a\x72\x00\x00\
    \x4e\x4f\x00\x00\x4c\x69\x00\x00\x47\x65\x00\x00\x41\x73\x00\x00\x42\x00\x00\x00\x48\x46\x43\x00\
    \x46\x00\x00\x00\x43\x46\x43\x00\x4e\x00\x00\x00\x54\x68\x00\x00\x46\x65\x00\x00\x61\x73\x00\x00\
    \x50\x74\x00\x00\x72\x64\x00\x00\x43\x64\x00\x00\x48\x65\x00\x00\x53\x00\x00\x00\x50\x64\x00\x00\
    \x56\x4f\x43\x00\x42\x4f\x44\x00\x53\x62\x00\x00\x53\x6e\x00\x00\x43\x00\x00\x00\x50\x75\x00\x00\
    \x54\x50\x00\x00\x6b\x00\x00\x00\x74\x68\x00\x00\x42\x72\x00\x00\x4e\x69\x00\x00\x4b\x4f\x48\x00\
    \x4e\x4f\x78\x00\x48\x00\x00\x00\x54\x6c\x00\x00\x41\x67\x00\x00\xc2\xb0\x00\x00\x6d\x2f\x76\x00\
    \x48\x67\x00\x00\x54\x53\x53\x00\x54\x4e\x00\x00\x50\x62\x00\x00\x52\x61\x00\x00\x48\x43\x4e\x00\
    \x54\x44\x53\x00".as_chunks().0 }, long: Keys { pilots: Pilots(&[
    0,
]), keys: b"\
    \x4e\x4d\x56\x4f\x43\x00\x00\x00".as_chunks().0 }, words: &[
    0x1d, 0x1d, 0x1d, 0x1d, 0x1d, 0x1d, 0x1d, 0xf, 0x1d, 0x1e, 0x1e, 0x1d, 0x1b, 0x1c22, 0x12, 0x1d, 0x1d, 0x1e, 0x1f,
    0xf, 0x1d, 0xe, 0x1d, 0x1e, 0x1e, 0x1a, 0x1d, 0x1d, 0x1d, 0x20, 0x1d, 0xe, 0x1d, 0x1d, 0x1d, 0x1d, 0x1e, 0x1d,
    0x1d, 0x1d, 0x1d, 0x1d, 0x1e, 0x1d, 0x10, 0x18, 0x16, 0xa, 0x1e, 0x1d, 0x1d, 0x19, 0x1d, 0xf, 0x1d, 0x1d, 0x1d,
    0x1e, 0x1e, 0x1d, 0x1e, 0x1d, 0x1d, 0x1d, 0x1d, 0x1e, 0x1d, 0x1e, 0x1d, 0x1d, 0x1d, 0x21, 0x1d, 0xe, 0x1d, 0x1d,
    0x1d, 0x1d, 0x1e, 0x1e, 0x1d, 0x1d, 0x1d, 0x1d, 0x1e, 0x8, 0xe1c, 0x1d, 0x1d, 0x1e, 0x1e, 0x1d, 0x1d, 0x1d, 0xf,
    0x18, 0x1d, 0x1e, 0x1e, 0x1d, 0x1d, 0x1e, 0x1e, 0x1e,
] }, names: NameTable { pilots: Pilots(&[
    10, 63, 111, 2, 84, 5, 0, 143, 3, 39, 507, 1, 25, 77, 12, 19, 101, 21, 86, 0, 0, 1, 20, 9, 7, 485, 873, 4, 2, 1366,
    576, 10, 165,
]), text: "\
    croreparacdctwowetmassnegativeeqs\
    poucehalfsnineteendryairdryweighteighthsinninth\
    quartertorquehundredthsbodymassfortytrillionfifteenmillionth\
    twelvemillionsixteenthvolumeseventyelevenmassx\
    equivalentdwseventeeneightycreatininegasannine\
    threesixthtnthundredНаwaterwwninths\
    elpowereqvsixteenthsinfeighthmolarbodyweight\
    sixrmswetweightsixthsmillionthseightvolweight\
    eighteenthirdpointsevententhsfifthtenthirty\
    drymatterthousandfreshmassareathousandthspiedfourpor\
    fwнаlakheqivbwthousandthequthirds\
    eqseventhfourthsdozenНАfiftyelecsevenths\
    вhalfquartershundredthequivdrymasswtone\
    zerohalvessixteentwentyforceaninetysecond\
    molfifthsthirteenbillionliveweightthrustequivalentstenth\
    minusprosixtyfivedefinitionpressurefreshweightfourteen\
    fourththe",
bounds: &[
    0, 5, 8, 10, 12, 15, 22, 30, 33, 38, 43, 51, 57, 66, 73, 75, 80, 87, 93, 103, 111, 116, 124, 131, 140, 146, 153,
    162, 168, 175, 181, 185, 186, 196, 198, 207, 213, 223, 226, 228, 232, 237, 242, 245, 252, 256, 261, 263, 269, 271,
    276, 279, 289, 292, 298, 303, 313, 316, 319, 328, 334, 344, 349, 352, 358, 366, 371, 376, 381, 387, 392, 395, 401,
    410, 418, 427, 431, 442, 446, 450, 453, 455, 459, 463, 467, 469, 479, 482, 488, 490, 497, 504, 509, 513, 518, 522,
    530, 532, 536, 544, 553, 558, 565, 567, 570, 574, 580, 587, 593, 598, 599, 605, 611, 614, 620, 628, 635, 645, 651,
    662, 667, 672, 675, 680, 684, 694, 702, 713, 721, 727, 730,
], words: PackedWords { slots: &[
    2, 1060, 1044, 1044, 2049, 3098, 1030, 1058, 1060, 2051, 4097, 3098, 3098, 5123, 1041, 6147, 7171, 1059, 8195,
    7194, 9217, 10242, 11265, 12291, 13313, 12290, 14339, 1047, 15361, 16385, 1047, 1033, 17955, 1050, 18433, 19457,
    1050, 1052, 1028, 6145, 3073, 20483, 1059, 8194, 1060, 1050, 1050, 6147, 1052, 1036, 1058, 14339, 1031, 5123, 1047,
    7194, 20481, 1045, 3098, 20483, 12291, 5121, 1047, 1047, 21505, 3075, 1029, 22529, 23555, 24579, 23553, 25601,
    3098, 26626, 24602, 1047, 26627, 1060, 7169, 1060, 1050, 1060, 27650, 1058, 1050, 26627, 1058, 3075, 1058, 22531,
    7171, 13314, 1060, 28673, 1052, 22531, 1060, 2051, 7171, 8195, 1058, 3098, 1047, 29697, 1025, 2051, 14337, 30721,
    1059, 1028, 31745, 2061, 1047, 24579, 32769, 33794, 7194, 1059, 1058, 23555, 1030, 1060, 34817, 24577, 1043, 1059,
    24602, 35841, 7171, 1035,
], low_bits: 10, patterns: &[
    0x5640000, 0x0, 0x20000, 0x30000, 0x130000, 0x80000, 0x90000, 0x40000, 0x640000, 0x280000, 0xa640000, 0xf0000,
    0x4640000, 0xc0000, 0x100000, 0x460000, 0xb0000, 0x2000, 0x110000, 0x500000, 0x60000, 0x120000, 0x70000, 0xa0000,
    0x50000, 0x1e0000, 0x1640000, 0x3640000, 0x320000, 0x10000, 0x140000, 0x5a0000, 0xd0000, 0x7640000, 0x3c0000,
    0xe0000,
] } } };

pub static ROLES_WITH_LANGUAGES: RoleTable = RoleTable { symbols: SymbolTable { short: Keys { pilots: Pilots(&[
    0, 5,
]), keys: b"\
    \x52\x42\x43\x00\x57\x42\x43\x00\x48\x62\x00\x00\x50\x4d\x4e\x00".as_chunks().0 }, long: Keys { pilots: Pilots(&[
    0,
]), keys: b"\
    ".as_chunks().0 }, words: &[
    0x2527, 0x2527, 0x25, 0x27,
] }, names: NameTable { pilots: Pilots(&[
    17, 0, 53, 104, 2, 0, 14, 12, 23, 232, 6, 29, 17, 11, 233, 74, 13, 32, 124, 10, 8, 67, 47, 99, 74, 5, 6, 92, 30,
    909, 127, 12, 1, 38, 72, 205, 69, 2, 63, 0, 1282, 33, 0, 262, 2397, 88, 63, 2, 113, 6, 753, 1, 1, 353, 1, 42, 13,
    37, 1, 390, 140, 4, 103,
]), text: "\
    plateletflowerbulletprotonsolidsscrapeverycall\
    palletoperationmonthlyclinkercoaltruckhitworker\
    mlngroovewafernucleicbdbodybacteriaash\
    milkproducttransactionnucleussteamguestcokepeak\
    moduleegglimeweeklyhousecementspotfault\
    pulplogclickiterationflashmethanemutationalbumin\
    boardstarchholeflakemeatincidentcubyield\
    defectscanleafelectronmaltbookairnitrogen\
    employeedevicetokenneutrontreejobbinblock\
    squdripsoilplantcontainerdonorpackagebird\
    porefailuresqrrepeatlabelintocowticket\
    characterwastechildwellsanddailysiteactivity\
    fruitcarrierstrikepatientthreadurineshotplus\
    irontotalclustermiosteelnightlyexphourly\
    teethfoodbiomassroundmetalspikefeedstockyearly\
    roomsessionstoollarvaquerysliceinsectuser\
    proteinvialdecaysaturationstitchlarvaechlanode\
    loopalarmfishtaskfuelheatsolutionmeal\
    panelslagbasaltripquarterlyflourcarbonstudent\
    oxygencardspinrecoveryfeatureglucosedomainkey\
    documentrequestcaseseatcornseedannualoil\
    dwellingchargeoresqddustboxparcelchannel\
    hydrogenfatgoldchlrackfileserumdislocation\
    lipidvisitorvacuumoverorderwoodimagediesel\
    childrentoothcolonyobjectslidevisitcoreanimal\
    winemachinesalttubeentrycrudesugartissue\
    symbolleavesplasmadetectionfeedricelampbottle\
    plateannuallystemcrystalinhibitionwheatcustomertrack\
    buildingblnbloodbednormaltilepillbubble\
    bagsheetlesswordionhomemrdline\
    beerconnectionerrorfringedropletcarpagesediment\
    kerosene",
bounds: &[
    0, 8, 14, 20, 26, 32, 37, 42, 46, 52, 61, 68, 75, 79, 84, 87, 93, 96, 102, 107, 113, 116, 120, 128, 131, 135, 142,
    153, 160, 165, 170, 174, 178, 184, 187, 191, 197, 202, 208, 212, 217, 221, 224, 229, 238, 243, 250, 258, 265, 270,
    276, 280, 285, 289, 297, 300, 305, 311, 315, 319, 327, 331, 335, 338, 346, 354, 360, 365, 372, 376, 379, 382, 387,
    390, 394, 398, 403, 412, 417, 424, 428, 432, 439, 442, 448, 453, 457, 460, 466, 475, 480, 485, 489, 493, 498, 502,
    510, 515, 522, 528, 535, 541, 546, 550, 554, 558, 563, 570, 573, 578, 585, 588, 594, 599, 603, 610, 615, 620, 625,
    634, 640, 644, 651, 656, 661, 666, 671, 677, 681, 688, 692, 697, 707, 713, 719, 723, 727, 731, 736, 740, 744, 748,
    752, 760, 764, 769, 773, 778, 782, 791, 796, 802, 809, 815, 819, 823, 831, 838, 845, 851, 854, 862, 869, 873, 877,
    881, 885, 891, 894, 902, 908, 911, 914, 918, 921, 927, 934, 942, 945, 949, 952, 956, 960, 965, 976, 981, 988, 994,
    998, 1003, 1007, 1012, 1018, 1026, 1031, 1037, 1043, 1048, 1053, 1057, 1063, 1067, 1074, 1078, 1082, 1087, 1092,
    1097, 1103, 1109, 1115, 1121, 1130, 1134, 1138, 1142, 1148, 1153, 1161, 1165, 1172, 1182, 1187, 1195, 1200, 1208,
    1211, 1216, 1219, 1225, 1229, 1233, 1239, 1242, 1247, 1251, 1255, 1258, 1262, 1265, 1269, 1273, 1283, 1288, 1294,
    1301, 1304, 1308, 1316, 1324,
], words: PackedWords { slots: &[
    39, 39, 39, 39, 37, 37, 38, 39, 39, 39, 38, 37, 37, 39, 39, 39, 38, 39, 39, 39, 38, 37, 39, 37, 37, 37, 39, 39, 37,
    39, 37, 39, 39, 39, 37, 38, 39, 37, 39, 39, 37, 38, 39, 39, 39, 37, 39, 37, 39, 37, 39, 39, 37, 39, 38, 37, 39, 39,
    37, 39, 37, 39, 37, 37, 39, 39, 39, 39, 39, 39, 39, 39, 38, 39, 37, 39, 39, 39, 39, 39, 39, 39, 38, 39, 39, 38, 39,
    39, 39, 37, 39, 39, 37, 38, 39, 37, 39, 39, 39, 39, 39, 37, 39, 38, 37, 37, 39, 38, 37, 38, 38, 38, 39, 37, 37, 39,
    37, 39, 37, 38, 39, 39, 37, 39, 39, 39, 39, 39, 37, 39, 39, 37, 39, 39, 37, 39, 39, 39, 9511, 39, 37, 37, 37, 39,
    39, 37, 37, 39, 38, 37, 37, 39, 37, 39, 39, 37, 39, 37, 39, 39, 39, 39, 39, 39, 37, 9511, 38, 37, 39, 39, 37, 38,
    37, 39, 39, 39, 37, 37, 37, 37, 39, 39, 37, 39, 37, 39, 38, 38, 39, 37, 39, 37, 39, 39, 39, 39, 39, 39, 39, 39, 37,
    39, 37, 39, 39, 37, 37, 37, 39, 39, 37, 39, 37, 37, 39, 39, 39, 38, 39, 39, 37, 37, 39, 39, 39, 38, 37, 39, 37, 39,
    39, 39, 39, 39, 38, 39, 39, 39, 38, 39, 37, 39, 39, 39, 39, 39, 39, 37, 37,
], low_bits: 15, patterns: &[
    0x0,
] } } };

/// The irregular plurals of the names of units, with their singulars.
pub static IRREGULAR_PLURALS: &[(&str, &str)] = &[
    ("acrefeet", "acrefoot"), ("boardfeet", "boardfoot"), ("feet", "foot"), ("halves", "half"),
    ("millennia", "millennium"), ("pence", "penny"), ("people", "person"), ("quanta", "quantum"), ("radii", "radius"),
];
