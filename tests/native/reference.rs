//! The definitions, as plainly as they can be written. Nothing here comes from the crate.

use std::collections::BTreeSet;

pub type Rows = Vec<Vec<usize>>;

pub struct Field {
    pub q: usize,
    add: Rows,
    mul: Rows,
}

impl Field {
    pub fn new(q: usize) -> Self {
        // x^e in terms of the lower powers, by the Conway polynomials x²+x+1, x³+x+1 and x²+2x+2.
        let (p, top) = match q {
            4 => (2, vec![1, 1]),
            8 => (2, vec![1, 1, 0]),
            9 => (3, vec![1, 1]),
            _ => (q, vec![0]),
        };
        let digit = |x: usize, i: usize| x / p.pow(i as u32) % p;
        let number = |digits: &[usize]| digits.iter().rev().fold(0, |number, digit| number * p + digit % p);
        let e = top.len();
        let sum = |x, y| number(&(0..e).map(|i| digit(x, i) + digit(y, i)).collect::<Vec<_>>());
        let product = |x, y| {
            let mut digits = vec![0; 2 * e];
            (0..e).for_each(|i| (0..e).for_each(|j| digits[i + j] += digit(x, i) * digit(y, j)));
            (e..2 * e).rev().for_each(|i| (0..e).for_each(|j| digits[i - e + j] += digits[i] * top[j]));
            number(&digits[..e])
        };
        let table = |operation: &dyn Fn(usize, usize) -> usize| {
            (0..q).map(|x| (0..q).map(|y| operation(x, y)).collect()).collect()
        };
        Self { q, add: table(&sum), mul: table(&product) }
    }

    fn plus_multiple(&self, a: &[usize], factor: usize, b: &[usize]) -> Vec<usize> {
        a.iter().zip(b).map(|(&x, &y)| self.add[x][self.mul[factor][y]]).collect()
    }

    pub fn times(&self, a: usize, b: usize) -> usize {
        self.mul[a][b]
    }

    pub fn plus(&self, a: usize, b: usize) -> usize {
        self.add[a][b]
    }

    /// The message times the matrix.
    pub fn combination(&self, message: &[usize], rows: &[Vec<usize>], n: usize) -> Vec<usize> {
        message.iter().zip(rows).fold(vec![0; n], |word, (&factor, row)| self.plus_multiple(&word, factor, row))
    }

    /// A word times 1, x, x², … modulo x^n − constant.
    pub fn rotations(&self, word: &[usize], constant: usize) -> Rows {
        let next =
            |word: &Vec<usize>| Some([&[self.mul[constant][word[word.len() - 1]]], &word[..word.len() - 1]].concat());
        std::iter::successors(Some(word.to_vec()), next).take(word.len()).collect()
    }

    pub fn dot(&self, a: &[usize], b: &[usize]) -> usize {
        a.iter().zip(b).fold(0, |sum, (&x, &y)| self.add[sum][self.mul[x][y]])
    }

    pub fn basis(&self, rows: &[Vec<usize>]) -> Rows {
        let mut basis: Rows = Vec::new();
        for row in rows {
            let mut row = row.clone();
            for known in &basis {
                let pivot = known.iter().position(|&x| x != 0).unwrap();
                let factor = (0..self.q).find(|&c| self.add[row[pivot]][self.mul[c][known[pivot]]] == 0).unwrap();
                row = self.plus_multiple(&row, factor, known);
            }
            basis.extend(row.iter().any(|&x| x != 0).then_some(row));
        }
        basis
    }

    pub fn rank(&self, rows: &[Vec<usize>]) -> usize {
        self.basis(rows).len()
    }

    pub fn same_span(&self, a: &[Vec<usize>], b: &[Vec<usize>]) -> bool {
        self.rank(a) == self.rank(b) && self.rank(a) == self.rank(&[a, b].concat())
    }

    pub fn products(&self, a: &[Vec<usize>], b: &[Vec<usize>]) -> Rows {
        let product = |u: &[usize], v: &[usize]| u.iter().zip(v).map(|(&x, &y)| self.mul[x][y]).collect();
        self.basis(&a.iter().flat_map(|u| b.iter().map(|v| product(u, v))).collect::<Rows>())
    }

    pub fn each_word(&self, rows: &[Vec<usize>], word: &[usize], visit: &mut dyn FnMut(&[usize])) {
        match rows.split_first() {
            None => visit(word),
            Some((row, rest)) => {
                (0..self.q).for_each(|c| self.each_word(rest, &self.plus_multiple(word, c, row), visit))
            }
        }
    }

    /// For independent rows.
    pub fn weights(&self, rows: &[Vec<usize>], n: usize) -> Vec<usize> {
        let mut counts = vec![0; n + 1];
        self.each_word(rows, &vec![0; n], &mut |word| counts[weight(word)] += 1);
        counts
    }

    pub fn distance(&self, rows: &[Vec<usize>]) -> Option<usize> {
        self.weights(rows, rows.first()?.len()).iter().skip(1).position(|&count| count > 0).map(|index| index + 1)
    }

    pub fn is_small(&self, dimension: usize) -> bool {
        (self.q as f64).powi(dimension as i32) <= 20_000.0
    }
}

pub fn weight(word: &[usize]) -> usize {
    word.iter().filter(|&&x| x != 0).count()
}

pub fn closure(q: usize, n: usize, residues: &[usize]) -> BTreeSet<usize> {
    let orbit = |&i: &usize| std::iter::successors(Some(i), move |&j| Some(j * q % n).filter(|&next| next != i));
    residues.iter().flat_map(orbit).collect()
}

pub fn sumset(n: usize, a: &BTreeSet<usize>, b: &BTreeSet<usize>) -> BTreeSet<usize> {
    let mut sums = vec![false; n];
    a.iter().for_each(|i| b.iter().for_each(|j| sums[(i + j) % n] = true));
    (0..n).filter(|&i| sums[i]).collect()
}

/// One more than the longest run, of any step, outside the set.
pub fn bch_bound(n: usize, set: &BTreeSet<usize>) -> usize {
    let run = |step: usize, start: usize| (0..n).take_while(|j| !set.contains(&((start + j * step) % n))).count();
    let steps = (1..=n).filter(|&step| num_integer::gcd(step, n) == 1);
    1 + steps.flat_map(|step| (0..n).map(move |start| run(step, start))).max().unwrap()
}

/// The leaders of every union of cosets.
pub fn all_unions(q: usize, n: usize) -> Vec<Vec<usize>> {
    let leaders: Vec<usize> = (0..n).filter(|&i| closure(q, n, &[i]).first() == Some(&i)).collect();
    (0..1 << leaders.len())
        .map(|mask: usize| (0..leaders.len()).filter(|i| mask >> i & 1 == 1).map(|i| leaders[i]).collect())
        .collect()
}

pub fn restricted_weight(q: usize, k: usize, s: usize, t: usize) -> usize {
    (0..k).map(|i| (0..s).map(|j| t / q.pow(((i + j) % k) as u32) % q).sum()).max().unwrap()
}
