//! Cosines and sines of angles in degrees: exact where a small field holds them, and else enclosed.

use curvesym_algebra::{Field, Integer, Number, Rational};
use curvesym_model::drawing::{Affine, Point};
use malachite_base::num::arithmetic::traits::{Abs, Floor, Lcm, Mod, ShrRound};
use malachite_base::rounding_modes::RoundingMode::Nearest;

/// An enclosed cosine or sine is within 2^-BITS of the true one.
pub const BITS: u64 = 80;
/// The greatest degree of a field that is used to keep angles exact.
const MAX_FIELD_DEGREE: usize = 8;
/// No field of that degree divides the turn into more parts.
const MAX_PARTS: u64 = 60;

/// The angles of one drawing.
pub struct Angles {
    /// The cosine of each multiple of an equal part of the turn. Those angles are exact.
    cosines: Vec<Number>,
    /// Into how many parts the turn must be divided for every angle so far, unless that is too many.
    parts_needed: Option<u64>,
}

/// A vector whose coordinates are each within `error` of the true ones.
pub struct Direction {
    pub vector: Point,
    pub error: Rational,
}

impl Default for Angles {
    /// Only quarter turns are exact.
    fn default() -> Self {
        Self { cosines: [1, 0, -1, 0].map(Number::from).into(), parts_needed: Some(4) }
    }
}

impl Angles {
    /// Angles in which all that were asked for are exact, if some were not and a small field holds them.
    pub fn made_exact(&self) -> Option<Self> {
        let parts = self.parts_needed.filter(|&parts| parts != self.cosines.len() as u64)?;
        let first = Field::rationals().adjoin_cos(&Rational::from_unsigneds(2, parts)).ok()?;
        let twice = &first.value + &first.value;
        let mut cosines = vec![Number::from(1), first.value];
        for k in 2..parts as usize {
            cosines.push(&twice * &cosines[k - 1] - &cosines[k - 2]);
        }
        (first.field.degree() <= MAX_FIELD_DEGREE).then_some(Self { cosines, parts_needed: Some(parts) })
    }

    /// The unit vector at an angle.
    pub fn direction(&mut self, degrees: &Rational) -> Direction {
        let turn = degrees.mod_op(Rational::from(360)) / Rational::from(360);
        let parts = u64::try_from(turn.denominator_ref()).ok().filter(|&parts| parts <= MAX_PARTS);
        self.parts_needed = self.parts_needed.zip(parts).map(|(a, b)| a.lcm(b)).filter(|&n| n <= MAX_PARTS);
        let count = self.cosines.len();
        match usize::try_from(&(&turn * Rational::from(count))) {
            Ok(k) => {
                let vector = [k, (k + 3 * count / 4) % count].map(|k| self.cosines[k].clone());
                Direction { vector, error: Rational::default() }
            }
            Err(_) => Direction { vector: enclose(&turn), error: Rational::from(1) >> BITS },
        }
    }

    /// A vector along the line at an angle. For a diagonal it is longer than 1, and so rational.
    pub fn axis(&mut self, degrees: &Rational) -> Direction {
        let slope = match u8::try_from(&degrees.mod_op(Rational::from(180))) {
            Ok(45) => 1,
            Ok(135) => -1,
            _ => return self.direction(degrees),
        };
        Direction { vector: [1, slope].map(Number::from), error: Rational::default() }
    }

    /// The turn about the origin, from the x axis towards the y axis.
    pub fn rotation(&mut self, degrees: &Rational) -> Affine {
        let Direction { vector: [cos, sin], error } = self.direction(degrees);
        Affine { rows: [[cos.clone(), -&sin, 0.into()], [sin, cos, 0.into()]], error }
    }
}

/// An angle in radians as degrees, to far more bits than its cosine will have, unless it is absurdly large.
pub fn degrees(radians: &Rational) -> Option<Rational> {
    (radians.abs() < 1_000_000).then(|| radians * Rational::from(180) / pi())
}

/// π, within 2^-124.
fn pi() -> Rational {
    Rational::from(0x3243_f6a8_885a_308d_3131_98a2_e037_0734_u128) >> 124
}

/// The cosine and sine of a part of the turn, by their series in the first quadrant.
fn enclose(turn: &Rational) -> Point {
    // The 40 terms each lose a few of these last bits, and the rest of the series is below 2^-130.
    const WORKING: u64 = BITS + 32;
    let quarters = turn << 2u32;
    let quadrant = (&quarters).floor();
    let x: Integer = (((quarters - Rational::from(&quadrant)) * pi()) << (WORKING - 1)).floor();
    let mut term = Integer::from(1) << WORKING;
    let mut sums: [Integer; 4] = Default::default();
    for k in 0..40 {
        sums[k % 4] += &term;
        term = ((term * &x) >> WORKING) / Integer::from(k + 1);
    }
    sums.rotate_right(usize::try_from(&quadrant).unwrap_or_default());
    [0, 1].map(|i| {
        let rounded = (&sums[i] - &sums[i + 2]).shr_round(WORKING - BITS, Nearest).0;
        Number::from(Rational::from(rounded) >> BITS)
    })
}
