//! Encoding, testing, correcting and multiplying words, against brute force.

use crate::reference::{Field, closure, sumset};
use crate::strategies::any_ideal;
use crate::support::*;
use cyclic_squares::*;
use fastrand::Rng;
use serde_json::{Value as Json, json};

type Received = Vec<Option<usize>>;

pub fn word(symbols: &[Option<usize>]) -> Word {
    Word::from(Vec::from_iter(symbols.iter().map(|symbol| symbol.map(|value| value as i64))))
}

pub fn whole(entries: &[usize]) -> Word {
    word(&Vec::from_iter(entries.iter().copied().map(Some)))
}

pub fn random_word(rng: &mut Rng, q: usize, length: usize) -> Vec<usize> {
    (0..length).map(|_| rng.usize(..q)).collect()
}

pub fn damaged(rng: &mut Rng, q: usize, codeword: &[usize], errors: usize, erasures: usize) -> Received {
    let (mut received, mut positions): (Received, Vec<usize>) =
        (codeword.iter().copied().map(Some).collect(), (0..codeword.len()).collect());
    rng.shuffle(&mut positions);
    positions.iter().take(errors).for_each(|&i| received[i] = Some((codeword[i] + rng.usize(1..q)) % q));
    positions.iter().skip(errors).take(erasures).for_each(|&i| received[i] = None);
    received
}

fn counted(kind: &str, count: usize, of: &Json) -> Json {
    json!({ "kind": kind, "count": count, "of": of })
}

/// Up to three random steps on a code.
fn stepped(rng: &mut Rng, mut code: Json, kinds: &[&str]) -> Json {
    for _ in 0..rng.usize(..4) {
        let n = analysis(&code).length;
        code = match *rng.choice(kinds).unwrap() {
            "chosen" if n > 2 => json!({ "kind": "shorten", "of": code, "count": 1, "positions": [rng.usize(..n)] }),
            kind @ ("shorten" | "puncture" | "repeat") if n > 3 => counted(kind, rng.usize(1..3), &code),
            kind @ ("extend" | "square" | "dual") => step(kind, &code),
            _ => code,
        };
    }
    code
}

pub fn small_codes(count: usize) -> impl Iterator<Item = (Field, Json, Rng)> {
    let mut rng = Rng::with_seed(1);
    (0..count).map(move |round| {
        let (q, n) = ([2, 2, 2, 3, 3, 4, 5, 7, 8, 9][round % 10], rng.usize(1..24));
        let base = match rng.u8(..8) {
            0 => json!({ "kind": "matrix", "q": q, "rows": Vec::from_iter((0..rng.usize(1..7)).map(|_| random_word(&mut rng, q, n))) }),
            1 => json!({ "kind": "reedSolomon", "q": q, "n": q - n % 2, "dimension": rng.usize(..q) }),
            2 => json!({ "kind": "polynomialCode", "q": q, "n": n, "polynomial": ([random_word(&mut rng, q, n / 2), vec![1]].concat()) }),
            _ => any_ideal(&mut rng, q, n).0,
        };
        let code = stepped(&mut rng, base, &["shorten", "chosen", "puncture", "extend", "extend", "square", "dual", "repeat"]);
        (Field::new(q), code, rng.fork())
    })
}

#[test]
fn encoding_and_syndromes_are_products_with_the_matrices() {
    for (field, code, mut rng) in small_codes(600) {
        let (basis, checks, n) = (rows(&code), rows(&step("dual", &code)), analysis(&code).length);
        let message = random_word(&mut rng, field.q, basis.len());
        let plain = numbers(&encode(&spec(&code), whole(&message), false).finish().unwrap());
        assert_eq!(plain, field.combination(&message, &basis, n), "{code}");
        let Encoding { codeword, positions, .. } = encoding(&spec(&code), whole(&message), true).finish().unwrap();
        assert_eq!(
            Vec::from_iter(positions.unwrap().into_iter().map(|i| usize::from(codeword[i].0))),
            message,
            "{code}"
        );
        for (word, is_sent) in [(plain, true), (numbers(&codeword), true), (random_word(&mut rng, field.q, n), false)] {
            let (found, expected) = (
                syndrome(&spec(&code), whole(&word)).finish().unwrap(),
                Vec::from_iter(checks.iter().map(|check| field.dot(check, &word))),
            );
            assert_eq!(
                (numbers(&found.syndrome), found.is_codeword),
                (expected.clone(), expected.iter().all(|&s| s == 0)),
                "{code}"
            );
            assert!(
                (found.is_codeword || !is_sent)
                    && found.remainder.is_none_or(|rest| rest.coefficients.is_empty() == found.is_codeword)
            );
        }
    }
}

#[test]
fn a_word_is_corrected_exactly_if_it_lies_within_the_radius() {
    let mut outcomes = [0; 3];
    for (field, code, mut rng) in small_codes(2500) {
        let (basis, n) = (rows(&code), analysis(&code).length);
        let Some(d) = field.is_small(basis.len() + 2).then(|| field.distance(&basis)).flatten() else { continue };
        for _ in 0..6 {
            let sent = field.combination(&random_word(&mut rng, field.q, basis.len()), &basis, n);
            let erasures = if rng.bool() { 0 } else { rng.usize(..=d) };
            let errors = (d - erasures).saturating_sub(1) / 2 + rng.usize(..3) / 2;
            let (received, mut nearest) = (damaged(&mut rng, field.q, &sent, errors, erasures), None);
            let cost = |word: &[usize]| {
                (0..n).map(|i| received[i].map_or(1, |symbol| 2 * usize::from(symbol != word[i]))).sum::<usize>()
            };
            field.each_word(&basis, &vec![0; n], &mut |word| {
                nearest = nearest.take().or((cost(word) < d).then(|| word.to_vec()))
            });
            let systematic = rng.bool();
            let found = correct(&spec(&code), word(&received), systematic, 0).finish().unwrap();
            assert_eq!(
                (found.codeword.as_deref().map(numbers), found.proved),
                (nearest.clone(), true),
                "{code} {received:?}"
            );
            if let (Some(message), Some(errors), Some(mut mended)) = (found.message, found.errors, nearest.clone()) {
                assert_eq!(encode(&spec(&code), &message[..], systematic).finish().ok(), found.codeword);
                errors.iter().for_each(|error| {
                    mended[error.position] = field.plus(mended[error.position], error.value.0.into())
                });
                assert!(
                    errors.iter().all(|error| !error.value.is_zero())
                        && (0..n).all(|i| received[i].is_none_or(|symbol| symbol == mended[i]))
                );
            }
            outcomes[if nearest.is_none() { 0 } else { 1 + usize::from(found.searched) }] += 1;
        }
    }
    assert!(outcomes.iter().all(|&count| count > 300), "past the radius, algebraic, searched: {outcomes:?}");
}

#[test]
fn every_pattern_within_the_radius_is_corrected() {
    fn each_pattern(q: usize, word: &mut Received, from: usize, room: usize, visit: &mut dyn FnMut(&Received)) {
        visit(word);
        for position in from..word.len() {
            let own = word[position];
            for symbol in (0..q).map(Some).chain([None]).filter(|&symbol| symbol != own) {
                if let Some(room) = room.checked_sub(if symbol.is_some() { 2 } else { 1 }) {
                    word[position] = symbol;
                    each_pattern(q, word, position + 1, room, visit);
                }
            }
            word[position] = own;
        }
    }
    let divisor = |q: usize, n: usize, constant: usize, g: &str| json!({ "kind": "generatorPolynomial", "q": q, "n": n, "constant": constant, "polynomial": g });
    for (code, d, patterns) in [
        (json!({ "kind": "bch", "n": 15, "distance": 5 }), 5, 3636),
        (step("extend", &json!({ "kind": "bch", "n": 7, "distance": 3 })), 4, 157),
        (json!({ "kind": "quadraticResidue", "q": 3, "n": 11 }), 5, 2014),
        (json!({ "kind": "reedSolomon", "q": 7, "n": 7, "dimension": 3 }), 5, 1779),
        (divisor(2, 14, 1, "(x + 1)(x^3 + x + 1)^2"), 4, 666),
        (divisor(3, 4, 2, "x^2 + x + 2"), 3, 19),
    ] {
        let (Analysis { q, dimension, .. }, mut count) = (analysis(&code), 0);
        let sent = encode(&spec(&code), whole(&vec![1; dimension]), false).finish().unwrap();
        each_pattern(q, &mut numbers(&sent).into_iter().map(Some).collect(), 0, d - 1, &mut |received| {
            count += 1;
            assert_eq!(
                correct(&spec(&code), word(received), false, 0).finish().unwrap().codeword.as_ref(),
                Some(&sent),
                "{code} {received:?}"
            );
        });
        assert_eq!(count, patterns, "{code}");
    }
}

#[test]
fn a_power_can_leave_its_extra_symbol_free() {
    let ternary = json!({ "kind": "generatorPolynomial", "q": 3, "n": 4, "polynomial": "x^2 + 1" });
    let code = json!({ "kind": "power", "exponent": 3, "of": step("extend", &counted("puncture", 1, &ternary)) });
    Field::new(3).each_word(&rows(&code), &[0; 4], &mut |word| {
        assert_eq!(
            correct(&spec(&code), whole(word), false, 0).finish().unwrap().codeword.as_deref().map(numbers),
            Some(word.to_vec())
        );
    });
}

#[test]
fn a_codeword_needs_no_matrix() {
    let code = Spec::generator_polynomial(2, 32768, "(x + 1)^16001");
    let found = correct(&code, "(x + 1)^16003", false, 0).finish().unwrap();
    assert_eq!(numbers(&found.message.unwrap())[..4], [1, 0, 1, 0]);
}

/// Sends a random word with damage just below `bound`, sees it corrected, and says whether that took a search.
fn takes_search(rng: &mut Rng, code: &Json, bound: usize) -> bool {
    let Analysis { q, dimension, .. } = analysis(code);
    let message = random_word(rng, q, dimension);
    let sent = numbers(&encode(&spec(code), whole(&message), false).finish().unwrap());
    let errors = if rng.bool() { (bound - 1) / 2 } else { rng.usize(..=(bound - 1) / 2) };
    let received = damaged(rng, q, &sent, errors, bound - 1 - 2 * errors);
    let found = correct(&spec(code), word(&received), false, 0).finish().unwrap();
    assert_eq!(found.message.as_deref().map(numbers), Some(message), "{code} {received:?}");
    assert_eq!((numbers(&found.codeword.unwrap()), found.errors.unwrap().len()), (sent, errors));
    found.searched
}

#[test]
fn algebra_alone_reaches_the_bch_bound() {
    let (mut rng, mut tried) = (Rng::with_seed(2), 0);
    let lengths = [
        (2, 31),
        (2, 47),
        (2, 63),
        (2, 71),
        (2, 127),
        (3, 26),
        (3, 40),
        (4, 51),
        (5, 24),
        (7, 16),
        (9, 40),
        (16, 15),
        (27, 28),
        (251, 50),
        (256, 51),
    ];
    for round in 0..900 {
        let (q, n) = lengths[round % lengths.len()];
        let base = match rng.u8(..5) {
            0 => json!({ "kind": "bch", "q": q, "n": n, "distance": rng.usize(2..n / 2), "offset": rng.usize(..3) }),
            1 if q > 8 => {
                json!({ "kind": "reedSolomon", "q": q, "n": q - rng.usize(..5), "dimension": rng.usize(1..5) })
            }
            2 if q < 10 => any_ideal(&mut rng, q, n).0,
            _ => {
                let (start, step) = (rng.usize(..n), rng.usize(1..n));
                json!({ "kind": "definingSet", "q": q, "n": n, "set": Vec::from_iter((0..rng.usize(1..n / 2)).map(|i| start + i * step)) })
            }
        };
        let base = if rng.u8(..4) == 0 { step("square", &base) } else { base };
        let code = stepped(&mut rng, base, &["shorten", "chosen", "puncture", "extend"]);
        // A glance at a matrix can give more than the steps carry forward.
        let Some(Interval { lower: lower @ 3.., lower_bound, .. }) = analysis(&code).distance else { continue };
        if !format!("{lower_bound:?}").contains("echelon")
            && !format!("{lower_bound:?}").contains("one row")
            && code.to_string().matches("extend").count() < 2
        {
            tried += 1;
            assert!((0..3).all(|_| !takes_search(&mut rng, &code, lower)), "{code}");
        }
    }
    assert!(tried > 400, "{tried}");
}

#[test]
fn long_codes_and_large_fields() {
    let mut rng = Rng::with_seed(3);
    let paper = json!({ "kind": "restrictedWeight", "k": 12, "s": 5, "m": 2 });
    let shortened = counted("shorten", 5, &json!({ "kind": "restrictedWeight", "k": 9, "s": 3, "m": 1 }));
    let qr_symbol = json!({ "kind": "polynomialCode", "q": 256, "n": 26, "polynomial": String::from_iter((0..10).map(|i| format!("(x+a^{i})"))) });
    for (code, bound, by_search) in [
        (step("square", &paper), 135, false),
        (step("square", &shortened), 73, false),
        (qr_symbol, 11, false),
        (json!({ "kind": "reedSolomon", "q": 65536, "n": 40, "dimension": 20 }), 21, false),
        (json!({ "kind": "bch", "q": 65521, "n": 91, "distance": 30, "offset": 80 }), 30, false),
        (json!({ "kind": "quadraticResidue", "n": 71 }), 11, true),
        (json!({ "kind": "reedMuller", "r": 2, "k": 7 }), 32, true),
        (json!({ "kind": "polynomialCode", "n": 300, "polynomial": "0x104C11DB7" }), 6, true),
    ] {
        let searches = (0..4).filter(|_| takes_search(&mut rng, &code, bound)).count();
        assert_eq!(searches > 0, by_search, "{code}");
    }
}

#[test]
fn the_steps_are_those_of_the_textbooks() {
    // The triple-error-correcting code of length 15, with errors at 3, 5 and 12.
    let found = correct(&Spec::bch(2, 15, 7, 1), "x^3 + x^5 + x^12", false, 0).finish().unwrap();
    let titles = Vec::from_iter(found.steps.iter().map(|step| step.title.as_str()));
    assert_eq!(titles, ["Syndromes", "Berlekamp–Massey", "The roots of the locator", "Error values", "Result"]);
    let values = Vec::from_iter(found.steps[0].formulas[1..].iter().map(|formula| formula.rsplit(' ').next().unwrap()));
    assert_eq!(values, ["1", "1", "β^10", "1", "β^10", "β^5"]);
    assert_eq!(found.steps[1].table[3], ["3", "β^10", "β^5", "1 + x + β^5*x^2", "2"]);
    assert_eq!(found.steps[2].formulas, ["σ(x) = 1 + x + β^5*x^3"]);
    assert_eq!(found.steps[2].table[1..], [["β^12", "β^3", "3"], ["β^10", "β^5", "5"], ["β^3", "β^12", "12"]]);
    assert_eq!(found.summary, "Corrected 3 errors. No other codeword is as near, since 2·3 < 7 ≤ d.");
}

#[test]
fn what_is_not_settled_is_not_claimed() {
    // The distance of this code is open, and a random word is far from it.
    let (code, mut rng) = (Spec::restricted_weight(2, 11, 5, 2), Rng::with_seed(4));
    let found = correct(&code, whole(&random_word(&mut rng, 2, 2047)), false, 0).finish().unwrap();
    assert!(
        found.codeword.is_none() && !found.proved && found.summary.contains("has not been settled"),
        "{}",
        found.summary
    );
    let found = correct(&Spec::quadratic_residue(2, 23).extend(), "x^0+x+x^2+x^3", false, 0).finish().unwrap();
    assert_eq!(found.summary, "This is past the radius: to any codeword it has at least 4 errors, and 2·4 ≥ 8 ≥ d.");
}

#[test]
fn a_product_lies_in_the_square_and_its_spectrum_in_the_sumset() {
    let mut outside = 0;
    for (field, code, mut rng) in small_codes(400) {
        let (basis, n) = (rows(&code), analysis(&code).length);
        let [u, v] = [0; 2].map(|_| field.combination(&random_word(&mut rng, field.q, basis.len()), &basis, n));
        let found = multiply_words(&spec(&code), whole(&u), whole(&v)).finish().unwrap();
        let product = Vec::from_iter(u.iter().zip(&v).map(|(&a, &b)| field.times(a, b)));
        assert_eq!((numbers(&found.product), found.in_square), (product.clone(), true));
        assert_eq!(found.in_code, field.rank(&[basis.clone(), vec![product]].concat()) == basis.len());
        outside += usize::from(!found.in_code);
        if let Some(Spectra { modulus, set, words, example, .. }) = found.spectra {
            let [first, second, third] = words.map(|members| closure(field.q, modulus, &members));
            assert!(
                third.is_subset(&sumset(modulus, &first, &second)) && first.iter().all(|i| set.contains(i)),
                "{code}"
            );
            assert!(example.map_or(third.is_empty(), |[i, j, sum]| first.contains(&i)
                && second.contains(&j)
                && (i + j) % modulus == sum));
            if analysis(&code).cyclic.is_some() {
                assert_eq!(first.len(), field.rank(&field.rotations(&u, 1)));
                assert_eq!(found.in_code, third.iter().all(|i| set.contains(i)));
            }
        }
    }
    assert!(outside > 100);
    let refused = multiply_words(&Spec::bch(2, 7, 3, 1), "1101000", "1100000").finish().unwrap_err();
    assert_eq!(refused.field, "otherWord");
}

#[test]
fn words_as_people_type_them() {
    let read = |q: u64, text: &str| {
        correct(&Spec::matrix(q, "1 1 1 1"), text, false, 0).finish().map(|found| json!(found.received))
    };
    for text in [
        "1011",
        "10 11",
        " 1 0 1 1\n",
        "[1, 0, 1, 1]",
        "r = (1,0,1,1).",
        "1 + x^2 + x³",
        "r(x) = X^3+X^2+1",
        "0b1101",
        "1\t0\t1\t1",
        "[ Z(2)^0, 0*Z(2), Z(2)^0, Z(2)^0 ]",
    ] {
        assert_eq!(read(2, text), Ok(json!([1, 0, 1, 1])), "{text}");
    }
    for text in ["1?1?", "1 _ 1 *", "[1, null, 1, None]", "1, ?, 1, ε"] {
        assert_eq!(read(2, text), Ok(json!([1, null, 1, null])), "{text}");
    }
    for text in ["2031", "a 0 a^2 1", "(w, 0, w + 1, 1)", "a + a^2*x^2 + x^3", "α, 0, α², 1"] {
        assert_eq!(read(4, text), Ok(json!([2, 0, 3, 1])), "{text}");
    }
    assert_eq!(
        (read(13, "12 0 10 -1"), read(3, "1 -1 0 2"), read(2, "x")),
        (Ok(json!([12, 0, 10, 12])), Ok(json!([1, 2, 0, 2])), Ok(json!([0, 1, 0, 0])))
    );
    for (q, text, message, marked) in [
        (2, "1021", "“2” at position 2 is not in F_2. A symbol is 0 or 1.", "2"),
        (2, "1, 0, 10, 1", "“10” at position 2 is not in F_2. A symbol is 0 or 1.", "10"),
        (4, "α β 1 1", "“β” at position 1 is not in F_4. A symbol is 0 to 3, or a power of a.", "β"),
        (2, "101101", "This word has 6 symbols, but the code has length 4. Remove 2.", "01"),
        (2, "101", "This word has 3 symbols, but the code has length 4. Add 1.", ""),
        (2, "x^4 + 1", "This polynomial has degree 4, and it must be below 4.", "x^4 + 1"),
    ] {
        let error = read(q, text).unwrap_err();
        let Place { start, end } = error.place.unwrap();
        assert_eq!(
            (
                error.field.as_str(),
                error.message.as_str(),
                String::from_iter(text.chars().take(end).skip(start)).as_str()
            ),
            ("word", message, marked)
        );
    }
    let hamming = Spec::bch(2, 7, 3, 1);
    assert!(encode(&hamming, "10?1", false).finish().unwrap_err().message.starts_with("Position 2 is erased"));
    assert_eq!(
        encode(&hamming, whole(&[1, 0, 1]), false).finish().unwrap_err().message,
        "This message has 3 symbols, but the code has dimension 4. Add 1."
    );
    assert!(
        syndrome(&hamming, whole(&[0, 0, 0, 0, 0, 7, 0]))
            .finish()
            .unwrap_err()
            .message
            .starts_with("“7” at position 5")
    );
}
