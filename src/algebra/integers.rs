//! Elementary number theory.

pub use num_integer::gcd;

/// The distinct primes that divide `n`, ascending.
pub fn prime_factors(mut n: u64) -> Vec<u64> {
    let mut primes = Vec::new();
    let mut p = 2;
    while p * p <= n {
        if n.is_multiple_of(p) {
            primes.push(p);
            while n.is_multiple_of(p) {
                n /= p;
            }
        }
        p += 1;
    }
    primes.extend((n > 1).then_some(n));
    primes
}

pub fn divisors(n: usize) -> Vec<usize> {
    let small: Vec<usize> = (1..=n.isqrt()).filter(|&d| n.is_multiple_of(d)).collect();
    let large = small.iter().rev().map(|d| n / d).filter(|&d| d > n.isqrt());
    small.iter().copied().chain(large).collect()
}

/// a·b mod n, which would overflow a 32-bit `usize`.
#[inline(always)]
pub fn mul_mod(a: usize, b: usize, n: usize) -> usize {
    (a as u64 * b as u64 % n as u64) as usize
}

/// a + b mod n, for a < n and b ≤ n.
#[inline(always)]
pub fn add_mod(a: usize, b: usize, n: usize) -> usize {
    if a + b >= n { a + b - n } else { a + b }
}

/// 1, a, a², … mod n, until they return to 1. `a` must be coprime to `n`.
pub fn powers_mod(a: usize, n: usize) -> impl Iterator<Item = usize> {
    std::iter::successors(Some(1 % n), move |&power| Some(mul_mod(power, a, n)).filter(|&next| next != 1 % n))
}

/// The least r with a^r = 1 mod n.
pub fn order_mod(a: usize, n: usize) -> usize {
    powers_mod(a, n).count()
}

/// Whether n is an odd prime below 2^21, and a is a non-zero square modulo it (Euler's criterion).
pub fn is_square_modulo_odd_prime(a: u64, n: u64) -> bool {
    let step = |power: u64, bit: u32| power * power % n * if n >> bit & 1 == 1 { a % n } else { 1 } % n;
    n > 2 && prime_factors(n) == [n] && (1..=20).rev().fold(1, step) == 1
}

pub fn inverse_mod(a: usize, n: usize) -> usize {
    num_integer::Integer::extended_gcd(&(a as i64), &(n as i64)).x.rem_euclid(n as i64) as usize
}

/// The k with n = q^k − 1, if there is one.
pub fn primitive_exponent(q: usize, n: usize) -> Option<usize> {
    let k = (n + 1).ilog(q);
    (q.pow(k) == n + 1).then_some(k as usize)
}

/// The lowest `count` digits of `value`, least significant first.
pub fn digits(mut value: usize, base: usize, count: usize) -> impl Iterator<Item = usize> {
    (0..count).map(move |_| {
        let digit = value % base;
        value /= base;
        digit
    })
}

/// `base` to the power `exponent` under any multiplication, by repeated squaring.
pub async fn power_by<T: Clone>(
    base: &T,
    exponent: &num_bigint::BigUint,
    one: T,
    multiply: impl AsyncFn(&T, &T) -> T,
) -> T {
    let Some(top) = exponent.bits().checked_sub(1) else { return one };
    let mut power = base.clone();
    for bit in (0..top).rev() {
        power = multiply(&power, &power).await;
        if exponent.bit(bit) {
            power = multiply(&power, base).await;
        }
    }
    power
}
