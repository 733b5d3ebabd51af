//! The table of syndromes and the nearest codeword, against a walk through all words.

use crate::reference::{Field, weight};
use crate::support::*;
use crate::words::{damaged, random_word, small_codes, word};
use cyclic_squares::*;
use fastrand::Rng;
use serde_json::{Value as Json, json};
use std::collections::BTreeMap;

/// The order in which leaders are chosen.
fn rank_of(word: &[usize]) -> (usize, Vec<(usize, usize)>) {
    (weight(word), word.iter().copied().enumerate().filter(|&(_, entry)| entry != 0).collect())
}

fn tiny_codes() -> impl Iterator<Item = (Field, Json, Rng)> {
    let mut rng = Rng::with_seed(5);
    let given = (0..200).map(move |round| {
        let (q, n) = ([2, 3, 4, 5, 9, 13][round % 6], rng.usize(1..[12, 8, 7, 6, 5, 4][round % 6]));
        let rows = Vec::from_iter((0..rng.usize(1..6)).map(|_| random_word(&mut rng, q, n)));
        let code = json!({ "kind": "matrix", "q": q, "rows": rows, "asGiven": true, "parityCheck": round % 5 > 0 });
        (Field::new(q), code, rng.fork())
    });
    small_codes(600).chain(given).filter(|(field, code, _)| field.is_small(analysis(code).length))
}

#[test]
fn each_syndrome_has_its_first_lightest_word() {
    let mut arrays = 0;
    for (field, code, _) in tiny_codes() {
        let (n, checks) = (analysis(&code).length, parity_check_matrix(&spec(&code)).finish().unwrap());
        let syndrome_of = |word: &[usize]| Vec::from_iter(checks.iter().map(|check| field.dot(&numbers(check), word)));
        let units = Vec::from_iter((0..n).map(|i| Vec::from_iter((0..n).map(|j| usize::from(i == j)))));
        let mut cosets: BTreeMap<Vec<usize>, Vec<Vec<usize>>> = BTreeMap::new();
        field.each_word(&units, &vec![0; n], &mut |word| {
            cosets.entry(syndrome_of(word)).or_default().push(word.to_vec())
        });
        let pages = (0..cosets.len() as u64)
            .step_by(3000)
            .map(|first| syndrome_table(&spec(&code), first, 3000).finish().unwrap());
        let (pages, mut counts) = (Vec::from_iter(pages), vec![0; n + 1]);
        let rows = Vec::from_iter(pages.iter().flat_map(|page| &page.rows));
        assert_eq!((rows.len(), pages[0].total), (cosets.len(), cosets.len()), "{code}");
        for (row, (syndrome, mut words)) in rows.into_iter().zip(cosets) {
            words.sort_by_key(|word| rank_of(word));
            let least = weight(&words[0]);
            assert_eq!(
                (numbers(&row.syndrome), &numbers(&row.leader), row.weight, row.tied),
                (syndrome, &words[0], least, words.get(1).is_some_and(|next| weight(next) == least)),
                "{code}"
            );
            counts[least] += 1;
            if let Some(coset) = &row.coset {
                let mut listed = Vec::from_iter(coset.iter().map(|word| numbers(word)));
                assert_eq!(listed[0], words[0]);
                listed.sort_by_key(|word| rank_of(word));
                assert_eq!(listed, words);
            }
        }
        counts.retain(|&count| count > 0);
        assert_eq!((&pages[0].counts, pages[0].covering_radius), (&counts, counts.len() - 1), "{code}");
        for (message, codeword) in pages[0].messages.iter().flatten().zip(pages[0].codewords.iter().flatten()) {
            assert_eq!(&encode(&spec(&code), message, false).finish().unwrap(), codeword);
            arrays += 1;
        }
    }
    assert!(arrays > 1000, "{arrays}");
}

#[test]
fn covering_radii_from_the_literature() {
    for (code, counts) in [
        (Spec::quadratic_residue(2, 23).extend(), vec![1, 24, 276, 2024, 1771]),
        (Spec::quadratic_residue(3, 11), vec![1, 22, 220]),
        // The cosets of RM(1, 4) at distance 6 are those of the 28 bent functions.
        (Spec::reed_muller(1, 4), vec![1, 16, 120, 560, 875, 448, 28]),
        // Double-error-correcting BCH codes are quasi-perfect.
        (Spec::bch(2, 255, 5, 1), vec![1, 255, 255 * 127, 65536 - 256 - 255 * 127]),
        (Spec::reed_solomon(251, 3, 1), vec![1, 750, 251 * 251 - 751]),
        (Spec::reed_solomon(65521, 2, 1), vec![1, 65520]),
    ] {
        assert_eq!(syndrome_table(&code, 0, 0).finish().unwrap().counts, counts);
    }
    let refused = syndrome_table(&Spec::bch(2, 127, 9, 1), 0, 1).finish().unwrap_err();
    assert!(
        refused.code == ErrorCode::Limit && refused.message.contains("2^28 syndromes, and a table may have 16,777,216")
    );
    assert_eq!(syndrome_table(&Spec::bch(2, 7, 3, 1), 0, 5000).finish().unwrap_err().field, "count");
    let table =
        Words::of(&Spec::generator_polynomial(2, 7, "x^3 + x + 1")).descending(true).syndrome_table(0, 8).finish();
    let highest = table.unwrap().rows.into_iter().find(|row| row.leader[0] == Element::ONE).unwrap();
    assert_eq!(numbers(&highest.remainder.unwrap()), [1, 0, 1]);
}

/// Holds the answer for a random word against all codewords, and returns its last step but one.
fn way_to_nearest(field: &Field, code: &Json, rng: &mut Rng, errors: usize, erasures: usize) -> String {
    let (basis, n) = (rows(code), analysis(code).length);
    let basis = field.basis(&basis);
    let sent = field.combination(&random_word(rng, field.q, basis.len()), &basis, n);
    let received = damaged(rng, field.q, &sent, errors, erasures);
    let apart = |word: &[usize]| (0..n).filter(|&i| received[i].is_some_and(|symbol| symbol != word[i])).count();
    let mut counts = vec![0; n + 1];
    field.each_word(&basis, &vec![0; n], &mut |word| counts[apart(word)] += 1);
    let least = counts.iter().position(|&count| count > 0).unwrap();
    let found = Words::of(&spec(code)).nearest(word(&received), 0).finish().unwrap();
    let codeword = numbers(&found.codeword.unwrap());
    assert_eq!(field.rank(&[&basis[..], std::slice::from_ref(&codeword)].concat()), basis.len());
    assert_eq!((apart(&codeword), found.ties, found.proved), (least, Some(counts[least]), true), "{code} {received:?}");
    if erasures == 0 && field.is_small(n - basis.len() + 3) {
        let syndrome = syndrome(&spec(code), word(&received)).finish().unwrap().syndrome;
        let rows = syndrome_table(&spec(code), 0, 4096).finish().unwrap().rows;
        let leader = numbers(&rows.into_iter().find(|row| row.syndrome == syndrome).unwrap().leader);
        assert!((0..n).all(|i| Some(field.plus(codeword[i], leader[i])) == received[i]), "{code} {received:?}");
    }
    found.steps.iter().rev().nth(1).map_or(String::new(), |step| step.text.clone())
}

#[test]
fn the_nearest_codeword_and_its_ties() {
    let mut ways = Vec::new();
    for (field, code, mut rng) in tiny_codes().chain(small_codes(900).skip(600)) {
        let Analysis { length, dimension, .. } = analysis(&code);
        for _ in (0..3).filter(|_| field.is_small(dimension + 2)) {
            let erasures = if rng.bool() { 0 } else { rng.usize(..=length) };
            let errors = rng.usize(..=length - erasures);
            ways.push(way_to_nearest(&field, &code, &mut rng, errors, erasures));
        }
    }
    for way in ["table of syndromes", "each codeword in turn"] {
        assert!(ways.iter().filter(|text| text.contains(way)).count() > 100, "{way}");
    }
}

#[test]
fn a_large_code_is_searched() {
    // Three Golay words side by side, each with a tetrad of errors, which is as near to six codewords.
    let golay = Spec::quadratic_residue(2, 23).extend();
    let three = Words::of(&golay.clone().direct_sum(golay.clone()).direct_sum(golay));
    let found = three.nearest("0xF00000F00000F", 0).finish().unwrap();
    assert_eq!((found.errors.unwrap().len(), found.ties, found.proved), (12, Some(216), true), "{}", found.summary);
    let far = random_word(&mut Rng::with_seed(6), 2, 511);
    let found = Words::of(&Spec::bch(2, 511, 61, 1)).nearest(crate::words::whole(&far), 0).finish().unwrap();
    assert!(!found.proved && found.ties.is_none() && found.summary.contains("not ruled out"), "{}", found.summary);
}
