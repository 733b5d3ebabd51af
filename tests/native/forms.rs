//! Rows and polynomials whose numbers are not simply their entries.

use crate::reference::Field;
use crate::strategies::*;
use crate::support::*;
use cyclic_squares::*;
use proptest::prelude::*;
use serde_json::{Value as Json, json};

fn joined(items: impl IntoIterator<Item = impl ToString>, separator: &str) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(separator)
}

/// Whether the code, or one that it offers, has these rows.
fn reaches(code: &Json, expected: &Json) -> bool {
    let is_expected = |code: &Json| LinearCode::new(&spec(code)).is_ok() && rows(code) == rows(expected);
    is_expected(code) || offered(code).iter().any(is_expected)
}

#[test]
fn plain_misreads() {
    for (q, expected, text) in [
        (16, "1 0 a^5\n0 1 a^10+a", "[1 0 z2]\n[0 1 z2^2 + z4]"),
        (64, "1 a^21 a^9", "[1 z2 z3]"),
        // Macaulay2 leaves out the sign of a power.
        (16, "1 a a^2", "| 1 z z2 |"),
        (5, "1 0 1\n0 1 1", "I = [0, 1, 3]\n[1 0 1]\n[0 1 1]"),
        (5, "1 0 1\n0 1 1", "I = [0, 1, 3]\n1 0 1\n0 1 1"),
        (5, "1 0 1\n0 1 1", "S = [0 1 3]\n[1 0 1]\n[0 1 1]"),
        (2, "1 1 0 1\n0 1 1 0", "4 2\n1 2 1 1\n3 2\n1 2 4\n2 3"),
        (2, "1 0\n0 1\n1 1", "index,a,b\n0,1,0\n1,0,1\n2,1,1"),
        (2, "1 0 1\n0 1 1", "#,x,y,z\n0,1,0,1\n1,0,1,1"),
        (2, "1 0 1\n0 1 1", "row number,x,y,z\n0,1,0,1\n1,0,1,1"),
        (2, "1 0 1\n0 1 1", "Unnamed: 0,0,1,2\n0,1,0,1\n1,0,1,1"),
        (2, "1 0 1\n0 1 1", "Zeile;s1;s2;s3\n1;1;0;1\n2;0;1;1"),
        (4, "1 0 2\n0 1 3", "w^2+w+1=0\n1 0 w\n0 1 w^2"),
        (2, "0 1 1\n0 0 1", "id,a,b\n0,1,1\n0,0,1"),
        (2, "1 0 1\n0 1 1", "matrix(c(1,0, 0,1, 1,1), 2, 3)"),
        (2, "1 0 1\n0 1 1", "cbind(c(1,0), c(0,1), c(1,1))"),
        (2, "1 0 1\n0 1 1", "column_matrix(GF(2), [[1,0],[0,1],[1,1]])"),
    ] {
        assert_eq!(rows(&matrix(q, text)), rows(&matrix(q, expected)), "{text}");
    }
    let mended = json!({ "kind": "matrix", "rows": "column_matrix([[1,0],[0,1],[1,1]])", "transpose": true });
    assert_eq!(analysis(&mended).length, 3);
    let late = "%%MatrixMarket matrix array integer general\n% mine\n% Field: GF(8)\n1 3\n0\n1\n3";
    assert_eq!(rows(&file(late)), rows(&matrix(8, "0 1 3")));
    let odd = late.replace("% mine\n% Field: GF(8)", "% Field: GF(8) Format: Zech");
    assert!(
        doubts(&file(&odd)).contains("“Zech”")
            && doubts(&file(&late.replace("general", "banded"))).contains("“banded”")
    );
    assert!(reaches(&file(late), &matrix(8, "1 a a^3")));
}

/// Printed by galois 0.4.13.
#[test]
fn galois_means_its_primitive_element_by_alpha() {
    for (text, numbers) in [
        ("GF = galois.GF(2**8, irreducible_poly=283)\nGF([[1, α, α^25]], order=2^8)", "1 3 2"),
        ("GF = galois.GF(2**4, primitive_element=4)\nGF([[1, α, α^8]], order=2^4)", "1 4 2"),
    ] {
        assert_eq!((joined(&rows(&file(text))[0], " "), doubts(&file(text))), (numbers.into(), String::new()));
    }
    assert!(doubts(&with(&matrix(256, "1 α α^2"), json!({ "modulus": 283 }))).contains("not primitive"));
    let g = json!({ "kind": "generatorPolynomial", "n": 127, "polynomial": "Poly(x^2 + 6x + 8, GF(2^7))" });
    assert_eq!(offered(&g)[0]["modulus"], "x^7 + x^3 + 1");
    assert_eq!(doubts(&file("GF = galois.GF(2**6)\nGF([[1, 5, 9]], order=2^6)")), "");
}

#[test]
fn a_modulus_as_a_number_is_made_monic_and_stays_with_its_field() {
    // 20 is 202 in base 3.
    assert_eq!(analysis(&with(&matrix(9, "1 a"), json!({ "modulus": "20" }))).modulus.unwrap(), "x^2 + 1");
    assert!(analysis(&matrix(9, "# over GF(49), modulus x^2 + 1\n1 a")).is_conway);
}

#[test]
fn the_polynomial_of_a_crc_as_programs_hold_it() {
    let crc = |text: &str| json!({ "kind": "polynomialCode", "n": 60, "polynomial": text });
    let ccitt = crc("x^16 + x^12 + x^5 + 1");
    for text in ["poly = 0x1021", "0x1021U", "const uint16_t P = 0x8408u;", "#define POLY 0x8810", "0x1021_u16"] {
        assert!(doubts(&crc(text)).contains("choose its notation") && reaches(&crc(text), &ccitt), "{text}");
    }
    let line = "width=16  poly=0x1021  init=0xffff  refin=false  refout=false  xorout=0x0000  check=0x29b1  residue=0x0000  name=\"CRC-16/IBM-3740\"";
    for text in [line, &format!("CRC-16/IBM-3740\n{line}"), "0x11021UL", "poly = 0x11021"] {
        assert_eq!((rows(&crc(text)), doubts(&crc(text))), (rows(&ccitt), String::new()), "{text}");
    }
    assert!(reaches(&crc("0x4C11DB7"), &crc("0x104C11DB7")) && reaches(&crc("poly = 0x80F"), &crc("0x180F")));
    for text in [&format!("{line} twist=1"), "0x11021q", "0x11021z", "f(0x11021)"] {
        assert!(doubts(&crc(text)).contains("was not understood"), "{text}");
    }
}

#[test]
fn entries_that_are_listed_twice_may_be_added() {
    let text = "%%MatrixMarket matrix coordinate integer general\n2 3 6\n1 1 1\n1 2 1\n2 2 2\n1 2 1\n2 3 1\n2 2 1";
    for (q, expected) in [(3, "1 2 0\n0 0 1"), (4, "1 0 0\n0 3 1")] {
        assert_eq!(rows(&offered(&matrix(q, text))[0]), rows(&matrix(q, expected)));
    }
}

#[test]
fn qdistrnd_finds_a_comment_after_the_field() {
    let text = export_code(&Spec::bch(4, 5, 3, 1), ExportFormat::MatrixMarket).finish().unwrap();
    let lines = Vec::from_iter(text.lines());
    assert!(
        lines[1].starts_with("% Field: GF(4) ") && lines[2].starts_with('%') && !lines[3].starts_with('%'),
        "{text}"
    );
    assert_eq!(doubts(&file(&text)), "");
}

#[test]
fn an_alist_with_too_many_entries_is_refused_by_the_distance() {
    let error = export_code(&Spec::reed_solomon(4096, 4096, 2048).dual(), ExportFormat::Alist).finish().unwrap_err();
    assert!(error.code == ErrorCode::Limit && error.message.starts_with("The least number"), "{error}");
}

/// The entries of each row that are not zero, with their columns.
fn supports(entries: &[Vec<usize>]) -> Vec<Vec<(usize, usize)>> {
    entries.iter().map(|row| row.iter().copied().enumerate().filter(|&(_, value)| value > 0).collect()).collect()
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn rows_as_literals_or_positions(mut entries in matrices(2, 2..6usize, 9..70usize)) {
        entries.iter_mut().for_each(|row| (row[0], row[5]) = (1, 1));
        let (n, expected) = (entries[0].len(), json!({ "kind": "matrix", "rows": entries }));
        let numbers = || entries.iter().map(|row| row.iter().fold(0u128, |number, &bit| 2 * number + bit as u128));
        for text in [
            format!("uint64_t G[] = {{ {} }};", joined(numbers().map(|row| format!("{row:#X}ULL")), ",\n")),
            joined(numbers().map(|row| format!("{row:#b}")), "\n"),
        ] {
            prop_assert_eq!(rows(&file(&text)), rows(&expected), "{}", text);
        }
        let lists = |base: usize| Vec::from_iter(supports(&entries).iter().map(|row| Vec::from_iter(row.iter().map(|(j, _)| j + base))));
        let padded = |list: &Vec<usize>| format!("{{{}{}}}", joined(list, ", "), ", -1".repeat(n - list.len()));
        for text in [
            json!({ "n": n, "rows": lists(0) }).to_string(),
            format!("n = {n}\nrows = {}", json!(lists(1))),
            format!("#define N {n}\nint rows[{}][{n}] = {{{}}};", entries.len(), joined(lists(0).iter().map(padded), ",\n")),
        ] {
            prop_assert!(reaches(&file(&text), &expected), "{}", text);
        }
    }

    #[test]
    fn alists_of_exponents_and_of_rows_alone((q, entries) in prop::sample::select(vec![8, 9]).prop_flat_map(|q| (Just(q), matrices(q, 2..5usize, 5..9usize)))) {
        let (field, by_rows, (m, n)) = (Field::new(q), supports(&entries), (entries.len(), entries[0].len()));
        let a = if q == 9 { 3 } else { 2 };
        let log = |value| std::iter::successors(Some(1), |&power| Some(field.times(power, a))).position(|power| power == value).unwrap();
        let by_columns = supports(&Vec::from_iter((0..n).map(|j| Vec::from_iter(entries.iter().map(|row| row[j])))));
        let weights = [&by_columns, &by_rows].map(|lists| joined(lists.iter().map(Vec::len), " ")).join("\n");
        let largest = [&by_columns, &by_rows].map(|lists| lists.iter().map(Vec::len).max().unwrap());
        let lines = |lists: &[Vec<(usize, usize)>], item: &dyn Fn(usize, usize) -> String| {
            joined(lists.iter().map(|list| joined(list.iter().map(|&(place, value)| item(place, log(value))), " ")), "\n")
        };
        let expected = json!({ "kind": "matrix", "q": q, "rows": entries });
        prop_assume!(by_rows.iter().all(|row| row.len() > 2));
        for base in [0, 1] {
            let pair = |place: usize, exponent: usize| format!("{} {}", place + 1, exponent + base);
            let apart = [lines(&by_rows, &|place, _| place.to_string()), lines(&by_rows, &|_, exponent| (exponent + base).to_string())];
            for body in [
                format!("{}\n{weights}\n{}\n{}", joined(largest, " "), lines(&by_columns, &pair), lines(&by_rows, &pair)),
                format!("{}\n{weights}\n{}", joined(largest, " "), lines(&by_rows, &pair)),
                format!("\n{weights}\n\n{}", lines(&by_rows, &pair)),
                format!("\n{weights}\n\n{}", apart.join("\n\n")),
            ] {
                let code = with(&file(&format!("{n} {m} {q}\n{body}")), json!({ "parityCheck": false }));
                prop_assert!(reaches(&code, &expected), "{}", code);
            }
        }
    }
}
