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
    486, 30, 0, 812, 444, 311, 4, 2302, 35, 177, 325, 116, 169, 1283, 6, 36, 4, 0, 12, 1125, 265,
]), keys: b"\
    \x43\x72\x00\x00\x48\x43\x46\x43\x4e\x4f\x00\x00\x48\x43\x4e\x00\x46\x00\x00\x00\x47\x65\x00\x00\
    \x65\x00\x00\x00\x54\x53\x00\x00\x77\x2f\x76\x00\xe2\x81\xb0\x00\x47\x61\x00\x00\x6e\x64\x00\x00\
    \x62\x79\x00\x00\x53\x62\x00\x00\x43\x75\x00\x00\x43\x6f\x00\x00\x43\x4f\x44\x00\x50\x64\x00\x00\
    \x54\x6c\x00\x00\x48\x67\x00\x00\x52\x6e\x00\x00\x42\x43\x00\x00\x44\x4f\x43\x00\x43\x64\x00\x00\
    \x50\x4d\x00\x00\x55\x53\x00\x00\x41\x75\x00\x00\x41\x6c\x00\x00\x54\x53\x53\x00\x52\x62\x00\x00\
    \x42\x72\x00\x00\x4d\x6e\x00\x00\x4f\x00\x00\x00\x55\x00\x00\x00\x56\x00\x00\x00\xc2\xb0\x00\x00\
    \x42\x00\x00\x00\x42\x4f\x44\x00\x43\x61\x00\x00\x54\x65\x00\x00\xc2\xba\x00\x00\x74\x68\x00\x00\
    \x4b\x00\x00\x00\x53\x69\x00\x00\x48\x00\x00\x00\x25\x00\x00\x00\x50\x62\x00\x00\x50\x75\x00\x00\
    \x61\x73\x00\x00\x46\x65\x00\x00\x4b\x4f\x48\x00\x4d\x67\x00\x00\x54\x4e\x00\x00\x48\x46\x43\x00\
    \x54\x68\x00\x00\x43\x6c\x00\x00\x53\x72\x00\x00\x53\x00\x00\x00\x41\x72\x00\x00\xcb\x9a\x00\x00\
    \x5a\x72\x00\x00\x42\x69\x00\x00\x42\x65\x00\x00\x41\x67\x00\x00\x4c\x69\x00\x00\x4f\x43\x00\x00\
    \x54\x69\x00\x00\x4d\x6f\x00\x00\x48\x32\x00\x00\x76\x2f\x77\x00\x48\x65\x00\x00\x42\x61\x00\x00\
    \x5a\x6e\x00\x00\x72\x64\x00\x00\x43\x46\x43\x00\x4e\x32\x00\x00\x4e\x4f\x78\x00\x64\x00\x00\x00\
    \x56\x4f\x43\x00\x43\x73\x00\x00\x43\x00\x00\x00\x53\x6e\x00\x00\x4e\x00\x00\x00\x41\x73\x00\x00\
    \x50\x74\x00\x00\x6b\x00\x00\x00\x4e\x65\x00\x00\x44\x4d\x00\x00\x4e\x69\x00\x00\x48\x46\x00\x00\
    \x43\x4f\x00\x00\x58\x65\x00\x00\x54\x4f\x43\x00\x4e\x61\x00\x00\x53\x4f\x78\x00\x53\x65\x00\x00\
    \x6d\x2f\x76\x00\x54\x50\x00\x00\x50\x00\x00\x00\x4b\x72\x00\x00\x73\x74\x00\x00\x52\x61\x00\x00\
    \x54\x44\x53\x00".as_chunks().0 }, long: Keys { pilots: Pilots(&[
    0,
]), keys: b"\
    \x4e\x4d\x56\x4f\x43\x00\x00\x00".as_chunks().0 }, words: PackedWords { slots: &[
    29, 30, 30, 30, 29, 29, 7202, 26, 24, 15, 29, 14, 22, 29, 29, 29, 30, 29, 29, 29, 29, 30, 30, 29, 30, 18, 29, 29,
    30, 29, 29, 29, 29, 29, 29, 15, 29, 30, 29, 29, 15, 3612, 29, 29, 29, 16, 29, 29, 33, 29, 30, 29, 30, 30, 29, 29,
    29, 29, 29, 15, 29, 29, 29, 29, 29, 30, 29, 29, 32, 25, 29, 29, 29, 14, 30, 31, 30, 10, 30, 29, 29, 29, 29, 29, 29,
    8, 29, 27, 29, 30, 30, 29, 30, 29, 30, 29, 24, 30, 29, 29, 14, 29, 30, 30,
], low_bits: 15, patterns: &[
    0x0,
] } }, names: NameTable { pilots: Pilots(&[
    15, 345, 59, 352, 1294, 121, 0, 1, 1034, 14, 19, 435, 69, 209, 30, 2, 0, 1951, 280, 221, 173, 6954, 0, 2, 2555,
    782, 1668,
]), text: "\
    drymattereighthsmolarhalvesseventhsnineteendcforce\
    poucemillionthelfreshmassdozenhalfseqninety\
    drymasstwodryweightbodyweightwetmassfiftypowerfourteen\
    fourbillionpressureelevenpiedprothirteendryair\
    elecsixthwtninecreatininefifthhundredthshalf\
    weightsecondquarterseightareaeqiveighthninths\
    equivhundredthmolthirtymillionfourthonedefinition\
    fiveeighteenwetweightvolumemillionthssixthssixcrore\
    torqueeqvseventeenanthewaterfourthsНА\
    xrmsnegativethousandfifteenequivalentthousandthsninth\
    bwtrillionthirdsвthirdthousandthpointminus\
    freshweightmassthreesevenvolнаНаhundred\
    seventyinftwelveinequeqstwentyzero\
    thrusttensixteenwwquarterfifthseightyliveweight\
    dwbodymassporasixteenthactenthseventh\
    sixtyfwsixteenthstnttenthsfortyparequivalents\
    lakhgas",
bounds: &[
    0, 9, 16, 21, 27, 35, 43, 45, 50, 55, 64, 66, 75, 80, 85, 87, 93, 100, 103, 112, 122, 129, 134, 139, 147, 151, 158,
    166, 172, 176, 179, 187, 193, 197, 202, 204, 208, 218, 223, 233, 237, 243, 249, 257, 262, 266, 270, 276, 282, 287,
    296, 299, 305, 312, 318, 321, 331, 335, 343, 352, 358, 368, 374, 377, 382, 388, 391, 400, 402, 405, 410, 417, 421,
    422, 425, 433, 441, 448, 458, 469, 474, 476, 484, 490, 492, 497, 507, 512, 517, 528, 532, 537, 542, 545, 549, 553,
    560, 567, 570, 576, 578, 581, 584, 590, 594, 600, 603, 610, 612, 619, 625, 631, 641, 643, 651, 654, 655, 664, 666,
    671, 678, 683, 685, 695, 698, 704, 709, 712, 723, 727, 730,
], words: PackedWords { slots: &[
    26, 1027, 2071, 3075, 4099, 5121, 2068, 2083, 2084, 6147, 2076, 7194, 8194, 3075, 2082, 9217, 26, 3073, 26, 10266,
    26, 11265, 2060, 12289, 10241, 13314, 2083, 14337, 2084, 2084, 15361, 26, 2076, 16387, 2071, 17409, 2074, 7171,
    18435, 3075, 2071, 3085, 10243, 1025, 2071, 2082, 1027, 17411, 2082, 18435, 2071, 19457, 6146, 10243, 20481, 2067,
    7169, 21505, 26, 2071, 6147, 16387, 16385, 22530, 2083, 2082, 23553, 2052, 2059, 2074, 10243, 2084, 2057, 2069,
    2054, 24578, 25601, 27171, 24579, 17411, 2074, 27650, 3, 2084, 3, 24579, 2053, 2054, 7194, 2071, 1, 4097, 2071,
    2084, 2084, 18434, 28673, 2055, 8193, 2065, 2082, 2082, 29697, 2049, 2083, 30721, 31745, 2074, 10243, 7171, 32769,
    10266, 2074, 10266, 2084, 2052, 31747, 2068, 30723, 4099, 33793, 2074, 31747, 2083, 30723, 34817, 2084, 2082,
    35842, 2076,
], low_bits: 10, patterns: &[
    0x30000, 0x80000, 0x0, 0x20000, 0x70000, 0x130000, 0x4640000, 0x50000, 0xc0000, 0x5a0000, 0x40000, 0x320000,
    0xe0000, 0x7640000, 0xb0000, 0xd0000, 0x60000, 0x90000, 0x640000, 0x1e0000, 0x10000, 0x120000, 0x5640000, 0x110000,
    0x1640000, 0xf0000, 0x2000, 0xa640000, 0x460000, 0x140000, 0xa0000, 0x100000, 0x500000, 0x3c0000, 0x280000,
    0x3640000,
] } } };

pub static ROLES_WITH_LANGUAGES: RoleTable = RoleTable { symbols: SymbolTable { short: Keys { pilots: Pilots(&[
    7,
]), keys: b"\
    \x57\x42\x43\x00\x52\x42\x43\x00\x50\x4d\x4e\x00\x48\x62\x00\x00".as_chunks().0 }, long: Keys { pilots: Pilots(&[
    0,
]), keys: b"\
    ".as_chunks().0 }, words: PackedWords { slots: &[
    9511, 9511, 39, 37,
], low_bits: 15, patterns: &[
    0x0,
] } }, names: NameTable { pilots: Pilots(&[
    3, 348, 703, 22, 0, 152, 1, 558, 91, 93, 17, 65, 22, 70, 437, 40, 249, 7, 1030, 736, 100, 918, 283, 10447, 125, 52,
    4, 1217, 48, 4351, 8, 2, 50, 6, 6978, 305, 3520, 12, 30, 4, 630, 0, 1134, 89, 183, 730, 3, 1221, 99, 10,
]), text: "\
    clusterdustpillmealsteelgroovenodecall\
    colonyuserbagseatconnectionordervialjob\
    hourlybacterialessflourmutationmoduleprotonmachine\
    chlaelectronflakefeatureentryscanslicepanel\
    winericecbdcarbonsaturationmrddomainworker\
    pulptrackworddefecttreesitechargebook\
    requestdropletmetalchildrenspottissuetaskbox\
    poreboardsugarannuallyrepeatwheatholedrip\
    stoolplatechannelcornalbuminwaferhydrogenemployee\
    dwellingfailurecontainerfatparcelnucleusnitrogencoke\
    dailyiondonorlogovergoldroommio\
    palletfloweroilplantsedimentspincoalmilk\
    feedstockhousestrikeoxygenvisitortransactionstarchlabel\
    ironmeatcasewelllinefaultquarterlysqr\
    blncrystalseruminsectbubbledevicesteamore\
    larvapageclinkernucleierrorslagiterationcard\
    normaldislocationplasmapeakcharacterlarvaecowinto\
    shotdecaystudentchlannualfringecementthread\
    objectmethanetriploopincidentoperationbloodnightly\
    neutronflashproteinrecoverysolutionashsymbollime\
    sqdtubehomepackagedetectionproductcoreexp\
    activitykerosenetilefishtoothvisitbottleinhibition\
    mlncarbasalsessionrackfeedyieldstem\
    everybirdimagecustomerplatelethitdocumentleaves\
    maltairlamplipidslidebinbiomassfuel\
    monthlyalarmcubtotalquerycrudeglucosebuilding\
    urineroundseedscrapsquanimaltruckdiesel\
    sheettokenstitchwoodbodyticketchildheat\
    bedclicksolidskeyfoodfruitsaltguest\
    fileplusleafsoilweeklycarrierwasteblock\
    beerbulletyearlyeggspikepatientsandteeth\
    vacuum",
bounds: &[
    0, 7, 11, 15, 19, 24, 30, 34, 38, 44, 48, 51, 55, 65, 70, 74, 77, 83, 91, 95, 100, 108, 114, 120, 127, 131, 139,
    144, 151, 156, 160, 165, 170, 174, 178, 181, 187, 197, 200, 206, 212, 216, 221, 225, 231, 235, 239, 245, 249, 256,
    263, 268, 276, 280, 286, 290, 293, 297, 302, 307, 315, 321, 326, 330, 334, 339, 344, 351, 355, 362, 367, 375, 383,
    391, 398, 407, 410, 416, 423, 431, 435, 440, 443, 448, 451, 455, 459, 463, 466, 472, 478, 481, 486, 494, 498, 502,
    506, 515, 520, 526, 532, 539, 550, 556, 561, 565, 569, 573, 577, 581, 586, 595, 598, 601, 608, 613, 619, 625, 631,
    636, 639, 644, 648, 655, 661, 666, 670, 679, 683, 689, 700, 706, 710, 719, 725, 728, 732, 736, 741, 748, 751, 757,
    763, 769, 775, 781, 788, 792, 796, 804, 813, 818, 825, 832, 837, 844, 852, 860, 863, 869, 873, 876, 880, 884, 891,
    900, 907, 911, 914, 922, 930, 934, 938, 943, 948, 954, 964, 967, 970, 975, 982, 986, 990, 995, 999, 1004, 1008,
    1013, 1021, 1029, 1032, 1040, 1046, 1050, 1053, 1057, 1062, 1067, 1070, 1077, 1081, 1088, 1093, 1096, 1101, 1106,
    1111, 1118, 1126, 1131, 1136, 1140, 1145, 1148, 1154, 1159, 1165, 1170, 1175, 1181, 1185, 1189, 1195, 1200, 1204,
    1207, 1212, 1218, 1221, 1225, 1230, 1234, 1239, 1243, 1247, 1251, 1255, 1261, 1268, 1273, 1278, 1282, 1288, 1294,
    1297, 1302, 1309, 1313, 1318, 1324,
], words: PackedWords { slots: &[
    39, 37, 39, 39, 37, 39, 39, 39, 39, 39, 39, 39, 39, 39, 39, 39, 38, 39, 38, 37, 39, 39, 39, 39, 37, 39, 39, 39, 39,
    39, 39, 39, 37, 37, 38, 37, 37, 38, 39, 39, 37, 39, 39, 39, 39, 39, 39, 39, 39, 39, 37, 39, 39, 37, 39, 39, 39, 39,
    37, 38, 39, 37, 39, 39, 37, 39, 39, 37, 37, 39, 37, 39, 39, 39, 39, 37, 39, 39, 37, 37, 38, 39, 39, 38, 38, 37, 39,
    38, 39, 39, 37, 39, 37, 39, 37, 37, 37, 39, 39, 37, 39, 39, 37, 39, 37, 37, 39, 39, 39, 39, 38, 38, 38, 39, 37, 39,
    39, 39, 37, 37, 39, 39, 37, 39, 39, 37, 39, 39, 37, 39, 37, 39, 39, 39, 39, 38, 39, 39, 39, 37, 38, 39, 37, 39, 39,
    37, 39, 39, 39, 39, 37, 38, 39, 39, 37, 37, 37, 37, 39, 37, 38, 39, 39, 39, 39, 37, 39, 38, 37, 37, 39, 9511, 39,
    39, 39, 37, 38, 39, 37, 39, 39, 37, 37, 39, 38, 39, 39, 39, 39, 39, 39, 39, 37, 37, 39, 37, 39, 39, 37, 37, 38, 39,
    38, 37, 39, 37, 37, 39, 37, 39, 9511, 37, 38, 39, 39, 37, 39, 39, 39, 37, 37, 39, 39, 37, 39, 39, 37, 39, 37, 39,
    37, 39, 39, 38, 37, 37, 38, 39, 37, 39, 37, 39, 38, 39, 39, 39, 37, 39, 38,
], low_bits: 15, patterns: &[
    0x0,
] } } };

/// The irregular plurals of the names of units, with their singulars.
pub static IRREGULAR_PLURALS: &[(&str, &str)] = &[
    ("acrefeet", "acrefoot"), ("boardfeet", "boardfoot"), ("feet", "foot"), ("halves", "half"),
    ("millennia", "millennium"), ("pence", "penny"), ("people", "person"), ("quanta", "quantum"), ("radii", "radius"),
];
