//! Codes by their names. Parameters are from MacWilliams–Sloane, Lin–Costello (Table 6.1) and the standards.

use crate::support::*;
use cyclic_squares::*;
use serde_json::{Value as Json, json};
use std::collections::BTreeSet;

fn found(text: &str) -> Vec<Meaning> {
    look_up(text).unwrap_or_else(|error| panic!("{text}: {error}"))
}

fn first(text: &str) -> Meaning {
    found(text).remove(0)
}

fn labels(text: &str) -> Vec<String> {
    found(text).into_iter().map(|meaning| meaning.label).collect()
}

/// Its message, and the texts that it offers.
fn refused(text: &str) -> (String, Vec<String>) {
    let error = look_up(text).err().unwrap_or_else(|| panic!("{text} was read as {:?}", labels(text)));
    assert_eq!((error.code, &*error.field), (ErrorCode::Invalid, "text"), "{text}");
    (error.message, error.offers.into_iter().map(|offer| offer.changes.text.unwrap()).collect())
}

fn plain(json: Json) -> Json {
    match json {
        Json::Object(fields) => {
            fields.into_iter().filter(|field| !field.1.is_null()).map(|(name, value)| (name, plain(value))).collect()
        }
        other => other,
    }
}

fn parameters(spec: &Spec) -> [usize; 4] {
    let (code, found) = (analyze(spec).finish().unwrap(), distance(spec, 0).finish().unwrap());
    [code.q, code.length, code.dimension, found.lower.unwrap()]
}

/// People keep such names in links and scripts, so the first meaning of each must stay as it is.
#[test]
fn the_first_meanings_are_pinned() {
    for case in cases(include_str!("../cases/names.json")) {
        for text in case["texts"].as_array().unwrap().iter().map(|text| text.as_str().unwrap()) {
            let meaning = first(text);
            assert_eq!((plain(json!(meaning.spec)), meaning.is_guess), (case["spec"].clone(), false), "{text}");
        }
    }
}

#[test]
fn named_codes_have_the_distances_of_the_literature() {
    for (text, expected) in [
        ("BCH(31,11)", [2, 31, 11, 11]),
        ("BCH(63,18)", [2, 63, 18, 21]),
        ("BCH n=63 t=3", [2, 63, 45, 7]),
        ("BCH(32,21)", [2, 32, 21, 6]),
        ("BCH(15,6) b=0", [2, 15, 6, 6]),
        ("BCH(26,17) over GF(3)", [3, 26, 17, 5]),
        ("RS(7,3)", [8, 7, 3, 5]),
        ("RS(8,4)", [8, 8, 4, 5]),
        ("extended RS(8,4)", [8, 8, 4, 5]),
        ("g = [2,1] over F_3, n=4", [3, 4, 3, 2]),
        ("n = 7\ng = 1 + x + x^3", [2, 7, 4, 3]),
        ("RS(204,188)", [256, 204, 188, 17]),
        ("RS(5,3) over F_7", [7, 5, 3, 3]),
        ("G24", [2, 24, 12, 8]),
        ("G12", [3, 12, 6, 6]),
        ("QR 47", [2, 47, 24, 11]),
        ("QR 48", [2, 48, 24, 12]),
        ("QR 13 q=3", [3, 13, 7, 5]),
        ("RM(2,5)", [2, 32, 16, 8]),
        ("Ham(2,3)", [3, 4, 2, 3]),
        ("Ham(4,3)", [3, 40, 36, 3]),
        ("Ham(3,4)", [4, 21, 18, 3]),
        ("Ham(2,9)", [9, 10, 8, 3]),
        ("Ham(3,7)", [7, 57, 54, 3]),
        ("Hamming(12,8)", [2, 12, 8, 3]),
        ("Hamming(72,64)", [2, 72, 64, 4]),
        ("simplex 31", [2, 31, 5, 16]),
        ("simplex(3,3)", [3, 13, 3, 9]),
        ("simplex(2,5)", [5, 6, 2, 5]),
        ("repetition 6 over F_3", [3, 6, 1, 6]),
        ("parity 8", [2, 8, 7, 2]),
        ("dual of golay", [2, 23, 11, 8]),
        ("punctured RM(1,4)", [2, 15, 5, 7]),
        ("shortened golay", [2, 22, 11, 7]),
        ("[15,6]", [2, 15, 6, 6]),
    ] {
        assert_eq!(parameters(&first(text).spec), expected, "{text}");
    }
}

#[test]
fn the_bch_codes_of_length_63_are_those_of_the_table() {
    let table =
        [(57, 1), (51, 2), (45, 3), (39, 4), (36, 5), (30, 6), (24, 7), (18, 10), (16, 11), (10, 13), (7, 15), (1, 31)];
    for k in 1..63 {
        let (text, row) = (format!("BCH(63,{k})"), table.iter().find(|row| row.0 == k));
        match row {
            Some((_, t)) => assert_eq!(first(&text).note, format!("designed distance {}", 2 * t + 1)),
            None => assert!(refused(&text).0.contains(&format!("dimension {k}"))),
        }
    }
    assert_eq!(labels("BCH 63"), table.map(|(k, _)| format!("BCH [63, {k}]")));
}

#[test]
fn the_shortened_code_of_dvb_is_that_of_the_standard() {
    assert_eq!(generator(&json!(first("RS(204,188)").spec)), generator(&json!(first("DVB").spec)));
    // Its g is (x + 1)(x + a)…(x + a^15), whose published coefficients start with 1, 59, 13, 104.
    assert_eq!(generator(&json!(first("RS(204,188)").spec))[13..], [104, 13, 59, 1]);
}

#[test]
fn further_meanings_follow_with_their_notes() {
    let described = |text| Vec::from_iter(found(text).iter().map(|own| format!("{}: {}", own.label, own.note)));
    assert_eq!(
        described("BCH(15,7)"),
        ["BCH [15, 7]: designed distance 5", "BCH [15, 5]: length 15, designed distance 7"]
    );
    assert_eq!(labels("[15,11]")[..3], ["Hamming [15, 11]", "BCH [15, 11]", "Cyclic [15, 11]"]);
    assert_eq!(labels("BCH").len(), 4);
    let kinds = BTreeSet::from_iter(found("RS(7,3)").iter().map(|own| json!(own.spec)["kind"].to_string()));
    assert_eq!(kinds.len(), 2);
    let golay = described("[23,12,7]");
    assert!(!golay[0].contains("unchecked") && golay[1..].iter().all(|line| line.contains("7 is unchecked")));
    assert!(first("x^3+x+1, n=8").note.contains("not cyclic"));
    assert_eq!(first("length 21").settings, [["show", "codes"]]);
}

#[test]
fn parameters_list_every_divisor_of_their_degree() {
    let remainder = |mut f: u32, g: u32| {
        while f != 0 && f.ilog2() >= g.ilog2() {
            f ^= g << (f.ilog2() - g.ilog2());
        }
        f
    };
    for (n, k) in (2..=16).flat_map(|n| (1..n).map(move |k| (n, k))) {
        let divisors = BTreeSet::from_iter((1 << (n - k)..2 << (n - k)).filter(|&g| remainder(1 << n | 1, g) == 0));
        let bits = |own: &Meaning| generator(&json!(own.spec)).iter().rev().fold(0, |bits, &bit| 2 * bits + bit as u32);
        let listed = look_up(&format!("cyclic [{n},{k}]")).unwrap_or_default();
        let is_listed = |own: &&Meaning| own.note.contains("d ≥");
        assert_eq!(BTreeSet::from_iter(listed.iter().filter(is_listed).map(bits)), divisors, "[{n}, {k}]");
    }
}

#[test]
fn the_examples_are_found_by_their_labels_and_their_words() {
    let examples = found(" ");
    for example in &examples {
        let meaning = first(&example.label);
        assert_eq!(
            (&meaning.spec, &meaning.settings, meaning.heading),
            (&example.spec, &example.settings, example.heading)
        );
        assert!(analyze(&example.spec.clone().strict()).finish().is_ok(), "{}", example.label);
    }
    for (text, label, is_guess) in [
        ("gol", "Golay [23, 12]", true),
        ("ZETTER", "Zetterberg [17, 9]", true),
        ("qr codes", "BCH [15, 5], of QR codes", false),
        ("table 2", "n = 31 (k = 5, s = 5, m = 2)", false),
        ("gross", "Bicycle [[144, 12, 12]]", false),
        ("[[144,12]]", "Bicycle [[144, 12, 12]]", false),
        ("⟦144,12,12⟧", "Bicycle [[144, 12, 12]]", false),
        ("toric", "Toric [[50, 2, 5]]", false),
        ("Steane code", "Steane [[7, 1, 3]]", false),
    ] {
        assert_eq!((&*first(text).label, first(text).is_guess), (label, is_guess), "{text}");
    }
    assert_eq!(labels("table 1").len(), 10);
    assert_eq!(labels("[[144,12,12]]").len(), 1);
    assert_eq!(first("[[85,1,5]]").settings, [["innerSet", "1, 3"], ["show", "quantum"]]);
}

#[test]
fn a_near_miss_is_refused_with_its_neighbours() {
    for (text, cause, offers) in [
        ("BCH(15,8)", "dimension 8", &["BCH(15,7)", "BCH(15,11)"][..]),
        ("1011 n=7", "several bases", &["g = 0b1011, n=7", "g = 0b1101, n=7"]),
        ("h = 1010", "several bases", &["BCH(15,7)"]),
        ("BCH(15,3)", "dimension 3", &["BCH(15,1)", "BCH(15,5)", "BCH(15,11)"]),
        ("BCH(31,2)", "dimension 2", &["BCH(31,1)", "BCH(31,6)", "BCH(31,26)"]),
        ("dual of BCH(15,8)", "dimension 8", &["dual BCH(15,7)", "dual BCH(15,11)"]),
        ("BCH(23,12,7)", "designed distance 7", &["BCH(23,12)"]),
        ("goley", "“goley”", &["golay"]),
        ("hammming 15", "names no code", &["hamming 15"]),
        ("QR 13", "square", &["QR 7", "QR 17", "QR 13 over GF(3)"]),
        ("RS(20,10) over GF(16)", "n ≤ q", &["RS(20,10) over GF(32)"]),
        ("Hamming(7,5)", "dimension 5", &["Hamming(7,4)"]),
        ("ternary RM(1,3)", "binary", &["RM(1,3)"]),
        ("[23,12,8]", "at most 7", &["[23,12]"]),
        ("[7,5]", "4 and 6", &["RS(7,5) over GF(8)", "[7,4]", "[7,6]", "n=7"]),
        ("h = x^3+x+1, n=8", "divide", &["h = x^3+x+1, n=7"]),
        ("(7,3) g=x^3+x+1", "dimension 4", &["g = x^3+x+1, n=7"]),
        ("[[15,7,3]]", "CSS", &["steane", "[[144,12,12]]"]),
        ("LDPC", "parity checks", &["Tanner"]),
    ] {
        let (message, offered) = refused(text);
        assert!(message.contains(cause), "{text}: {message}");
        assert!(offers.iter().all(|offer| offered.contains(&offer.to_string())), "{text}: {offered:?}");
    }
    assert_eq!(refused("BCH(15,8)").1.len(), 2);
    for (text, cause) in [
        ("turbo", "no block codes"),
        ("convolutional code (171,133)", "no block codes"),
        ("polar code", "channel"),
        ("Goppa", "not built here"),
        ("Nordstrom-Robinson", "Non-linear"),
        ("five-qubit code", "CSS"),
        ("BCH(15,7) q=6", "prime power"),
        ("BCH(15,-7)", "negative"),
        ("n=7 n=8", "two values"),
        ("#kind=bch&n=15&dist", "damaged"),
        ("golay.txt", "names no code"),
    ] {
        assert!(refused(text).0.contains(cause), "{text}: {}", refused(text).0);
    }
}

#[test]
fn a_matrix_comes_both_ways_in_the_likelier_order() {
    let hamming = first("hamming").spec;
    let exported = |format| export_code(&hamming, format).finish().unwrap();
    for (text, is_checks, dimension) in [
        ("1000110\n0100011\n0010111\n0001101".into(), false, 4),
        ("Hamming (7,4)\n1000110\n0100011\n0010111\n0001101".into(), false, 4),
        ("G = [1 0 1; 0 1 1]".into(), false, 2),
        ("1 0 1; 0 1 1".into(), false, 2),
        ("[[1,0,1],[0,1,1]]".into(), false, 2),
        ("matrix(GF(3), [[1, 0, 2], [0, 1, 1]])".into(), false, 2),
        ("[1 0 1]\n[0 1 1]".into(), false, 2),
        ("q = 3; G = [1 0 2; 0 1 1]".into(), false, 2),
        ("111".into(), false, 1),
        ("GF(4) built on x^2+x+1\n1 a 0\n0 1 1".into(), false, 2),
        ("H = [1 0 1 0 1 0 1; 0 1 1 0 0 1 1; 0 0 0 1 1 1 1]".into(), true, 4),
        ("Parity-check matrix:\n1 1 1".into(), true, 2),
        ("4 2 5\n0 1 -1 2\n3 -1 0 0".into(), true, 10),
        (exported(ExportFormat::Alist), true, 4),
        (exported(ExportFormat::MatrixMarket), false, 4),
        ("1 1 0 1\n".repeat(20_000), false, 1),
    ] {
        let text: String = text;
        let [likelier, other] = &found(&text)[..] else { panic!("{text}") };
        let (spec, codes) = (json!(likelier.spec), [likelier, other].map(|own| LinearCode::new(&own.spec).unwrap()));
        assert_eq!(
            (&spec["rows"], &spec["asGiven"], spec["parityCheck"] == true),
            (&json!(text), &json!(true), is_checks)
        );
        assert_eq!(codes.each_ref().map(LinearCode::dimension), [dimension, codes[0].length() - dimension], "{text}");
    }
    // What its readers have printed is a matrix, or else a polynomial that the reading of a matrix offers.
    for case in cases(include_str!("../cases/printed.json")).iter().filter(|case| case["spec"]["kind"] == "matrix") {
        if let Some(text) = case["spec"]["rows"].as_str() {
            assert_eq!(json!(first(text).spec)["rows"], text);
        }
    }
}

#[test]
fn links_and_saved_files_give_their_code_and_settings() {
    let bch = r#"{"kind":"bch","q":2,"n":15,"distance":5}"#;
    for text in [
        "https://example.org/index.html#kind=bch&q=2&n=15&distance=5&show=words".into(),
        "kind=bch&q=2&n=15&distance=5&show=words&code=golay".into(),
        "#code=BCH(15,7)&show=words".into(),
        "#code=BCH+15+7&show=words".into(),
        format!("#spec={bch}&code=golay&show=words"),
        format!(r#"{{"format":"cyclic-squares","version":1,"spec":{bch},"view":{{"show":"words","other":"1"}}}}"#),
    ] {
        let meaning = first(&text);
        assert_eq!(
            (meaning.spec, meaning.settings),
            (first(bch).spec, vec![["show".into(), "words".into()]]),
            "{text}"
        );
    }
    assert_eq!(read_link("#CODE=x^3+x+1").unwrap().fields, [["code", "x^3+x+1"]]);
    assert_eq!(first("#code=n=21&show=words").settings, [["show", "words"]]);
    assert!(first(r#"{"kind":"bch","n":15,"distance":5,"k":3}"#).note.contains("without “k”"));
    let toric = first("#bicycleM=5,5&bicycleA=1+x&bicycleB=1+y");
    assert_eq!((analyze(&toric.spec).finish().unwrap().length, toric.settings.len()), (50, 3));
}

/// Each meaning is what its label says, and each offer is placed. Gives the number of meanings.
fn check(text: &str) -> usize {
    let meanings = match look_up(text) {
        Ok(meanings) => meanings,
        Err(_) => {
            let offers = refused(text).1;
            assert!(!offers.is_empty() && offers.iter().all(|offer| look_up(offer).is_ok()), "{text}: {offers:?}");
            return 0;
        }
    };
    let number = |text: &str| text.split(|c: char| !c.is_ascii_digit()).next().unwrap().parse::<usize>().unwrap();
    for Meaning { spec, label, .. } in meanings.iter().filter(|own| !own.label.contains("[[")) {
        let claim = label.split_once(" [").or(label.split_once("length ")).map(|parts| parts.1);
        // A long code has too large a matrix to be built in a test.
        let Some(claim) = claim.filter(|claim| number(claim) <= 300 || !label.contains("quare")) else { continue };
        let code = LinearCode::new(spec).unwrap_or_else(|error| panic!("{text}: {label}: {error}"));
        assert_eq!(code.length(), number(claim), "{text}: {label}");
        if let Some((_, dimension)) = claim.split_once(", ") {
            assert_eq!(code.dimension(), number(dimension), "{text}: {label}");
        }
    }
    meanings.len()
}

#[test]
fn every_meaning_is_what_its_label_says_and_every_offer_is_placed() {
    let mut rng = fastrand::Rng::with_seed(30);
    let mut choose = |list: &'static str| rng.choice(Vec::from_iter(list.split('|'))).unwrap();
    let mut meanings = check("");
    for _ in 0..2500 {
        let step = choose("||||||extended|punctured|shortened|dual of|square of|punctured dual|dual extended");
        let name = choose(
            "||BCH|BCH|RS|RS|hamming|simplex|golay|QR|RM|parity|repetition|cyclic|goley|x^3+x+1|h=x^2+x+1|x^4+1|tanner|crc",
        );
        let n = choose("0|1|2|3|4|5|6|7|8|9|10|11|12|13|15|16|17|21|23|24|26|31|32|40|63|64|100|127|204|255");
        let [k, d] = [0; 2].map(|_| choose("0|1|2|3|4|5|6|7|8|11|12|16|21|26|45|57|188"));
        let numbers = choose("|N|N|(N,K)|(N,K)|(N,K)|[N,K,D]|(K,D)|n=N|n=N d=D|n=N t=D|m=D t=K|(N,K) b=D|k=K s=D m=1");
        let numbers = numbers.replace('N', n).replace('K', k).replace('D', d);
        meanings += check(&format!("{step} {name} {numbers} {}", choose("||||||q=2|q=3|over F_4|GF(5)|q=9|q=16|q=6")));
    }
    assert!(meanings > 1500, "{meanings}");
    for text in
        ["BCH(1048575,1048535)", "BCH(32400,32208)", "hamming 20", "QR 1048573", "RM(3,25)", "RS(65535,3)", "n=65536"]
    {
        check(text);
    }
}

#[test]
fn odd_texts_do_not_panic() {
    let parts = Vec::from_iter(
        "BCH|RS|hamming|g|h|x|D|n|k|q|m|s|t|b|F|dual|extended|self|table|ary|errors|0|1|2|7|15|65536|1048576|33554432|99999999999999999999|0x|0xB|(|)|[|]|[[|{|}|\"|,|;|=|-|+|^|_|.|#|&|%|code=|kind=| | |\n|²|₄|–|é|𝔽|\u{0}|\\|$|@g|⟦"
            .split('|'),
    );
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..4000 {
        let text = String::from_iter((0..rng.usize(1..9)).map(|_| parts[rng.usize(..parts.len())]));
        match look_up(&text) {
            Ok(meanings) => assert!(!meanings.is_empty(), "{text}"),
            Err(_) => assert!(refused(&text).1.iter().all(|offer| look_up(offer).is_ok()), "{text}"),
        }
    }
    for text in ["dual ".repeat(800) + "golay", "(".repeat(4000) + "x+1", "é".repeat(2048), "{\"a\":".repeat(9999)] {
        refused(&text);
    }
    assert_eq!(labels(&"é".repeat(40_000)), ["Generator matrix", "Parity-check matrix"]);
}
