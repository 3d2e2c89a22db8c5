// @generated from units-data/definitions by units-data/generator. Do not edit.

/// The codes of ISO 4217 in alphabetical order, each followed by a space.
pub const CURRENCIES: &str = "\
    AED AFN ALL AMD ANG AOA ARS AUD AWG AZN BAM BBD BDT BGN BHD BIF BMD BND BOB BOV BRL BSD BTN BWP BYN BZD CAD CDF \
    CHE CHF CHW CLF CLP CNY COP COU CRC CUC CUP CVE CZK DJF DKK DOP DZD EGP ERN ETB EUR FJD FKP GBP GEL GHS GIP GMD \
    GNF GTQ GYD HKD HNL HRK HTG HUF IDR ILS INR IQD IRR ISK JMD JOD JPY KES KGS KHR KMF KPW KRW KWD KYD KZT LAK LBP \
    LKR LRD LSL LYD MAD MDL MGA MKD MMK MNT MOP MRU MUR MVR MWK MXN MXV MYR MZN NAD NGN NIO NOK NPR NZD OMR PAB PEN \
    PGK PHP PKR PLN PYG QAR RON RSD RUB RWF SAR SBD SCR SDG SEK SGD SHP SLE SLL SOS SRD SSP STN SVC SYP SZL THB TJS \
    TMT TND TOP TRY TTD TWD TZS UAH UGX USD USN UYI UYU UYW UZS VED VES VND VUV WST XAD XAF XAG XAU XBA XBB XBC XBD \
    XCD XCG XDR XOF XPD XPF XPT XSU XTS XUA XXX YER ZAR ZMW ZWG ZWL ";

/// The names of the goods that have a number in the Harmonized System.
pub static TRADED_NAMES: [&str; 118] = [
    "live cattle", "hogs", "sheep", "beef", "pork", "poultry", "fish", "salmon", "shrimp", "milk", "milk powder",
    "whey", "butter", "cheese", "eggs", "honey", "potatoes", "almonds", "bananas", "oranges", "apples", "coffee",
    "tea", "wheat", "rye", "barley", "oats", "corn", "rice", "rough rice", "sorghum", "flour", "soybeans", "peanuts",
    "rapeseed", "sunflower seed", "soybean oil", "olive oil", "palm oil", "sugar", "cocoa", "orange juice", "water",
    "beer", "wine", "ethanol", "soybean meal", "tobacco", "salt", "sulfur", "sand", "gravel", "cement", "iron ore",
    "bauxite", "coal", "lignite", "coke", "crude oil", "gasoline", "LNG", "propane", "butane", "natural gas",
    "electricity", "hydrogen", "nitrogen", "oxygen", "mercury", "CO2", "ammonia", "uranium", "ethylene", "methanol",
    "urea", "potash", "rubber", "lumber", "wood pulp", "silk", "wool", "cotton", "jute", "diamonds", "silver", "gold",
    "platinum", "palladium", "rhodium", "iron", "steel", "copper", "nickel", "aluminum", "lead", "zinc", "tin",
    "tungsten", "molybdenum", "magnesium", "cobalt", "titanium", "aluminium", "canola", "carbon dioxide", "CO₂",
    "crude", "maize", "petrol", "soybean", "sulphur", "egg", "apple", "orange", "banana", "potato", "diamond",
    "liquefied natural gas",
];

/// For each of those, the code of its spelling and the code that it stands for. Reading needs only these, and no text.
pub static TRADED_CODES: [(u32, u32); 118] = [
    (0x7d48e114, 0x4100), (0x40982280, 0x4180), (0x414498d1, 0x420a), (0x403318e0, 0x8080), (0x41184d80, 0x8180),
    (0x760860d1, 0x8380), (0x40755120, 0xc100), (0x79b3175e, 0xc10e), (0x7cbcc31f, 0xc311), (0x40e53580, 0x10080),
    (0x700e2a9d, 0x10100), (0x41849b40, 0x1020a), (0x6fbffedd, 0x1028a), (0x620c85ad, 0x10300), (0x40642280, 0x10380),
    (0x40983cda, 0x10480), (0x62dce217, 0x1c080), (0x707ca2c6, 0x2010c), (0x7512841d, 0x20180), (0x7311f84a, 0x2028a),
    (0x64375f25, 0x2040a), (0x6e2c7aa5, 0x24080), (0x41530800, 0x24100), (0x41849855, 0x28080), (0x413d1800, 0x28100),
    (0x753be794, 0x28180), (0x41015680, 0x28200), (0x40484de0, 0x28280), (0x413510c0, 0x28300), (0x6dfc546d, 0x2830a),
    (0x6e7dce44, 0x28380), (0x4076c2d3, 0x2c080), (0x7ea51940, 0x30080), (0x6998b55f, 0x30100), (0x600bae7e, 0x30280),
    (0x63d342a6, 0x30300), (0x64940102, 0x3c380), (0x71d682a9, 0x3c480), (0x6ea3fe0c, 0x3c580), (0x414b2053, 0x44080),
    (0x40481202, 0x48080), (0x77e95372, 0x5048b), (0x418154d3, 0x58080), (0x40331a60, 0x58180), (0x41853cc0, 0x58200),
    (0x7b9229e1, 0x58380), (0x7dc9a5ba, 0x5c200), (0x66fc8759, 0x60080), (0x414136a0, 0x64080), (0x65dbc2aa, 0x64180),
    (0x41413ca0, 0x64280), (0x72def4ff, 0x6488a), (0x619b5efd, 0x64b80), (0x6c399e56, 0x68080), (0x7320df49, 0x68300),
    (0x404809a0, 0x6c080), (0x7b0939ef, 0x6c100), (0x404830c0, 0x6c200), (0x6e43fc1d, 0x6c480), (0x7b089005, 0x6c50c),
    (0x40d7a000, 0x6c58b), (0x7f945838, 0x6c58c), (0x60aacb3c, 0x6c58d), (0x7b98926e, 0x6c595), (0x6c01165b, 0x6c800),
    (0x6ac56ed3, 0x7020a), (0x614c6dc2, 0x7021e), (0x692e48b4, 0x70228), (0x62457f8e, 0x702a8), (0x4d8ef480, 0x70595),
    (0x6532d579, 0x70700), (0x6ddeafbd, 0x7160a), (0x71cafba7, 0x74095), (0x6fd24aee, 0x7428b), (0x41699840, 0x7c10a),
    (0x66d718de, 0x7c214), (0x72ffac7a, 0xa0080), (0x751e7842, 0xb0380), (0x74dc98e7, 0xbc180), (0x41453580, 0xc8100),
    (0x418841a0, 0xcc080), (0x7c3c09a1, 0xd0080), (0x40bb54c0, 0xd4180), (0x65d77dbd, 0x11c100),
    (0x7554f925, 0x11c300), (0x408834a0, 0x11c400), (0x71dbdc34, 0x11c50b), (0x666d212b, 0x11c515),
    (0x61af8242, 0x11c51f), (0x40a9c1e0, 0x120080), (0x414a98cd, 0x120300), (0x7db2c850, 0x128180),
    (0x7bf84604, 0x12c100), (0x783024dc, 0x130080), (0x40d308a0, 0x138080), (0x41b53c80, 0x13c080),
    (0x41553c00, 0x140080), (0x61b2bdff, 0x144080), (0x671f5e51, 0x144100), (0x70e029eb, 0x144200),
    (0x7c6fc226, 0x144280), (0x7b9f8256, 0x144400), (0x60b691c5, 0x130080), (0x7a1cdcd0, 0x30280),
    (0x79460fd0, 0x70595), (0x6f76741a, 0x70595), (0x4049d8a6, 0x6c480), (0x40e12b66, 0x28280), (0x6e932785, 0x6c50c),
    (0x77b8a0b3, 0x30080), (0x7d97daec, 0x64180), (0x40642000, 0x10380), (0x4028c5a6, 0x2040a), (0x65b473e9, 0x2028a),
    (0x79889f56, 0x20180), (0x65d4a653, 0x1c080), (0x716f10a2, 0x11c100), (0x6ed156de, 0x6c58b),
];

/// The names that keep the code of their spelling.
pub static OTHER_NAMES: [&str; 182] = [
    "diesel", "heating oil", "jet fuel", "kerosene", "fuel oil", "naphtha", "biodiesel", "Brent crude", "WTI crude",
    "LPG", "methane", "helium", "lithium", "carbon", "CO2e", "NOx", "feeder cattle", "lean hogs", "pork bellies",
    "concrete", "dry air", "dry matter", "alcohol", "protein", "creatinine", "glucose", "hemoglobin", "tissue",
    "body weight", "RBC", "WBC", "KOH", "NaOH", "tablet", "capsule", "people", "passenger", "vehicle", "particles",
    "molecules", "photons", "events", "pixels", "requests", "packets", "frames", "samples", "AC", "DC", "ODS",
    "90% dry", "air dry", "alcohol by mass", "alcohol by volume", "CFC-11 equivalent", "choline chloride",
    "double time", "drained", "fissile isotope", "flight", "lactic dry matter", "lactose", "lubricating oil",
    "methylamine", "named substance", "overtime", "with inner packaging", "clinker", "limestone", "gypsum", "asphalt",
    "bitumen", "aggregate", "bricks", "glass", "paper", "cardboard", "plastic", "timber", "scrap", "pig iron",
    "crude steel", "stainless steel", "sponge iron", "alumina", "brass", "bronze", "silicon", "graphite", "manganese",
    "chromium", "biomass", "biogas", "biomethane", "bioethanol", "biofuel", "biochar", "syngas", "pellets",
    "wood chips", "firewood", "charcoal", "straw", "hard coal", "coking coal", "gasoil", "paraffin", "ethane",
    "propylene", "benzene", "olefins", "steam", "energy", "power", "waste", "wastewater", "chlorine", "argon",
    "caustic soda", "soda ash", "sulfuric acid", "nitric acid", "phosphate", "phosphorus", "potassium", "fertilizer",
    "CO2eq", "CO2-eq", "CO2-e", "CO2 equivalent", "PM10", "PM2.5", "NMVOC", "C3H8", "C4H10", "CH3OH", "CaCO3", "H2SO4",
    "Li2CO3", "U3O8", "NO3-N", "E10", "E85", "grain", "fodder", "silage", "manure", "starch", "molasses", "sugar beet",
    "sugar cane", "bread", "fruit", "vegetables", "tomatoes", "grapes", "cattle", "chicken", "live weight",
    "dry weight", "product", "feedstock", "material", "cargo", "freight", "capacity", "input", "output", "person",
    "employee", "customer", "patient", "household", "visit", "night", "piece", "container", "pallet", "parcel",
    "share", "token", "tokens",
];
