//! Polynomials with integer coefficients, constant first.

pub(super) type Polynomial = Vec<i128>;

/// A polynomial with a few terms, each a degree and a coefficient.
pub(super) type Sparse = Vec<(usize, i128)>;

/// The product, without its terms above the degree `most`.
pub(super) fn times(polynomial: &[i128], factor: &[(usize, i128)], most: usize) -> Polynomial {
    let degree = factor.iter().map(|&(degree, _)| degree).fold(0, usize::max);
    let mut product = vec![0; (polynomial.len() + degree).min(most + 1)];
    for &(degree, coefficient) in factor {
        product
            .iter_mut()
            .skip(degree)
            .zip(polynomial)
            .for_each(|(sum, term)| *sum += coefficient * term);
    }
    product
}

pub(super) fn without_top_zeros(mut polynomial: Polynomial) -> Polynomial {
    polynomial.truncate(polynomial.iter().rposition(|&c| c != 0).map_or(0, |degree| degree + 1));
    polynomial
}

/// The quotient by a divisor whose constant is 1, if there is no remainder and nothing overflows.
pub(super) fn divided(polynomial: &[i128], divisor: &[i128]) -> Option<Polynomial> {
    let (mut rest, terms) =
        (polynomial.to_vec(), (polynomial.len() + 1).checked_sub(divisor.len())?);
    for degree in 0..terms {
        for (offset, &coefficient) in divisor.iter().enumerate().skip(1) {
            rest[degree + offset] =
                rest[degree + offset].checked_sub(rest[degree].checked_mul(coefficient)?)?;
        }
    }
    rest.split_off(terms).iter().all(|&c| c == 0).then_some(rest)
}

/// The greatest common divisor of two polynomials whose constants are 1, modulo a large prime. If it divides
/// both over the integers, it is their greatest common divisor there too.
pub(super) fn likely_common_divisor(a: &[i128], b: &[i128]) -> Polynomial {
    const PRIME: i128 = (1 << 61) - 1;
    // By Fermat's little theorem.
    let inverse = |x: i128| {
        (0..61).rev().fold(1, |power, bit| {
            power * power % PRIME * if (PRIME - 2) >> bit & 1 == 1 { x } else { 1 } % PRIME
        })
    };
    let [mut a, mut b] =
        [a, b].map(|p| without_top_zeros(p.iter().map(|c| c.rem_euclid(PRIME)).collect()));
    while let Some(scale) = b.last().copied().map(inverse) {
        while let Some(shift) = a.len().checked_sub(b.len()) {
            let times = a[a.len() - 1] * scale % PRIME;
            a[shift..]
                .iter_mut()
                .zip(&b)
                .for_each(|(x, y)| *x = (*x - times * y).rem_euclid(PRIME));
            a = without_top_zeros(a);
        }
        (a, b) = (b, a);
    }
    let scale = inverse(a[0]);
    a.iter().map(|c| (c * scale + PRIME / 2) % PRIME - PRIME / 2).collect()
}
