//! Only what is known to be harmless passes in silence.

use crate::reference::Field;
use crate::strategies::*;
use crate::support::*;
use cyclic_squares::*;
use proptest::prelude::*;
use serde_json::{Value as Json, json};

fn polynomial(kind: &str, q: usize, n: usize, text: &str) -> Json {
    json!({ "kind": kind, "q": q, "n": n, "polynomial": text })
}

#[test]
fn the_cases() {
    for case in cases(include_str!("../cases/doubts.json")) {
        let code = &case["spec"];
        assert!(case["doubted"].as_bool().is_none_or(|doubted| doubted == is_questioned(code)), "{case}");
        let is_meant = |code: &Json| {
            let Ok(found) = LinearCode::new(&spec(code)) else { return false };
            let distance = || json!(found.distance(0).finish().unwrap().lower);
            json!([found.length(), found.dimension()]) == json!([case["length"], case["dimension"]])
                && case["q"].as_u64().is_none_or(|q| q == analysis(code).q as u64)
                && (case["distance"].is_null() || case["distance"] == distance())
                && (case["sameAs"].is_null() || rows(code) == rows(&case["sameAs"]))
        };
        let is_offered = || case["orOffer"] == true && offered(code).iter().any(is_meant);
        assert!(case["length"].is_null() || is_meant(code) || is_offered(), "{case}");
    }
}

/// Each has `@` for the rows as nested lists, `#` for them in Matlab's way, or `§` for a polynomial.
const PLAIN: &[&str] = &[
    "@",
    "G = np.array(@, dtype=np.uint8) % 2",
    "G = galois.GF2(@)",
    "GF = galois.GF(2)\nG = GF(@)",
    "GF(@, order=2)",
    "matrix(GF(2), 2, 4, @, sparse=True)",
    "MS = MatrixSpace(GF(2), 2, 4)\nG = MS(@)",
    "G := Matrix(GF(2), @);\nC := LinearCode(G);\nMinimumDistance(C);",
    "G = matrix(GF(2), @)\nC = LinearCode(G)\nprint(C.minimum_distance())\nH = C.parity_check_matrix()",
    "G := @ * Z(2)^0;;\nC := GeneratorMatCode(G, \"mine\", GF(2));;",
    "def rows():\n    return np.array(@)",
    "x = [i % 2 for i in range(3)]\nconst G = @;\nconsole.log(G);",
    "{\"n\": 4, \"k\": 2, \"name\": \"mine\",\n \"G\": @}",
    "G = mod(#, 2);\n[k, n] = size(G);\nfprintf('%d\\n', rank(G));",
    "G = gf(#, 1);",
    "Generator matrix: #",
    "G = #;\nH = gen2par(G);\nc = mod(msg*G, 2);",
    "G = @\nfor row in G: print(row)",
    "@\n% done (twice)",
    "url = \"my%20code\"; G = @",
    "const G: [[u8; 4]; 2] = @;",
    "**Generator matrix, n = 4**\n@",
    "== Over GF(2) ==\n#",
    "Hamming code (see Table 2\n@",
    "G <- matrix(nrow = 2, data = c(1L,0L,1L,1L,0L,1L,1L,0L), byrow = TRUE)",
    "G <- matrix(c(1,0,1,1,0,1,1,0), 2, 4, TRUE)",
    "static const uint8_t G[2][4] = {{1,0,1,1},{0,1,1,0}};",
    "int[][] G = new int[][]{{1,0,1,1},{0,1,1,0}};",
    "{{1,0,1,1},{0,1,1,0}} // MatrixForm",
    "G <- rbind(c(1,0,1,1),\n c(0,1,1,0))",
    "The code is spanned by (1,0,1,1), (0,1,1,0).",
    "=== Result ===\nG =\n1 0 1 1\n0 1 1 0\nThe rank of G is 2 (checked).",
    "Let $G = \\begin{pmatrix}1&0&1&1\\\\0&1&1&0\\end{pmatrix}$ span it.",
    "\\begin{equation}\\label{g}\n\\mathbf{G} = \\left[\n\\begin{array}{cc|cc}1&0&1&1\\\\0&1&1&0\\end{array}\n\\right] \\in \\mathbb{F}_2^{2\\times 4},\n\\end{equation}",
    "g(x) = § (mod x^7 - 1)",
    "Poly(§, GF(2))",
    "sympy.Poly(§, x, modulus=2)",
    "R.<x> = GF(2)[]\ng = §\nC = codes.CyclicCode(generator_pol=g, length=7)",
    "C := GeneratorPolCode(§, 7, GF(2));",
    "C = cyclicCode(GF 2, §, 7)",
    "P<x> := PolynomialRing(GF(2));\nC := CyclicCode(7, §);",
];

fn filled(form: &str) -> Json {
    match form.contains('§') {
        true => polynomial("generatorPolynomial", 2, 7, &form.replace('§', "x^3 + x + 1")),
        false => file(&form.replace('@', "[[1,0,1,1],[0,1,1,0]]").replace('#', "[1 0 1 1; 0 1 1 0]")),
    }
}

#[test]
fn a_plain_input_raises_none() {
    for form in PLAIN {
        let expected = filled(if form.contains('§') { "§" } else { "@" });
        assert_eq!((doubts(&filled(form)), rows(&filled(form))), (String::new(), rows(&expected)), "{form}");
    }
}

#[test]
fn a_doubt_quotes_what_was_not_understood_and_the_entries_stand() {
    for (form, part) in [
        ("1 - np.array(@)", "“1 -”"),
        ("np.roll(np.array(@), 1, axis=1)", "“roll”"),
        ("np.array(@).cumsum()", "“cumsum”"),
        ("G = #(:, 1:3)", "“(:, 1:3)”"),
        ("G(:, 5:8) = #", "“G(:, 5:8)”"),
        ("G += #", "“G +”"),
        ("G^T = #", "“G^T”"),
        ("2 * #", "“2 *”"),
        ("C = LinearCode(#, true)", "“true”"),
        ("{\"G\": @, \"mirrored\": true}", "mirrored"),
        ("{{1,0,1,1},{0,1,1,0}} // Reverse", "“// Reverse”"),
        ("F = GF(2, twisted=1)\nmatrix(F, @)", "“twisted=1”"),
        ("matrix(F, @)", "which field F is"),
        ("matrix(GF(2), 7, @)", "the size 7"),
        ("np.array(@) % 3", "modulo 3"),
        ("G = #;\nG(1, 2) = 1;", "“G(1, 2) = 1” computes"),
        ("G = @\nM = np.array(G)\nM = shuffled(M)", "“M = shuffled(M)” computes"),
        ("C = LinearCode(matrix(GF(2), @))\nD = C.dual_code()", "dual_code"),
        (">>> rs.H\nGF(@, order=2)", "parity-check"),
        ("pcm = @", "parity-check"),
        ("ldpcH = @", "parity-check"),
        ("parity = @", "parity-check"),
        ("G_transposed = @", "“G_transposed”"),
        ("{\"columns\": @}", "columns"),
        ("komm.BlockCode(@)", "“BlockCode”"),
        ("twist!(@)", "“twist!”"),
        ("matrix(GF(2), @, columns=True)", "“columns=True”"),
        ("np.array(@) % modulus(2)", "“% modulus(2)”"),
        ("matrix(c(1,0,0,1,1,1,1,0), 2) %*% P", "“%*% P”"),
        ("G = @\ndel G[0]", "“del G[0]” computes"),
        ("G = @\nfor r in G:\n    r.reverse()", "“r.reverse()” computes"),
        ("G = @\nif odd: G = shuffled(G)", "“G = shuffled(G)” computes"),
        ("G = #;\nG = gen2par(G);", "“G = gen2par(G)” computes"),
        ("Table [2] (see below\n@", "was passed over"),
        ("g = §\nC = codes.CyclicCode(check_pol=g, length=7)", "check polynomial"),
        ("CyclicCode(7, §, 3)", "“3”"),
        ("The transposed matrix:\n#", "speaks of columns"),
        ("Poly(§, GF(2), twisted=1)", "“twisted=1”"),
        ("Poly(§).reverse()", "“reverse”"),
        ("g = §\nC = Dual(CyclicCode(7, g))", "computes with it"),
        ("codes.CyclicCode(length=7, check_pol=§)", "check polynomial"),
        ("CyclicCode(14, §)", "gives length 14"),
    ] {
        assert!(doubts(&filled(form)).contains(part), "{form}: {}", doubts(&filled(form)));
        assert_eq!(rows(&filled(form)), rows(&filled(if form.contains('§') { "§" } else { "@" })), "{form}");
    }
}

#[test]
fn each_of_these_has_an_offer_that_settles_it() {
    let same = |form: &str, changes: Json| (filled(form), with(&filled("@"), changes));
    let negacyclic = with(&polynomial("generatorPolynomial", 3, 4, "x^2 + x + 2"), json!({ "constant": -1 }));
    let by = |text: &str| (polynomial("generatedBy", 3, 4, text), negacyclic.clone());
    for (code, meant) in [
        same("G = ~#", json!({ "rows": "0 1 0 0\n1 0 0 1" })),
        same("G = #;\nG = G';", json!({ "transpose": true })),
        same("P = #;\nG = [eye(2) P];", json!({ "parityPart": true })),
        same("G := @;\nC := Dual(LinearCode(G));", json!({ "parityCheck": true })),
        same("% The highest power comes first.\n1 0 1 1\n0 1 1 0", json!({ "highestFirst": true })),
        same("tag,c1,c2,c3,c4\n0,1,0,1,1\n1,0,1,1,0", json!({})),
        same("i,w,x,y,z\n0,1,0,1,1\n1,0,1,1,0", json!({})),
        same("P = @\nG = glued(identity(2), P)", json!({ "parityPart": true })),
        (matrix(7, "{\"n\": 4, \"rows\": [[0, 2, 3], [1, 2, 3]]}"), matrix(7, "1 0 1 1\n0 1 1 1")),
        by("lambda := -1;\nC := ConstaCyclicCode(4, x^2 + x + 2, lambda);"),
        (file("matrix(GF(4), [[1, 0, 2], [0, 1, 3]])"), matrix(4, "1 0 0\n0 1 1")),
        (matrix(8, "Exponents of a\n0 -1 3\n-1 0 1"), matrix(8, "1 0 a^3\n0 1 a")),
        by("g := x^2 + x + 2;\nC := ConstaCyclicCode(4, g, -1);"),
        by("# negacyclic\nx^2 + x + 2"),
        by("x^2 + x + 2 (mod x^4 + 1)"),
        (polynomial("checkPolynomial", 2, 7, "GeneratorPolCode(x^3 + x + 1, 7, GF(2))"), filled("§")),
    ] {
        let settles = |taken: &Json| rows(taken) == rows(&meant) && !doubts(taken).contains(&doubts(&code));
        assert!(!doubts(&code).is_empty() && offered(&code).iter().any(settles), "{code}");
    }
    assert_eq!(doubts(&with(&filled("H = @"), json!({ "parityCheck": false }))), "");
}

#[test]
fn an_exported_modulus_is_no_heading() {
    for format in [ExportFormat::Gap, ExportFormat::Sage, ExportFormat::Magma] {
        let text = export_code(&Spec::bch(9, 8, 3, 1), format).finish().unwrap();
        assert_eq!(doubts(&polynomial("generatorPolynomial", 9, 8, &text)), "", "{text}");
    }
}

#[test]
fn a_comment_or_a_title_never_overrules_q() {
    for line in
        ["# over GF(3)", "Goppa code over GF(8)", "% lifted to Z/4Z", "Code over Z_4", "// over GF(2^20)", "F = GF(5)"]
    {
        let code = matrix(2, &format!("{line}\n1 0 1 1\n0 1 1 0"));
        assert_eq!((analysis(&code).q, rows(&code)), (2, rows(&filled("@"))), "{line}");
    }
    assert_eq!(offered(&matrix(2, "Code over GF(9)\n1 0 2"))[0]["q"], 9);
    assert_eq!(refusal(&with(&filled("matrix(GF(3), @)"), json!({ "q": 2 }))).field, "q");
}

#[test]
fn a_field_that_no_kind_has_is_a_doubt_and_a_slip_is_refused() {
    let bch = json!({ "kind": "bch", "n": 15, "distance": 5 });
    let code = step("extend", &with(&bch, json!({ "narrow": false })));
    let [doubt] = &analysis(&code).doubts[..] else { panic!() };
    assert_eq!(
        (&doubt.path[..], &*doubt.field, json!(doubt.offers[0].changes)),
        (&["of"][..], "narrow", json!({ "narrow": null }))
    );
    for (slip, field) in
        [("ofset", "offset"), ("offsets", "offset"), ("dimensoin", "dimension"), ("modulos", "modulus")]
    {
        let code = with(&bch, json!({ slip: 1 }));
        assert_eq!((&*refusal(&code).field, doubts(&offered(&code)[0])), (field, String::new()));
    }
    // One letter is a letter away from every other.
    assert!(doubts(&with(&bch, json!({ "d": 5 }))).contains("“d”"));
}

#[test]
fn an_offer_of_another_kind_removes_the_fields_that_it_lacks() {
    let code = with(&file("g = x^3 + x + 1"), json!({ "transpose": true }));
    let [taken] = &offered(&code)[..] else { panic!() };
    assert_eq!((&taken["rows"], &taken["transpose"], doubts(taken)), (&Json::Null, &Json::Null, String::new()));
    assert!(doubts(&offered(&file("CheckPolCode(x^3 + x + 1, 7, GF(2))"))[0]).contains("check polynomial"));
}

#[test]
fn a_strict_spec_is_refused_where_its_doubt_is() {
    let checks = Spec::matrix(2, "H = [1 0 1; 0 1 1]");
    for (code, path) in [(checks.clone().dual().strict(), vec!["of"]), (checks.clone().strict(), vec![])] {
        for error in [distance(&code, 0).finish().unwrap_err(), encode(&code, "1", false).finish().unwrap_err()] {
            assert_eq!((&error.path, &*error.field, error.offers[0].changes.parity_check), (&path, "rows", Some(true)));
        }
    }
    assert!(LinearCode::new(&checks.clone().with_parity_check().strict()).is_ok());
    assert_eq!(LinearCode::new(&checks).unwrap().extend().unwrap().doubts()[0].path, ["of"]);
}

/// The specs with a text of all cases and of `PLAIN`, that are read without a doubt.
fn known_inputs() -> &'static [Json] {
    static KNOWN: std::sync::OnceLock<Vec<Json>> = std::sync::OnceLock::new();
    let files = [
        include_str!("../cases/printed.json"),
        include_str!("../cases/real-inputs.json"),
        include_str!("../cases/typed-inputs.json"),
        include_str!("../cases/doubts.json"),
    ];
    let all = || {
        files.into_iter().flat_map(cases).map(|case| case["spec"].clone()).chain(PLAIN.iter().map(|form| filled(form)))
    };
    KNOWN.get_or_init(|| all().filter(|code| text_of(code).is_some() && !is_questioned(code)).collect())
}

fn text_of(code: &Json) -> Option<(&'static str, &str)> {
    ["rows", "polynomial", "set"].into_iter().find_map(|field| Some((field, code[field].as_str()?)))
}

/// The places of the brackets that close a call around the longest list or sum of the text.
fn ends_of_calls(text: &str) -> Vec<usize> {
    let (mut open, mut ends) = (Vec::new(), Vec::new());
    for (place, sign) in text.match_indices(['(', ')']) {
        if sign == "(" {
            open.push(place);
        } else if let Some(start) = open.pop()
            && text[..start].ends_with(char::is_alphanumeric)
            && ["[[", "{{", "; ", "x^3 +", "x**3 +"].iter().any(|entries| text[start..place].contains(entries))
            && !text[..start].rsplit('\n').next().unwrap().contains(['#', '>', ':'])
        {
            ends.push(place);
        }
    }
    ends
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn a_made_up_call_or_argument_never_passes_in_silence(name in "[a-z]{0,4}[qjv][qx][A-Za-z0-9_]{0,4}", value in "true|1|\"a\"|[2-9]") {
        let (mut wrapped, mut given) = (0, 0);
        for code in known_inputs() {
            let (field, text) = text_of(code).unwrap();
            let mut texts = vec![format!("{name}({text})"), format!("M = {name}(\n{text}\n)")];
            // In a session, the statement with the entries is the last.
            if let Some((above, value)) = text.trim_end().trim_end_matches(';').rsplit_once(" = ").filter(|(_, value)| value.contains("[[") && !value.contains(['\n', '#'])) {
                texts.extend([format!("{above} = {name}({value})"), format!("{above} = ({value}).{name}()")]);
            }
            wrapped += texts.len();
            for end in ends_of_calls(text) {
                texts.extend([format!("{name}={value}"), name.clone()].map(|more| format!("{}, {more}{}", &text[..end], &text[end..])));
                given += 2;
            }
            for text in texts {
                prop_assert!(is_questioned(&with(code, json!({ field: text }))), "{text}");
            }
        }
        prop_assert!(wrapped > 600 && given > 60, "{wrapped} {given}");
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn rows_of_one_width_are_one_matrix_and_each_block_is_offered(
        (q, entries) in field_sizes().prop_flat_map(|q| (Just(q), matrices(q, Just(6), Just(12)))),
        cut in 1..6usize,
        gap in prop::sample::select(vec!["", "# glue", "% more\n"]),
        (left, right) in prop::sample::select(vec![("", ""), ("[", "]")]),
    ) {
        let line = |row: &Vec<usize>| format!("{left}{}{right}\n", row.iter().map(usize::to_string).collect::<Vec<_>>().join(" "));
        let blocks = [&entries[..cut], &entries[cut..]];
        let (field, code) = (Field::new(q), matrix(q, &blocks.map(|block| String::from_iter(block.iter().map(line))).join(&format!("{gap}\n"))));
        prop_assert!(field.same_span(&rows(&code), &entries));
        let offered = offered(&code).into_iter().filter(|taken| !taken["index"].is_null()).collect::<Vec<_>>();
        prop_assert!(offered.len() == 2 && offered.iter().zip(blocks).all(|(taken, block)| field.same_span(&rows(taken), block)));
    }
}
