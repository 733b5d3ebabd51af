//! The user's own matrix, order and points, against plain references and other libraries.

use crate::reference::Field;
use crate::support::*;
use crate::words::{damaged, random_word, small_codes, whole, word};
use cyclic_squares::*;
use fastrand::Rng;
use serde_json::{Value as Json, json};

struct AsJson;

impl untyped::Receiver for AsJson {
    type Output = Result<Json>;

    fn receive<T: serde::Serialize + 'static>(self, job: Job<T>) -> Self::Output {
        job.finish().map(|answer| json!(answer))
    }
}

/// A request as JavaScript makes it.
fn request(method: &str, code: &Json, word: &Json, run: Json) -> Result<Json> {
    let subject = with(code, json!({ "word": word, "message": word }));
    let [subject, run] = [subject, run].map(|value| serde_json::from_value(value).unwrap());
    untyped::dispatch(method, subject, run, AsJson)?
}

fn matrix_of(method: &str, code: &Json, descending: bool) -> Vec<Vec<usize>> {
    serde_json::from_value(request(method, code, &Json::Null, json!({ "descending": descending })).unwrap()).unwrap()
}

fn reversed<T: Clone>(items: &[T]) -> Vec<T> {
    items.iter().rev().cloned().collect()
}

fn taken(code: &Json, offer: &Offer) -> Json {
    with(code, json!(offer.changes))
}

#[test]
fn the_cases_from_textbooks_and_standards() {
    for case in cases(include_str!("../cases/conventions.json")) {
        if let Some(method) = case["method"].as_str() {
            let run = case["args"].get(2).cloned().unwrap_or(json!({}));
            let answer = request(method, &case["args"][0], &case["args"][1], run).unwrap();
            match case["answer"].as_object() {
                Some(fields) => fields.iter().for_each(|(key, value)| assert_eq!(&answer[key], value, "{case}")),
                None => assert_eq!(answer, case["answer"], "{case}"),
            }
            continue;
        }
        let code = match analyze(&spec(&case["spec"])).finish() {
            Err(error) if case["orOffer"] == true => taken(&case["spec"], error.offers.last().unwrap()),
            _ => case["spec"].clone(),
        };
        let Analysis { length, dimension, distance: bounds, .. } = analysis(&code);
        assert_eq!([json!(length), json!(dimension)], [case["length"].clone(), case["dimension"].clone()]);
        if let Some(d) = case["distance"].as_u64() {
            let upper = distance(&spec(&code), 0).finish().unwrap().upper;
            assert_eq!((bounds.unwrap().lower, upper), (d as usize, Some(d as usize)), "{case}");
        }
    }
}

#[test]
fn other_libraries_encode_and_correct_alike() {
    for case in cases(include_str!("../cases/libraries.json")) {
        let (code, run) = (&case["spec"], json!({ "systematic": case["systematic"], "descending": true }));
        assert_eq!(request("encode", code, &case["message"], run.clone()).unwrap(), case["codeword"], "{code}");
        for received in [&case["received"], &case["printed"]].into_iter().filter(|word| !word.is_null()) {
            let found = request("correct", code, received, run.clone()).unwrap();
            let errors: Json = found["errors"].as_array().unwrap().iter().map(|e| e["position"].clone()).collect();
            assert_eq!(
                [&found["codeword"], &found["message"], &errors, &found["searched"]],
                [&case["codeword"], &case["decoded"], &case["errors"], &json!(false)],
                "{code} {received}"
            );
        }
    }
}

#[test]
fn given_rows_encode_and_given_checks_make_the_syndrome() {
    let (mut rng, mut dependent) = (Rng::with_seed(1), 0);
    for round in 0..1500 {
        let (field, n) = (Field::new([2, 2, 3, 4, 5, 9][round % 6]), rng.usize(1..10));
        let mut typed = Vec::from_iter((0..rng.usize(1..6)).map(|_| random_word(&mut rng, field.q, n)));
        if rng.u8(..4) == 0 {
            // Its span is cyclic, and would otherwise get the shifts of g.
            typed = field.basis(&field.rotations(&typed[0], 1)).into_iter().rev().chain([vec![0; n]]).take(n).collect();
        }
        let (rank, descending, parity_check) = (field.rank(&typed), rng.bool(), rng.bool());
        let code = json!({ "kind": "matrix", "q": field.q, "rows": typed, "asGiven": true, "parityCheck": parity_check, "highestFirst": descending });
        let words = Words::of(&spec(&code)).descending(descending);
        let [generators, checks] =
            ["generatorMatrix", "parityCheckMatrix"].map(|name| matrix_of(name, &code, descending));
        assert_eq!(if parity_check { &checks } else { &generators }, &typed, "{code}");
        assert_eq!(field.rank(&generators) + field.rank(&checks), n);
        assert!(generators.iter().all(|row| checks.iter().all(|check| field.dot(row, check) == 0)), "{code}");
        let received = random_word(&mut rng, field.q, n);
        let expected = Vec::from_iter(checks.iter().map(|check| field.dot(check, &received)));
        assert_eq!(numbers(&words.syndrome(whole(&received)).finish().unwrap().syndrome), expected, "{code}");

        let message = random_word(&mut rng, field.q, generators.len());
        let sent = field.combination(&message, &generators, n);
        let (encoded, found) =
            (words.encode(whole(&message)).finish(), words.correct(whole(&sent), 0).finish().unwrap());
        assert_eq!(found.codeword.as_deref().map(numbers).as_ref(), Some(&sent));
        if !parity_check && rank < typed.len() {
            let row = (1..).find(|&count| field.rank(&typed[..count]) < count).unwrap();
            let sentences = [encoded.unwrap_err().message, notes(&code), found.summary];
            assert!(sentences.iter().all(|text| text.contains("dependent") && text.contains(&format!("row {row} "))));
            assert_eq!(found.message, None);
            dependent += 1;
        } else {
            assert_eq!(numbers(&encoded.unwrap()), sent, "{code}");
            assert_eq!(numbers(&found.message.unwrap()), message, "{code}");
        }
        let message = random_word(&mut rng, field.q, field.rank(&generators));
        let systematic = words.systematic(true).encoding(whole(&message)).finish().unwrap();
        let codeword = numbers(&systematic.codeword);
        assert_eq!(Vec::from_iter(systematic.positions.unwrap().into_iter().map(|index| codeword[index])), message);
        assert!(checks.iter().all(|check| field.dot(check, &codeword) == 0));
    }
    assert!(dependent > 100);
}

#[test]
fn the_other_matrix_is_the_textbooks() {
    let bits = |text: &str| {
        Vec::from_iter(text.split(' ').map(|row| Vec::from_iter(row.bytes().map(|c| usize::from(c - b'0')))))
    };
    for (g, h) in [
        ("1000101 0100111 0010110 0001011", "1110100 0111010 1101001"),
        ("1101000 0110100 1110010 1010001", "1001011 0101110 0010111"),
    ] {
        for descending in [false, true] {
            let code = json!({ "kind": "matrix", "rows": bits(g), "asGiven": true, "highestFirst": descending });
            assert_eq!(matrix_of("parityCheckMatrix", &code, descending), bits(h));
            let code = with(&code, json!({ "rows": bits(h), "parityCheck": true }));
            assert_eq!(matrix_of("generatorMatrix", &code, descending), bits(g));
        }
    }
    let sheet = matrix(2, "1000101\n0100111\n0010110\n0001011");
    let encoded = |code: &Json| numbers(&encode(&spec(code), "1011", false).finish().unwrap());
    assert_eq!(encoded(&with(&sheet, json!({ "asGiven": true }))), bits("1011000")[0]);
    assert_eq!(encoded(&sheet), bits("1000101")[0]);
    assert_eq!(generator(&with(&sheet, json!({ "highestFirst": true }))), [1, 1, 0, 1]);
}

#[test]
fn descending_words_are_the_ascending_ones_backwards() {
    for (field, code, mut rng) in small_codes(400) {
        let Analysis { length: n, dimension, .. } = analysis(&code);
        let up = Words::of(&spec(&code)).systematic(rng.bool());
        let (down, message) = (up.clone().descending(true), random_word(&mut rng, field.q, dimension));
        let sent = up.encode(whole(&message)).finish().unwrap();
        let written = down.encoding(whole(&reversed(&message))).finish().unwrap();
        assert_eq!(written.codeword, reversed(&sent), "{code}");
        if let Some(indices) = written.positions {
            assert_eq!(numbers(&Vec::from_iter(indices.into_iter().map(|i| written.codeword[i]))), reversed(&message));
        }
        let received = damaged(&mut rng, field.q, &numbers(&sent), 1, 0);
        let ascending = up.correct(word(&received), 0).finish().unwrap();
        let descending = down.correct(word(&reversed(&received)), 0).finish().unwrap();
        assert_eq!(descending.codeword.as_deref().map(reversed), ascending.codeword);
        assert_eq!(descending.message.as_deref().map(reversed), ascending.message);
        for error in descending.errors.unwrap_or_default() {
            let sent = descending.codeword.as_ref().unwrap()[error.position];
            assert_eq!(Some(field.plus(sent.0.into(), error.value.0.into())), received[n - 1 - error.position]);
        }
        let [rows, checks] = ["generatorMatrix", "parityCheckMatrix"].map(|name| matrix_of(name, &code, true));
        let plain = down.clone().systematic(false).encode(whole(&message)).finish().unwrap();
        assert_eq!(numbers(&plain), field.combination(&message, &rows, n), "{code}");
        let other = random_word(&mut rng, field.q, n);
        let expected = Vec::from_iter(checks.iter().map(|check| field.dot(check, &other)));
        assert_eq!(numbers(&down.syndrome(whole(&other)).finish().unwrap().syndrome), expected, "{code}");
        let product = down.multiply(&plain, &plain).finish().unwrap().product;
        assert_eq!(numbers(&product), Vec::from_iter(numbers(&plain).into_iter().map(|x| field.times(x, x))));
    }
}

#[test]
fn the_long_division_is_that_of_a_lecture() {
    let crc = Words::of(&Spec::polynomial_code(2, 9, "x^3 + x^2 + 1")).systematic(true).descending(true);
    let encoding = crc.encoding("100100").finish().unwrap();
    assert_eq!(numbers(&encoding.codeword), [1, 0, 0, 1, 0, 0, 0, 0, 1]);
    let division = encoding.division.unwrap();
    let lines = division.lines.unwrap();
    assert_eq!(lines[..7], ["  100100000", "- 1101", "  ----", "   1000", " - 1101", "   ----", "    1010"]);
    assert_eq!(lines[lines.len() - 3..], ["     - 1101", "       ----", "        001"]);
    assert_eq!(division.formulas[1..], ["Q(x) = x^5 + x^4 + x^3 + x^2 + 1", "R(x) = 1"]);
    let frame = crc.syndrome("100100001").finish().unwrap();
    assert!(frame.is_codeword && frame.division.unwrap().lines.unwrap().last().unwrap().trim() == "000");
}

fn random_points(rng: &mut Rng, field: &Field) -> (Json, Vec<Vec<usize>>) {
    let mut points = Vec::from_iter(0..field.q);
    rng.shuffle(&mut points);
    points.truncate(rng.usize(1..=field.q).max(rng.usize(1..=field.q)));
    let (n, dimension) = (points.len(), rng.usize(..=points.len()));
    let multipliers = Vec::from_iter((0..n).map(|_| rng.usize(1..field.q)));
    let raised = |row: &Vec<usize>| Some(row.iter().zip(&points).map(|(&v, &x)| field.times(v, x)).collect());
    let basis = std::iter::successors(Some(multipliers.clone()), raised).take(dimension).collect();
    (
        json!({ "kind": "reedSolomon", "q": field.q, "n": n, "dimension": dimension, "points": points, "multipliers": multipliers }),
        basis,
    )
}

#[test]
fn generalised_reed_solomon_codes_evaluate_and_correct_by_algebra() {
    let mut rng = Rng::with_seed(2);
    for round in 0..1200 {
        let field = Field::new([2, 3, 4, 5, 7, 8, 9, 11, 13, 17][round % 10]);
        let (code, basis) = random_points(&mut rng, &field);
        let (n, k) = (analysis(&code).length, basis.len());
        assert_eq!(rows(&code), basis, "{code}");
        let (square, dual) = (step("square", &code), step("dual", &code));
        assert!(field.same_span(&rows(&square), &field.products(&basis, &basis)), "{code}");
        assert!(rows(&dual).iter().all(|check| basis.iter().all(|row| field.dot(check, row) == 0)), "{code}");
        let other = with(&code, json!({ "dimension": rng.usize(..=n), "multipliers": null }));
        let product = json!({ "kind": "product", "left": dual, "right": other });
        assert!(field.same_span(&rows(&product), &field.products(&rows(&dual), &rows(&other))), "{code}");
        let sum = json!({ "kind": "sum", "left": code, "right": other });
        assert!(field.same_span(&rows(&sum), &[basis.clone(), rows(&other)].concat()), "{code}");
        let shortened = json!({ "kind": "shorten", "count": usize::from(k > 1), "of": code });
        for code in [code, square, dual, shortened] {
            let (basis, n) = (rows(&code), analysis(&code).length);
            let Some(found) = analysis(&code).distance else { continue };
            let (d, message) = (n - basis.len() + 1, random_word(&mut rng, field.q, basis.len()));
            assert_eq!((found.lower, found.upper), (d, d), "{code}");
            let lightest = numbers(&distance(&spec(&code), 0).finish().unwrap().witness.unwrap());
            assert!(
                crate::reference::weight(&lightest) == d
                    && field.same_span(&basis, &[&basis[..], &[lightest]].concat())
            );
            let sent = field.combination(&message, &basis, n);
            assert_eq!(numbers(&encode(&spec(&code), whole(&message), false).finish().unwrap()), sent);
            let errors = rng.usize(..=(d - 1) / 2);
            let received = damaged(&mut rng, field.q, &sent, errors, d - 1 - 2 * errors);
            let found = correct(&spec(&code), word(&received), false, 0).finish().unwrap();
            assert_eq!(
                (found.message.as_deref().map(numbers), found.searched),
                (Some(message), false),
                "{code} {received:?}"
            );
        }
    }
}

#[test]
fn points_as_people_type_them() {
    let code = |q: u64, n: u64, points: Json| json!({ "kind": "reedSolomon", "q": q, "n": n, "dimension": 2, "points": points });
    for points in [
        json!("0..4"),
        json!("0, 1, …, 4"),
        json!("x = (0, 1, 2, 3, 4)"),
        json!("0 1 2 3 -3"),
        json!("GF([0, 1, 2, 3, 4], order=7)"),
    ] {
        assert_eq!(rows(&code(7, 5, points))[1], [0, 1, 2, 3, 4]);
    }
    for points in [json!("1, a, \\dots, a^4"), json!("1 α α² a^3 6"), json!([1, "a", "a^2", "a + 1", 6])] {
        assert_eq!(rows(&code(8, 5, points))[1], [1, 2, 4, 3, 6]);
    }
    assert_eq!(rows(&with(&code(7, 3, json!([3, 1, 6])), json!({ "n": null, "highestFirst": true })))[1], [6, 1, 3]);
    for positions in ["0, 1, …, 4", "0, …, 4", "1, 2, 4, …, 16"] {
        let punctured = json!({ "kind": "puncture", "positions": positions, "of": code(19, 19, json!("0..18")) });
        assert_eq!(analysis(&punctured).length, 14);
    }
    // At the powers of 5, the zeros are 5 and 5².
    assert_eq!(generator(&code(13, 4, json!([1, 5, 12, 8]))), [8, 9, 1]);
    assert!(refusal(&code(7, 3, json!([3, 1, 3]))).message.contains("point 3 stands here twice"));
    assert_eq!(refusal(&with(&code(7, 2, json!([3, 1])), json!({ "multipliers": "1 0" }))).field, "multipliers");
    let short = code(7, 5, json!([3, 1, 6]));
    assert_eq!(analysis(&taken(&short, &refusal(&short).offers[0])).length, 3);
    // The square needs no matrix, which would be past the limits.
    let long = with(&code(65521, 60000, json!("0..59999")), json!({ "dimension": 20000 }));
    let square = analysis(&long).square.unwrap();
    assert_eq!((square.dimension, square.distance.unwrap().lower), (39999, 20002));
}

#[test]
fn shortened_codes_are_the_multiples_of_g_and_keep_its_bound() {
    let mut rng = Rng::with_seed(3);
    for round in 0..300 {
        let (q, length) = [(2, 15), (2, 31), (2, 63), (3, 26), (4, 15), (8, 7), (9, 8), (256, 255)][round % 8];
        let designed = rng.usize(2..8);
        let whole = json!({ "kind": "bch", "q": q, "n": length, "distance": designed, "offset": rng.usize(..3) });
        let g = generator(&whole);
        let (checks, bound) = (g.len() - 1, analysis(&whole).distance.map_or(0, |d| d.lower));
        let n = rng.usize(checks + 1..=length.max(checks + 1));
        if n >= length {
            continue;
        }
        let shortened = with(&whole, json!({ "n": n, "shortenedFrom": length }));
        let multiples = json!({ "kind": "polynomialCode", "q": q, "n": n, "polynomial": g });
        let by_dimension = with(&shortened, json!({ "distance": null, "dimension": n - checks }));
        let shifts =
            Vec::from_iter((0..n - checks).map(|i| [vec![0; i], g.clone(), vec![0; n - checks - 1 - i]].concat()));
        for code in [shortened, multiples, by_dimension] {
            let found = analysis(&code);
            assert_eq!((found.length, found.dimension, generator(&code)), (n, n - checks, g.clone()), "{code}");
            let lower = found.distance.unwrap().lower;
            assert!(lower >= designed && (code["kind"] != "bch" || lower >= bound), "{code}");
            if q < 10 {
                let field = Field::new(q);
                assert!(field.same_span(&rows(&code), &shifts), "{code}");
                assert!(!field.is_small(n - checks) || field.distance(&shifts) >= Some(lower), "{code}");
                let (square, products) = (found.square.unwrap(), field.products(&shifts, &shifts));
                assert!(
                    !field.is_small(products.len())
                        || field.distance(&products) >= Some(square.distance.unwrap().lower)
                );
            }
        }
    }
    // The BCH code of DVB-S2 at rate 1/2.
    let dvb = json!({ "kind": "bch", "n": 32400, "dimension": 32208 });
    let dvb = taken(&dvb, refusal(&dvb).offers.last().unwrap());
    assert_eq!(dvb["shortenedFrom"], 65535);
    let multiples = Spec::polynomial_code(2, 32400, Vec::from_iter(generator(&dvb).into_iter().map(|c| c as i64)));
    let mut alone = analyze(&multiples);
    let found = std::iter::repeat_with(|| alone.advance(Default::default()).map(Result::unwrap).or(alone.progress()));
    assert_eq!(found.flatten().next().unwrap().distance.unwrap().lower, 25);
}

#[test]
fn a_shortened_code_has_the_syndromes_of_the_word_itself() {
    let qr = Spec::bch_of_dimension(256, 26, 16, 0).with_shortened_from(255);
    let found = correct(&qr, "x^3", true, 0).finish().unwrap();
    assert_eq!(found.steps[1].formulas[1..4], ["S_1 = r(1) = 1", "S_2 = r(β) = a^3", "S_3 = r(β^2) = a^6"]);
    assert_eq!(found.steps[3].table[1][2], "3");
}

#[test]
fn engineers_parameters_are_read_or_offered() {
    let bch = |n: u64, root: Json| json!({ "kind": "bch", "n": n, "distance": 3, "root": root });
    assert_eq!(generator(&bch(63, json!(67))), [1, 1, 0, 0, 0, 0, 1]);
    assert_eq!(generator(&bch(255, json!("285"))), [1, 0, 1, 1, 1, 0, 0, 0, 1]);
    // Tables in octal have 23 and 103, and the second is primitive in decimal too.
    assert_eq!(generator(&taken(&bch(15, json!(23)), &refusal(&bch(15, json!(23))).offers[0])), [1, 1, 0, 0, 1]);
    let both = bch(63, json!(103));
    assert_eq!(generator(&taken(&both, &analysis(&both).readings[0].offers[0])), [1, 1, 0, 0, 0, 0, 1]);
    for (code, length) in [
        (bch(13, json!(37)), 31),
        (bch(15, json!(67)), 63),
        (json!({ "kind": "bch", "q": 256, "n": 204, "dimension": 188, "offset": 0 }), 255),
        (json!({ "kind": "bch", "n": 25, "dimension": 15 }), 31),
        (json!({ "kind": "bch", "n": 40, "distance": 5, "shortenedFrom": 31 }), 63),
    ] {
        let mended = taken(&code, refusal(&code).offers.last().unwrap());
        assert_eq!((&mended["shortenedFrom"], &json!(analysis(&mended).length)), (&json!(length), &code["n"]));
    }
    for kind in ["bch", "reedSolomon"] {
        let code = json!({ "kind": kind, "q": 256, "n": 37, "dimension": if kind == "bch" { 1 } else { 27 } });
        let offered = taken(&code, &analysis(&code).readings[0].offers[0]);
        assert_eq!(generator(&offered), generator(&with(&offered, json!({ "kind": "reedSolomon" }))));
    }
    let matrix_code = json!({ "kind": "bch", "q": 256, "n": 255, "distance": 6, "root": 301 });
    let offered = taken(&matrix_code, analysis(&matrix_code).readings[0].offers.last().unwrap());
    assert_eq!(generator(&offered), [228, 48, 15, 111, 62, 1]);
    let error = refusal(&json!({ "kind": "bch", "n": 63, "dimension": 44 }));
    assert!(error.message.contains("first zero 1") && error.offers.is_empty());
}

#[test]
fn words_in_hexadecimal_and_in_other_systems() {
    let read = |q: u64, n: usize, descending: bool, text: &str| {
        let words = Words::of(&Spec::matrix(q, vec![vec![0; n]])).descending(descending);
        words.correct(text, 0).finish().map(|found| (json!(found.received), found.reading.unwrap_or_default()))
    };
    for descending in [false, true] {
        for text in [
            "1a 07 3a",
            "1A,07,3A",
            "1a073a",
            "1a07 3a",
            "1a:07:3a",
            "1A-07-3A",
            "0x1a, 0x07, 0x3a",
            "0x1A073A",
            "{0x1A, 7, 0x3A}",
            "26 7 58",
            "b'\\x1a\\x07:'",
            "r = bytearray(b'\\x1a\\x07:')",
            "GF([26,  7, 58], order=2^8)",
        ] {
            assert_eq!(read(256, 3, descending, text).map(|read| read.0), Ok(json!([26, 7, 58])), "{text}");
        }
        for text in ["1a ?? 3a", "0x1a ? 0x3a"] {
            assert_eq!(read(256, 3, descending, text).unwrap().0, json!([26, null, 58]), "{text}");
        }
        for text in [
            "\\begin{pmatrix} 1 & 0 & 2 \\end{pmatrix}",
            "$r = \\begin{bmatrix} 1 \\\\ 0 \\\\ 2 \\\\ \\end{bmatrix}^T$",
            "\\left(\\begin{array}{ccc} 1 & 0 & -1 \\end{array}\\right)",
            "GF([1, 0, 2], order=3)",
            "c = galois.GF(3)([1, 0, 2])",
            "GF3(np.array([1, 0, 2], dtype=int))",
            "vector(GF(3), [1, 0, 2])",
            "Codeword(\"102\", GF(3));",
        ] {
            assert_eq!(read(3, 3, descending, text).map(|read| read.0), Ok(json!([1, 0, 2])), "{text}");
        }
    }
    for (q, text, symbols, note) in [
        (256, "10 20 07", json!([10, 20, 7]), "“10” was read as decimal"),
        (256, "a2 a3 10", json!([4, 8, 10]), "“a2” was read as a power of a"),
        (256, "a2 a3 01", json!([162, 163, 1]), "Read as hexadecimal"),
        (256, "a 0 a^2", json!([2, 0, 4]), ""),
        (16, "1 a 3", json!([1, 2, 3]), ""),
        (16, "1 a f", json!([1, 10, 15]), "Read as hexadecimal"),
        (16, "4F 0B", json!([4, 15, 0, 11]), "Read as hexadecimal"),
        (25, "2a 3a 1a", json!([10, 15, 5]), ""),
        (65536, "1a07 003a", json!([0x1a07, 0x3a]), "Read as hexadecimal"),
        (2, "C5", json!([1, 1, 0, 0, 0, 1, 0, 1]), "Read as hexadecimal"),
        (2, "31 80", json!([0, 0, 1, 1, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0, 0, 0]), "Read as hexadecimal"),
    ] {
        let (received, reading) = read(q, symbols.as_array().unwrap().len(), false, text).unwrap();
        assert!(
            received == symbols && reading.starts_with(note) && reading.is_empty() == note.is_empty(),
            "{text}: {received} {reading}"
        );
    }
    for (q, n, text, cause) in [
        (256, 3, "4F 0B", "This word has 2 symbols"),
        (256, 3, "10 300 7", "“300” at position 1"),
        (2, 16, "1021", "“2” at position 2"),
        (2, 24, "31 32", "This word has 16 symbols"),
        (3, 3, "GF([1, 0, 1], order=2)", "over F_2, but the code is over F_3"),
        (3, 3, "np.array([1, 0, 2], ndmin=2)", "“ndmin=2” is no part of a word"),
        (3, 3, "2 \\begin{pmatrix} 1 & 0 & 2 \\end{pmatrix}", "“2” is no part of a word"),
        (3, 4, "\\begin{pmatrix} 1 & 0 \\\\ 2 & 1 \\end{pmatrix}", "several rows and columns"),
        (3, 3, "np.flip([1, 0, 2])", ""),
        (3, 3, "np.array([1, 0, 2])\n1 1", "no part of a word"),
        (8, 3, "gf([1 0 2], 3, 13)", "builds F_8 on x^3 + x^2 + 1"),
    ] {
        let message = read(q, n, false, text).unwrap_err().message;
        assert!(message.contains(cause), "{text}: {message}");
    }
    // A polynomial has no order, and a short list is not filled up at the wrong end.
    assert_eq!(read(2, 4, true, "x + 1").unwrap().0, json!([0, 0, 1, 1]));
    assert!(read(256, 3, true, "0x1a 0x07").is_err());
}
