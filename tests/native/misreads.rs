//! What could be taken for another code is refused, or gets a note.

use crate::reference::Field;
use crate::strategies::*;
use crate::support::*;
use proptest::prelude::*;
use serde_json::{Value as Json, json};

/// With the first offer of its refusal or its doubts taken.
fn mended(code: &Json) -> Json {
    offered(code).into_iter().next().unwrap_or_else(|| panic!("{code}"))
}

#[test]
fn several_matrices_are_never_stacked() {
    let expected = [matrix(2, "1 0 1 1\n0 1 1 0"), matrix(2, "1 0 0 1\n0 1 1 1")].map(|code| rows(&code));
    for text in [
        "{\n    [1 0 1 1]\n    [0 1 1 0],\n\n    [1 0 0 1]\n    [0 1 1 1]\n}",
        "[4, 2, 2] Linear Code over GF(2)\n[1 0 1 1]\n[0 1 1 0]\n[4, 2, 2] Linear Code over GF(2)\n[1 0 0 1]\n[0 1 1 1]",
        "[\n[1 0 1 1]  [1 0 0 1]\n[0 1 1 0], [0 1 1 1]\n]",
        "[[[1,0,1,1],[0,1,1,0]],[[1,0,0,1],[0,1,1,1]]]",
        "A = [1 0 1 1; 0 1 1 0]; B = [1 0 0 1; 0 1 1 1];",
        "M := KMatrixSpace(GF(2),2,4);\nL := [M![1,0,1,1,0,1,1,0], M![1,0,0,1,0,1,1,1]];",
        "# Code 1\n1 0 1 1\n0 1 1 0\n# Code 2\n1 0 0 1\n0 1 1 1",
        "4,2,2\n1011\n0110\n4,2,2\n1001\n0111",
        "? 2 4 2 1\n1011\n0110\n? 2 4 2 2\n1001\n0111",
        "1\n1011\n0110\n2\n1001\n0111",
        "1)\n1 0 1 1\n0 1 1 0\n\n2)\n1 0 0 1\n0 1 1 1",
        "100:\n1 0 1 1\n0 1 1 0\n101:\n1 0 0 1\n0 1 1 1",
        "%%MatrixMarket matrix array integer general\n2 4\n1\n0\n0\n1\n1\n1\n1\n0\n%%MatrixMarket matrix coordinate pattern general\n2 4 5\n1 1\n1 4\n2 2\n2 3\n2 4",
        "G =\n\n  1 0 1 1\n  0 1 1 0\n\nK =\n\n  1 0 0 1\n  0 1 1 1\n\nn =\n\n  4",
        "\\begin{pmatrix}1&0&1&1\\\\0&1&1&0\\end{pmatrix}, \\begin{pmatrix}1&0&0&1\\\\0&1&1&1\\end{pmatrix}",
    ] {
        let error = refusal(&file(text));
        assert!(error.message.contains("holds 2 matrices"), "{text}: {error}");
        let chosen: Vec<_> = error.offers.iter().map(|offer| rows(&with(&file(text), json!(offer.changes)))).collect();
        assert_eq!(chosen, expected, "{text}");
        assert_eq!(refusal(&with(&file(text), json!({ "index": 2 }))).field, "index");
    }
}

#[test]
fn one_matrix_stays_one() {
    for text in [
        "1000110\n0100011\n\n0010111\n0001101",
        "1101000\n0110100\n# more\n1110010\n1010001",
        "1010101\n\n0110011\n0001111\n1111111",
    ] {
        let found = analysis(&file(text));
        assert_eq!((found.dimension, found.readings[0].offers.len()), (4, 2), "{text}");
        assert!(notes(&file(text)).contains("read as one matrix"));
    }
    assert_eq!(analysis(&file("4 4\n1 1 1 0\n1 0 1 1\n% more\n1 1 0 1\n0 1 1 1")).dimension, 4);
    assert_eq!(refusal(&file("# [3,1,3]\n1 1 1\n# [3,1,2]\n0 1 1")).offers.len(), 2);
    assert!(notes(&file("gap> G := [[1,0,1],[0,1,1]]*Z(2);;\ngap> Display(G);\n 1 . 1\n . 1 1")).contains("2 times"));
}

#[test]
fn the_field_of_the_text_counts() {
    for (q, text) in [
        (3, "matrix(GF(3), [[1,1,0],[0,1,1]])"),
        (3, "[[1,1,0],[0,1,1]]*Z(3)^0"),
        (3, "[1,1,0;0,1,1]*Mod(1,3)"),
        (3, "# over GF(3)\n1 1 0\n0 1 1"),
        (3, "2 4 3\n1 1 0 0\n0 1 1 0"),
        (3, "%%MatrixMarket matrix coordinate pattern general\n% Field: GF(3)\n% unlike that over GF(2)\n1 3 1\n1 1"),
        (3, "A ternary code\n110\n011"),
        (3, "G := [[1,1,0],[0,1,1]];;\nC := GeneratorMatCode(G, GF(3));"),
        (5, "F = ZZ/5\nmatrix(F, {{1,1,0},{0,1,1}})"),
        (4, "[3, 2, 2] Linear Code over GF(2^2)\n[1 1 0]\n[0 1 1]"),
        (4, "GF([[1, 1, 0], [0, 1, 1]], order=2^2)"),
        (8, "gf([1 1 0; 0 1 1], 3)"),
        (9, "Finite Field in a of size 3^2\n[1 1 0]\n[0 1 1]"),
    ] {
        assert_eq!(analysis(&file(text)).q, q, "{text}");
        assert_eq!(analysis(&mended(&matrix(2, text))).q, q, "{text}");
    }
    let polynomial = json!({ "kind": "polynomialCode", "q": 2, "n": 4, "polynomial": "Mod(1, 3)*x + Mod(1, 3)" });
    assert_eq!(analysis(&mended(&polynomial)).q, 3);
    assert_eq!(analysis(&mended(&matrix(2, "1 0 2\n0 1 5"))).q, 7);
    assert!(refusal(&file("AdditiveCode<GF(4), 3 | [1,1,0],[w,w,0]>")).message.contains("additive"));
    assert!(refusal(&file("Matrix(Integers(4), [[1,2],[0,2]])")).message.contains("not a field"));
    for title in [
        "A BCH code with roots in GF(16)",
        "Array code, q = 7",
        "Binary image of a code over GF(8)",
        "# BCH(7,4), GF(2^3)",
    ] {
        let code = file(&format!("{title}\n1 1 0\n0 1 1"));
        assert!(analysis(&code).q == 2 && notes(&code).contains("but q is 2"), "{title}");
    }
}

#[test]
fn the_modulus_of_the_text_counts() {
    // The rows are dependent only if a^3 = a^2 + 1.
    for text in [
        "gf([1 2 4; 2 4 5], 3, 13)",
        "{\"q\": 8, \"modulus\": 13, \"G\": [[1,2,4],[2,4,5]]}",
        "# GF(8) = GF(2)[x]/(x^3+x^2+1)\n1 2 4\n2 4 5",
        "m = 3; G = gf([1 2 4; 2 4 5], m, 'D^3+D^2+1');",
        "GF(8), primitive polynomial x^3+x^2+1\n1 2 4\n2 4 5",
        "Over GF(8), where w^3 = w^2 + 1\n1 2 4\n2 4 5",
        "R, x = polynomial_ring(GF(2), \"x\")\nF, a = finite_field(x^3+x^2+1, \"a\")\nmatrix(F, [1 a a^2; a a^2 a^2+1])",
        "F.<b> = GF(8, modulus=x^3+x^2+1)\nmatrix(F, [[1, b, b^2], [b, b^2, b^2+1]])",
        "f := x^3+x^2+1;\nF<w> := ext<GF(2) | f>;\nMatrix(F, [[1, w, w^2], [w, w^2, w^2+1]]);",
        "GF = galois.GF(2**3, irreducible_poly='x^3+x^2+1')\nG = GF([[1,2,4],[2,4,5]])",
    ] {
        let conway = with(&matrix(8, text), json!({ "modulus": "x^3+x+1" }));
        assert_eq!([analysis(&file(text)).dimension, analysis(&mended(&conway)).dimension], [1, 1], "{text}");
        assert_eq!(refusal(&conway).field, "modulus");
    }
    assert_eq!(refusal(&file("a = ffgen(8, 'a);\n[1, a; 0, 1]")).field, "modulus");
}

#[test]
fn a_heading_is_held_against_the_rows() {
    let checks = "1010101\n0110011\n0001111";
    for (heading, note, is_offered) in [
        ("7,4,3", "gives dimension 4", true),
        ("n = 7, k = 5", "gives dimension 5", false),
        ("[8, 3, 4] code", "gives length 8", false),
        ("[10, 3] code", "gives length 10", true),
        ("Generator matrix: 4 × 7", "size 4 × 7", false),
        ("Parity check matrix:", "parity-check matrix", true),
    ] {
        let code = file(&format!("{heading}\n{checks}"));
        assert!(notes(&code).contains(note), "{heading}: {}", notes(&code));
        let offers = analysis(&code).readings[0].offers.clone();
        assert_eq!(offers.len(), usize::from(is_offered), "{heading}");
        offers.iter().for_each(|offer| assert!(!notes(&with(&code, json!(offer.changes))).contains(note)));
    }
}

#[test]
fn a_line_of_n_and_k_fits_checks_and_a_parity_part() {
    assert_eq!(analysis(&mended(&file("7 4\n1010101\n0110011\n0001111"))).dimension, 4);
    for q in [2, 11] {
        let part = with(&matrix(q, "7,4,3\n1 1 0\n0 1 1\n1 1 1\n1 0 1"), json!({ "parityPart": true }));
        assert_eq!((analysis(&part).length, analysis(&part).dimension), (7, 4));
    }
}

#[test]
fn a_first_row_or_column_that_could_be_a_margin_gets_a_note() {
    for (q, text, height, note) in [
        (5, "3 2\n1 0\n0 1\n1 1", 4, "Took “3 2” for a row"),
        (5, "3,2,2\n1,0,1\n0,1,1", 3, "Took “3,2,2” for a row"),
        (7, "2 3 5\n1 0 1\n0 1 1", 3, "Took “2 3 5” for a row"),
        (7, "1 1 0 0 1\n2 0 1 0 1\n3 0 0 1 1", 3, "The first column counts up"),
        (3, "0. 1. 0. 1.\n1. 0. 1. 1.\n2. 1. 1. 1.", 3, "The first column counts up"),
    ] {
        let reading = &analysis(&matrix(q, text)).readings[0];
        assert!(reading.text.starts_with(&format!("a {height} × ")), "{text}: {}", reading.text);
        assert!(reading.notes.concat().contains(note), "{text}: {:?}", reading.notes);
    }
    for text in
        ["3 3 1\n1 0 1\n0 1 1", "1 0 0 1\n2 1 0 1", "3 4\n1 1 0 0\n2 0 1 0\n3 0 0 1", "[[3,2,2],[1,0,1],[0,1,1]]"]
    {
        assert!(!notes(&matrix(5, text)).contains("remove it"), "{text}");
    }
}

#[test]
fn rows_of_floats_may_be_numbered() {
    for q in [2, 3] {
        let expected = rows(&matrix(q, "1 0 1\n0 1 1"));
        for text in ["1. 1.0 0.0 1.0\n2. 0.0 1.0 1.0", "0. 1.0 0.0 1.0\n1. 0.0 1.0 1.0", "1. 0.0 1.0\n0. 1.0 1.0"] {
            assert_eq!(rows(&matrix(q, text)), expected, "{text}");
        }
    }
}

#[test]
fn what_is_passed_over_is_listed() {
    let listed = notes(&file("A title\n# first\n1 0 1 // second\n0 1 1\nWeights: 1 0 3"));
    ["A title", "# first", "// second", "Weights: 1 0 3"]
        .iter()
        .for_each(|line| assert!(listed.contains(line), "{listed}"));
    assert!(notes(&file("P = [1 1; 0 1];\nG = [eye(2) P];")).contains("was not done here"));
}

#[test]
fn what_computes_with_a_matrix_is_not_passed_over() {
    for text in [
        "G = [eye(2) [1 1; 0 1]]",
        "HorizontalJoin(I, Matrix(GF(2), [[1,1],[0,1]]))",
        "A * [1 1; 0 1]",
        "CyclicCode(Vector(GF(3), [1,1,0,1]))",
        "Matrix(F, k, n, [1,0,1,0,1,1])",
        "[1 1; 0 1] * B",
        "[1 1 [0 1]]",
        "sparse([1,2],[1,2],[1,1])",
        "\\left(I_2 \\mid \\begin{matrix}1&0\\\\1&1\\end{matrix}\\right)",
    ] {
        assert_eq!(refusal(&matrix(3, text)).field, "rows", "{text}");
    }
    for text in [
        "[1 0 1; 0 1 1]'",
        "np.array([[1,0,1],[0,1,1]]).T",
        "Transpose(Matrix(GF(2), [[1,0,1],[0,1,1]]))",
        "\\begin{pmatrix}1&0&1\\\\0&1&1\\end{pmatrix}^T",
    ] {
        assert_eq!(analysis(&mended(&file(text))).length, 2, "{text}");
    }
}

#[test]
fn a_field_of_another_kind_gets_a_note() {
    let inner = json!({ "kind": "bch", "n": 15, "distance": 5, "constant": -1, "label": "mine", "descending": false });
    let found = analysis(&json!({ "kind": "extend", "of": inner, "positions": [0], "q": 2, "n": 16 }));
    let noted: Vec<_> = found.readings.iter().map(|reading| (reading.path.join("."), reading.field)).collect();
    assert_eq!(noted, [("of".into(), "constant"), (String::new(), "positions")]);
    assert!(found.readings.iter().all(|reading| reading.notes[0].contains("ignored")));
}

#[test]
fn positions_as_typed() {
    let at = |positions: Json| json!({ "kind": "shorten", "positions": positions, "of": { "kind": "reedMuller", "r": 2, "k": 6 } });
    let expected = rows(&at(json!([60, 61, 62, 63])));
    for text in ["60 61 62 63", "{60 .. 63}", "[60..63]", "60:63", "range(60, 64)"] {
        assert_eq!(rows(&at(json!(text))), expected, "{text}");
    }
    assert_eq!(rows(&mended(&at(json!("{61 .. 64}")))), expected);
    for wrong in [
        json!({ "positions": "1 1" }),
        json!({ "positions": "-1" }),
        json!({ "positions": "0 64" }),
        json!({ "count": 3 }),
    ] {
        assert_eq!(refusal(&with(&at(json!("1 2")), wrong)).field, "positions");
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn puncturing_drops_the_listed_positions((q, n, set) in cyclic_parameters(15, 2), chosen in prop::collection::btree_set(0..16usize, 0..4)) {
        let (field, extended) = (Field::new(q), step("extend", &cyclic(q, n, &set)));
        let positions: Vec<usize> = chosen.into_iter().filter(|&position| position <= n).rev().take(n).collect();
        let code = json!({ "kind": "puncture", "positions": positions, "of": extended });
        let kept = |row: &Vec<usize>| (0..=n).filter(|j| !positions.contains(j)).map(|j| row[j]).collect::<Vec<_>>();
        let expected: Vec<_> = rows(&extended).iter().map(kept).collect();
        prop_assert!(field.same_span(&rows(&code), &expected));
        prop_assert!(field.same_span(&rows(&step("square", &code)), &field.products(&expected, &expected)));
        prop_assume!(field.is_small(expected.len()));
        let found = cyclic_squares::distance(&spec(&code), 0).finish().unwrap();
        prop_assert_eq!(found.lower, field.distance(&field.basis(&expected)));
    }
}
