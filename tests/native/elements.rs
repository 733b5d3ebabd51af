//! One notation for field elements. F_8 is built on x³ + x + 1, and F_16 on x⁴ + x + 1, as in Lin and Costello's tables.

use crate::support::*;
use ElementNotation::{Auto, Numbers, Polynomials, Powers};
use cyclic_squares::*;
use serde_json::json;

fn reed_solomon() -> Spec {
    spec(&json!({ "kind": "bch", "q": 8, "n": 7, "dimension": 3 }))
}

fn step_of(found: &Correction, title: &str) -> Step {
    found.steps.iter().find(|step| step.title == title).unwrap().clone()
}

#[test]
fn a_field_has_its_names() {
    let names = |notation| field_elements(8, None).with_elements(notation).finish().unwrap().names.join(" ");
    assert_eq!(names(Powers), "0 1 a a^3 a^2 a^6 a^4 a^5");
    assert_eq!(names(Numbers), "0 1 2 3 4 5 6 7");
    assert_eq!(names(Polynomials), "0 1 a a+1 a^2 a^2+1 a^2+a a^2+a+1");
    assert_eq!(numbers(&field_elements(8, None).finish().unwrap().powers), [1, 2, 4, 3, 6, 7, 5]);
    let auto = |q| field_elements(q, None).with_elements(Auto).finish().unwrap().notation;
    assert_eq!([2, 11, 243, 256].map(auto), [Numbers, Numbers, Powers, Numbers]);
    let aes = field_elements(256, Some("x^8 + x^4 + x^3 + x + 1".into())).finish().unwrap();
    assert_eq!((aes.notation, aes.powers.len(), aes.names[0x53].as_str()), (Polynomials, 51, "a^6+a^4+a+1"));
    assert_eq!(field_elements(6, None).finish().unwrap_err().field, "q");
}

#[test]
fn what_is_written_is_read_back() {
    for (q, modulus) in [(4, None), (8, None), (9, None), (9, Some("x^2 + 1")), (16, None), (27, None), (256, None)] {
        let all = spec(&json!({ "kind": "reedSolomon", "q": q, "modulus": modulus, "n": 3, "dimension": 3 }));
        let code = spec(&json!({ "kind": "bch", "q": q, "modulus": modulus, "n": q - 1, "distance": 3 }));
        for notation in [Powers, Numbers, Polynomials] {
            let names = field_elements(q, modulus.map(Input::from)).with_elements(notation).finish().unwrap().names;
            for (number, name) in (0..).zip(&names) {
                for gap in [" ", ", "] {
                    let read = correct(&all, [name, "?", name].join(gap).as_str(), false, 0).finish().unwrap().received;
                    assert_eq!(read, [Some(Element(number)), None, Some(Element(number))], "{name} in F_{q}");
                }
            }
            let g = polynomials(&code).with_elements(notation).finish().unwrap().generator;
            let typed =
                json!({ "kind": "generatorPolynomial", "q": q, "modulus": modulus, "n": q - 1, "polynomial": g.text });
            assert_eq!(generator(&typed), numbers(&g.coefficients));
        }
    }
}

#[test]
fn the_steps_have_one_notation() {
    // The one error a² at position 3 gives S_i = a^(2 + 3i) and σ = 1 + a³x.
    for (notation, g, syndromes, locator, row) in [
        (Powers, "x^4 + a^3*x^3 + x^2 + a*x + a^3", ["r(a) = a^5", "r(a^3) = a^4"], "a^3*x", "a^4 a^3 3"),
        (Numbers, "x^4 + 3*x^3 + x^2 + 2*x + 3", ["r(2) = 7", "r(3) = 6"], "3*x", "6 3 3"),
        (
            Polynomials,
            "x^4 + (a+1)*x^3 + x^2 + a*x + (a+1)",
            ["r(a) = a^2+a+1", "r(a+1) = a^2+a"],
            "(a+1)*x",
            "a^2+a a+1 3",
        ),
    ] {
        let algebra = polynomials(&reed_solomon()).with_elements(notation).finish().unwrap();
        assert_eq!((algebra.generator.text.as_str(), algebra.root_value), (g, Some(Element(2))));
        let found = correct(&reed_solomon(), "0004000", false, 0).with_elements(notation).finish().unwrap();
        let (first, roots) = (step_of(&found, "Syndromes"), step_of(&found, "The roots of the locator"));
        assert_eq!([1, 3].map(|i| first.formulas[i].strip_prefix(&format!("S_{i} = ")).unwrap()), syndromes);
        assert_eq!((&roots.formulas[0], roots.table[1].join(" ")), (&format!("σ(x) = 1 + {locator}"), row.into()));
        assert!(found.steps.iter().all(|step| !format!("{:?}{:?}", step.formulas, step.table).contains('β')));
        assert_eq!(found.extension, None);
    }
}

#[test]
fn a_long_division_has_it_too() {
    let first_lines = |job: Job<Encoding>| job.finish().unwrap().division.unwrap().lines.unwrap()[..2].to_vec();
    let job = || encoding(&reed_solomon(), "001", true);
    assert_eq!(first_lines(job()), ["  1000000", "- 13123"]);
    assert_eq!(first_lines(job().with_elements(Powers)), ["    1   0   0   0   0   0   0", "-   1 a^3   1   a a^3"]);
}

#[test]
fn the_field_of_the_root_follows_it() {
    let job = || correct(&Spec::bch(2, 15, 5, 1), "x^4", false, 0);
    for (notation, value) in [(Auto, "β^8"), (Numbers, "5"), (Polynomials, "β^2 + 1")] {
        let found = job().with_elements(notation).finish().unwrap();
        assert_eq!(step_of(&found, "Syndromes").formulas[2], format!("S_2 = r(β^2) = {value}"));
        let extension = found.extension.unwrap();
        assert_eq!((extension.order, extension.root.text.as_str()), (15, "x^4 + x + 1"));
    }
    assert_eq!(job().finish().unwrap().extension, None);
}

#[test]
fn exports_and_other_jobs_keep_their_own() {
    for format in [ExportFormat::Gap, ExportFormat::Sage, ExportFormat::Latex, ExportFormat::Text] {
        let job = || export_code(&reed_solomon(), format);
        assert_eq!(job().with_elements(Polynomials).finish(), job().finish());
    }
    let plain = correct(&reed_solomon(), "0004000", false, 0).finish().unwrap();
    assert_eq!(step_of(&plain, "Syndromes").formulas[3], "S_3 = r(β^3) = a^4");
}
