//! No row is lost and none is invented: a file gives the right table, or an error with its line.

use std::io::{self, Read};

use units::sheet::{Options, Reader, Totals};
use units::{DecimalMark, quantity};

use crate::{error, rows, rows_with, table};

type Part = (String, quantity!("g"));

fn parts(expected: &[(&str, f64)]) -> Vec<Part> {
    expected.iter().map(|&(name, grams)| (name.into(), quantity!(grams "g"))).collect()
}

#[test]
fn a_file_as_people_save_it_reads_like_a_clean_one() {
    let sheets = [
        "Part,Mass (g)\nBolt,1200.5\nNut,4",
        "\u{feff}Part;Mass [kg]\r\nBolt;1,2005\r\nNut;0,004\r\n;\r\n",
        "sep=|\nPart|Mass / g\nBolt|1,200.5\nNut|4\n",
        "Part\tmass_g\t\nBolt\t1 200.5\t\nNut\t4\t\n\u{1a}",
        "Part   Mass (g)\n----   --------\nBolt     1200.5\nNut           4\n",
        "\"Part\", \"Mass\n(g)\"\n\"Bolt\", \"1,200.5\"\n\"Nut\", \"4\"\n",
        "Stock list (2024),\nTaken by,Ann\nShelves,3\n,\nPart,Mass\n,[g]\nBolt,1200.5\n\nNut,4\n\nSource: the store\n",
        "# Stock list, second count\n# Part,Mass (g)\nBolt,1200.5\n# Washer,1\nNut,4\n",
        "```\nPart,Mass (g)\nBolt,1200.5\nNut,4\n```\n",
        ",Part,Mass (g),\n,Bolt,1200.5,\n,Nut,4,\n",
        "Part,Mass (g)\nBolt,1200.5,\nNut,4,\n",
        "Part,Mass (g)\nBolt,1200.5\nPart,Mass (g)\nNut,4\n",
        "Part,Mass (g)\nBolt,1200.5 g\nNut,4g\n",
    ];
    for sheet in sheets {
        assert_eq!(
            rows(sheet),
            parts(&[("Bolt", 1200.5), ("Nut", 4.0)]).into_iter().map(Ok).collect::<Vec<_>>(),
            "{sheet}"
        );
    }
}

#[test]
fn the_encoding_is_found_or_asked_for() {
    let text = "Part,Mass (µg)\nZähler,4000000\n";
    let expected = parts(&[("Zähler", 4.0)]);
    assert_eq!(table::<Part>(Vec::from_iter(text.encode_utf16().flat_map(u16::to_be_bytes))), expected);
    assert_eq!(table::<Part>(Vec::from_iter(text.chars().map(|letter| letter as u8))), expected);

    let cyrillic = b"Part,Mass (g)\n\xe1\xee\xeb\xf2,4\n";
    assert!(error::<Part>(cyrillic).contains("with_encoding"));
    assert_eq!(
        rows_with(&Options::new().with_encoding("windows-1251"), cyrillic),
        [Ok(parts(&[("болт", 4.0)]).remove(0))]
    );
    assert!(error::<Part>(b"PK\x03\x04\x14\0\0\0\x08\0\xb1\xc2xl/workbook.xml").contains("not text"));
}

#[test]
fn a_cell_keeps_its_text() {
    let sheet = "Part,Mass (g)\n\"\"\"a\"\" and \"\"b\"\"\",1\n\"# 10 screw\",2\n#8 screw,3\n\"Big\" nut,4\n\"two\nlines\",5\n2\" pipe,6\npear (ripe),7";
    let names = ["\"a\" and \"b\"", "# 10 screw", "#8 screw", "\"Big\" nut", "two\nlines", "2\" pipe", "pear (ripe)"];
    assert_eq!(table::<Part>(sheet), parts(&Vec::from_iter(names.into_iter().zip((1..).map(f64::from)))));
}

#[test]
fn a_row_without_numbers_is_not_a_header() {
    let sheet = "Fruit,Count\npear (ripe),NA\napple,3\nplum (raw),\nfig,5\n";
    let counts: Vec<Option<u8>> = table::<(String, _)>(sheet).into_iter().map(|(_, count)| count).collect();
    assert_eq!(counts, [None, Some(3), None, Some(5)]);
    assert_eq!(rows::<Part>("Part,Mass\n,g\nBolt,heavy\nNut,4\n").len(), 2);
}

#[test]
fn a_stray_quote_swallows_no_row() {
    let sheets = [
        "x,Note\n1,\"a\n2,b\n3,c\n",
        "x,Note\n1,\"a\n2,b\n3,\"c\" d\n",
        "x,Note\n1,\"\n2,\"\n",
        "x,Note\n1,\"a\n2,5\"\n",
        "x,Note,More\n1,\",\"\n2,a,b\n",
    ];
    for sheet in sheets {
        let error = error::<Vec<String>>(sheet);
        assert!(error.starts_with("line 2: ") && error.contains("quote"), "{sheet}: {error}");
    }
    assert_eq!(rows::<(u8, String)>(sheets[0])[1..], [Ok((2, "b".into())), Ok((3, "c".into()))]);
}

#[test]
fn a_second_table_is_an_error_unless_one_is_chosen() {
    let sheets = [
        "x (m),y (m)\n1,2\n3,4\n\nx (m),y (m),z (m)\n5,6,7\n",
        "x (m),y (m)\n1,2\n3,4\n1,2\nx (km),y (km)\n5,6\n",
        "a,b\n1,2\n3,4\n\nx (m),y (m),z (m)\n5,6,7\n",
        "a,b\n1,2\n3,4\n\nc,d\n5,6\n",
        "x,y\nm,m\n1,2\n3,4\nx,y\nkm,km\n5,6\n",
    ];
    for sheet in sheets {
        let mut rows = rows::<Vec<String>>(sheet);
        assert!(rows.pop().unwrap().is_err_and(|error| error.starts_with("line 5: another table")), "{sheet}");
        assert_eq!(rows_with::<Vec<String>>(&Options::new().with_header_line(1), sheet), rows);
        let second = rows_with::<Vec<String>>(&Options::new().with_header_line(5), sheet);
        assert!(second.len() == 1 && second[0].as_ref().unwrap()[0] == "5", "{sheet}");
    }
}

#[test]
fn totals_are_skipped_or_kept_only_on_request() {
    let sheet = "Part,Mass (g)\nBolt,12\nSubtotal,12\nBolt Total,12\nTotal nitrogen,1\nNuts sub-total,1\nMean,2\nTotal:,15\nAverage,5\n";
    assert!(error::<Part>(sheet).starts_with("line 3: the row `Subtotal` may sum up"));
    let read = |totals| {
        rows_with::<Part>(&Options::new().with_totals(totals), sheet).into_iter().flatten().collect::<Vec<_>>()
    };
    assert_eq!(read(Totals::Skip), parts(&[("Bolt", 12.0), ("Total nitrogen", 1.0)]));
    assert_eq!(read(Totals::Keep).len(), 8);
    assert_eq!(table::<Vec<String>>("Metal,Fraction,x\nLead,Total,1\nLead,Dissolved,2\nZinc,Total,3\n").len(), 3);
}

#[test]
fn a_number_that_a_comma_has_split_is_an_error() {
    for row in ["1,500,845,", "1,500,845,calm", "1,5,845,"] {
        let error = error::<Vec<String>>(format!("Altitude (m),Pressure (Pa),Notes\n0,101325,\n{row}\n"));
        assert!(error.starts_with("line 3: the row has"), "{error}");
    }
    assert_eq!(table::<(u8, u8)>("a,b\n1,2,\n3,4\n"), [(1, 2), (3, 4)]);
}

#[test]
fn every_column_shows_the_decimal_mark() {
    #[derive(Debug, PartialEq, serde::Deserialize)]
    struct Height {
        height: f64,
    }
    assert_eq!(table::<Height>("Height\tDensity\n1.000\t1,1117\n"), [Height { height: 1000.0 }]);
    assert_eq!(table::<Height>("Height\tDensity\n1.000\t1.1117\n"), [Height { height: 1.0 }]);
    assert_eq!(table::<Height>("Height;Date\n1,5;01.02.2024\n"), [Height { height: 1.5 }]);
    assert!(error::<Height>("Height;Count\n1.000;3\n").contains("with_decimal_mark"));
    let by_comma = Options::new().with_decimal_mark(DecimalMark::Comma);
    assert_eq!(rows_with(&by_comma, "Height;Count\n1.000;3\n"), [Ok(Height { height: 1000.0 })]);

    let late = format!("Height\tCount\n{}1,5\t3\n", "1.000\t3\n".repeat(3000));
    assert_eq!(error::<Height>(late), "line 3002, column 1 (`Height`): `1,5` does not have the file's decimal point");
}

#[test]
fn a_cell_holds_one_numeral() {
    for cell in ["5-10", "2024-01-31", "1/2", "2 x 3", "1_2", "12:30", "1 2", "--5", "1e", "five", "0x10", "½", "inf"]
    {
        let error = error::<(f64,)>(format!("x\n1\n2\n{cell}\n"));
        assert!(error.starts_with("line 4") && error.contains(cell), "{cell}: {error}");
    }
    let numbers = table::<(f64,)>("x;\n+5;\n−.5;\n5.;\n1'234.5;\n12,34,567.0;\n１２;\n1.5E+003;\n");
    assert_eq!(numbers, [5.0, -0.5, 5.0, 1234.5, 1_234_567.0, 12.0, 1500.0].map(|number| (number,)));
}

#[test]
fn rows_stream_and_a_long_one_spoils_only_itself() {
    struct Endless;
    impl Read for Endless {
        fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
            b"7\n7\n7\n7\n7\n7\n7\n7\n".as_slice().read(buffer)
        }
    }
    let source = b"x\n1\n".chain(io::repeat(b'9').take(3 << 20)).chain(&b"\n"[..]).chain(Endless);
    let rows: Vec<_> = Reader::from_reader(source).unwrap().deserialize::<(u8,)>().take(5000).collect();
    assert_eq!(rows[1].as_ref().unwrap_err().to_string(), "line 3: the row is longer than 1048576 bytes");
    assert_eq!(rows.into_iter().flatten().filter(|row| *row == (7,)).count(), 4998);
}
