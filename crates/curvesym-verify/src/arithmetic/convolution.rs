//! Products of lists of residues, as plain integers. Most of the time of a large check is spent here.

/// Karatsuba's method pays from this length on.
const LONG: usize = 64;

/// sum += a · b, for entries below 2²³ and a result whose entries are below 2⁶⁴.
pub fn add_convolution(sum: &mut [u64], a: &[u64], b: &[u64]) {
    // Each halving lengthens the entries by a bit, and they must fit 32.
    add_halved(sum, a, b, 32 - 23);
}

/// The product of the low halves. Saying so lets the compiler use vector instructions.
#[inline]
pub fn narrow_product(a: u64, b: u64) -> u64 {
    u64::from(a as u32) * u64::from(b as u32)
}

/// Sums on the way may wrap around, which leaves the result right modulo 2⁶⁴.
fn add_halved(sum: &mut [u64], a: &[u64], b: &[u64], halvings: u32) {
    let (short, long) = if a.len() < b.len() { (a, b) } else { (b, a) };
    let half = long.len().div_ceil(2);
    if short.len() < LONG || halvings == 0 {
        return add_by_rows(sum, short, long);
    } else if short.len() <= half {
        add_halved(sum, short, &long[..half], halvings);
        return add_halved(&mut sum[half..], short, &long[half..], halvings);
    }
    let product = |a: &[u64], b: &[u64]| {
        let mut product = vec![0; 2 * half - 1];
        add_halved(&mut product, a, b, halvings - 1);
        product
    };
    let folded = |list: &[u64]| {
        let mut low = list[..half].to_vec();
        add(&mut low, &list[half..]);
        low
    };
    let (low, high) = (product(&a[..half], &b[..half]), product(&a[half..], &b[half..]));
    let mut middle = product(&folded(a), &folded(b));
    for ((middle, low), high) in middle.iter_mut().zip(&low).zip(&high) {
        *middle = middle.wrapping_sub(*low).wrapping_sub(*high);
    }
    for (start, part) in [(0, low), (half, middle), (2 * half, high)] {
        add(&mut sum[start..], &part);
    }
}

fn add(sum: &mut [u64], other: &[u64]) {
    sum.iter_mut().zip(other).for_each(|(sum, x)| *sum = sum.wrapping_add(*x));
}

/// By hand, but four rows at a time, so that each sum is loaded and stored less often.
fn add_by_rows(sum: &mut [u64], short: &[u64], long: &[u64]) {
    let (blocks, rest) = short.as_chunks::<4>();
    let padded = if blocks.is_empty() { Vec::new() } else { [&[0; 3], long, &[0; 3]].concat() };
    for (index, block) in blocks.iter().enumerate().filter(|(_, block)| **block != [0; 4]) {
        let sum = &mut sum[4 * index..][..long.len() + 3];
        let rows = [3, 2, 1, 0].map(|start| &padded[start..][..sum.len()]);
        for i in 0..sum.len() {
            let term = |row: usize| narrow_product(block[row], rows[row][i]);
            sum[i] = sum[i]
                .wrapping_add(term(0))
                .wrapping_add(term(1))
                .wrapping_add(term(2))
                .wrapping_add(term(3));
        }
    }
    for (power, x) in (4 * blocks.len()..).zip(rest) {
        add_multiple(&mut sum[power..], *x, long);
    }
}

/// sum += factor · list.
#[inline]
pub fn add_multiple(sum: &mut [u64], factor: u64, list: &[u64]) {
    if factor != 0 {
        sum.iter_mut().zip(list).for_each(|(sum, y)| *sum = sum.wrapping_add(narrow_product(factor, *y)));
    }
}
