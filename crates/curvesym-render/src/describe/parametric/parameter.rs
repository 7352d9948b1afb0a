//! What a map does to the parameter: to the proper one, and to the user's own where that is simple.

use curvesym_algebra::readable::{AtRoot, Notation, Readable};
use curvesym_algebra::{Polynomial, Rational};
use curvesym_model::{Frequency, Reading, Substitution, Turn};

use crate::describe::account::Step;
use crate::escape::plain;

/// The names of a curve's parameters. Those that are the same variable have the same name.
pub struct Parameters {
    /// The user's.
    pub own: String,
    /// The one in which the formula is rational.
    pub rational: String,
    /// The one in which the curve is traced once.
    pub proper: String,
    pub substitution: Substitution,
}

/// The entries p, q, r, s of φ(t) = (p t + q) / (r t + s), with s = 1, or else r = 1.
pub fn moebius([[p, q], [r, s]]: &[[Polynomial; 2]; 2], at: &AtRoot) -> [Readable; 4] {
    let unit = if at.sign(s).is_ne() { s } else { r };
    [p, q, r, s].map(|entry| at.read(entry, unit))
}

impl Parameters {
    pub fn new(own: &str, substitution: Substitution, is_improper: bool) -> Self {
        let other = |name: &str| if name == own { "w" } else { name }.to_string();
        let rational = if substitution == Substitution::None { plain(own) } else { other("s") };
        let proper = if is_improper { other("u") } else { rational.clone() };
        Self { own: plain(own), rational, proper, substitution }
    }

    /// The sentence on how the formula was read.
    pub fn reading(&self, reading: Reading) -> String {
        let own = &self.own;
        let form = match reading {
            Reading::Polar => format!("a polar curve with the angle {own}"),
            Reading::Graph => format!("the graph of a function of {own}"),
            Reading::Complex => format!("a complex function x + iy of {own}"),
            Reading::Bezier => format!("a Bézier curve in {own}"),
            _ => format!("coordinates in {own}"),
        };
        let substitution = self.substitution().map(|formula| format!(", and made rational by {formula}"));
        format!("Read as {form}{}.", substitution.unwrap_or_default())
    }

    /// Like `s = tan(t/2)`.
    pub fn substitution(&self) -> Option<String> {
        let own = self.own.as_str();
        let times = |frequency: &Frequency, divisor: u32| {
            let factor = match frequency {
                Frequency::Rational(omega) => Readable::from(omega / Rational::from(divisor)),
                Frequency::TimesPi(omega) => Readable::times_pi(&(omega / Rational::from(divisor))),
                Frequency::Other { exact, .. } => {
                    return Notation::Unicode.fraction(&format!("({exact}) {own}"), &divisor.to_string());
                }
            };
            Notation::Unicode.combination([(&factor, own)])
        };
        let formula = match &self.substitution {
            Substitution::None => return None,
            Substitution::Root(formula) => {
                // The letter s stands alone; `sqrt` has one too.
                let words = formula.split_inclusive(|c: char| !c.is_alphabetic());
                let renamed = words.map(|word| match word.strip_prefix('s') {
                    Some(rest) if !rest.starts_with(char::is_alphabetic) => self.rational.clone() + rest,
                    _ => word.into(),
                });
                return Some(format!("{own} = {}", renamed.collect::<String>()));
            }
            Substitution::Tangent(frequency) => format!("tan({})", times(frequency, 2)),
            Substitution::Exponential(frequency) => format!("exp({})", times(frequency, 1)),
        };
        Some(format!("{} = {formula}", self.rational))
    }

    /// The map of the user's angle that adds this much of a turn to ωt, or to −ωt.
    pub fn by_turn(&self, reverses: bool, turn: Rational) -> Option<Step> {
        let shift = match &self.substitution {
            Substitution::Tangent(Frequency::Rational(omega)) => {
                Readable::times_pi(&((turn << 1u32) / omega))
            }
            Substitution::Tangent(Frequency::TimesPi(omega)) => ((turn << 1u32) / omega).into(),
            _ => Some(turn).filter(|turn| *turn == 0u32)?.into(),
        };
        Some(Step { reverses, shift, logarithm: None })
    }

    /// A Möbius map of a group of this order in the user's parameter, if it is a simple map of an angle
    /// or of an exponent.
    pub fn step(&self, [[p, q], [r, s]]: &[[Polynomial; 2]; 2], at: &AtRoot, order: usize) -> Option<Step> {
        let vanish = |polynomials: &[&Polynomial]| polynomials.iter().all(|p| at.sign(p).is_eq());
        let (zero, half) = (Rational::from(0), Rational::from_signeds(1, 2));
        let step = |reverses, shift| Some(Step { reverses, shift, logarithm: None });
        match &self.substitution {
            _ if self.proper != self.rational => None,
            Substitution::None | Substitution::Root(_) => None,
            _ if vanish(&[q, r, &(p - s)]) => step(false, zero.into()),
            Substitution::Tangent(_) => {
                // The addition formula for tangents: q / s is the tangent of half the shift of ωt.
                let reverses = !vanish(&[&(p - s), &(q + r)]);
                let turn = match reverses {
                    true if !vanish(&[&(p + s), &(q - r)]) => return None,
                    _ if vanish(&[s]) => half,
                    true => at.arctangent(q, s).map(|x| if x < zero { x + Rational::from(1) } else { x })?,
                    false => {
                        let turn = Turn::nearest(2.0 * at.approximate(q, s).to_f64().atan(), order);
                        Rational::from_unsigneds(turn.numerator, turn.denominator)
                    }
                };
                self.by_turn(reverses, turn)
            }
            Substitution::Exponential(_) if !vanish(&[p, s]) || at.sign(q) != at.sign(r) => None,
            Substitution::Exponential(_) if vanish(&[&(q - r)]) => step(true, zero.into()),
            Substitution::Exponential(Frequency::Rational(omega)) => {
                let logarithm = Some(Some(at.read(q, r)).filter(Readable::is_closed)?);
                Some(Step { reverses: true, shift: (Rational::from(1) / omega).into(), logarithm })
            }
            Substitution::Exponential(_) => None,
        }
    }
}
