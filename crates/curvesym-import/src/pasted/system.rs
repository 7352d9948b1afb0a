//! The systems that text is pasted from, and the rules on which they differ.

use std::ops::BitOr;

/// A set of systems: those that a snippet may be from, or those that follow some rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Systems(u16);

/// Books, web pages and LaTeX. Maple, Maxima and GeoGebra follow the same rules.
pub(crate) const BOOKS: Systems = Systems(1);
pub(crate) const NUMPY: Systems = Systems(1 << 1);
pub(crate) const SYMPY: Systems = Systems(1 << 2);
pub(crate) const SAGE: Systems = Systems(1 << 3);
pub(crate) const JAVASCRIPT: Systems = Systems(1 << 4);
/// C, and what has its arithmetic: Java, Processing, C# and GLSL.
pub(crate) const C: Systems = Systems(1 << 5);
pub(crate) const MATLAB: Systems = Systems(1 << 6);
pub(crate) const MATHEMATICA: Systems = Systems(1 << 7);
pub(crate) const GNUPLOT: Systems = Systems(1 << 8);
pub(crate) const TIKZ: Systems = Systems(1 << 9);
pub(crate) const R: Systems = Systems(1 << 10);
pub(crate) const JULIA: Systems = Systems(1 << 11);

pub(crate) const PYTHON: Systems = Systems::of(&[NUMPY, SYMPY, SAGE]);

/// A word is one name, and a bracket after a name is a call or an index.
pub(crate) const PROGRAMS: Systems = Systems::of(&[PYTHON, JAVASCRIPT, C, MATLAB, GNUPLOT, R, JULIA]);
/// `2a` is no product.
pub(crate) const NO_IMPLIED_PRODUCTS: Systems =
    Systems::of(&[PYTHON, JAVASCRIPT, C, MATLAB, GNUPLOT, R, TIKZ]);
/// A complete statement ends with its line, even if the next starts with an operator.
pub(crate) const LINES_END_STATEMENTS: Systems = Systems::of(&[PYTHON, MATLAB, GNUPLOT, R, JULIA]);
/// `1/2` is 0.
pub(crate) const INTEGER_DIVISION: Systems = Systems::of(&[C, GNUPLOT]);
/// `^` is exclusive or.
pub(crate) const CARET_IS_XOR: Systems = Systems::of(&[NUMPY, SYMPY, JAVASCRIPT, C, GNUPLOT]);
/// `2^3^2` is 64.
pub(crate) const POWERS_GROUP_LEFT: Systems = Systems::of(&[MATLAB, TIKZ]);
/// `7 % 4` is 3.
pub(crate) const PERCENT_IS_OPERATOR: Systems = Systems::of(&[PYTHON, JAVASCRIPT, C, GNUPLOT, JULIA, R]);
pub(crate) const PERCENT_IS_COMMENT: Systems = Systems::of(&[MATLAB, TIKZ]);
/// `-7 // 2` is -4, and `-7 % 2` is 1.
pub(crate) const ROUNDS_DOWN: Systems = Systems::of(&[PYTHON, R]);
/// A function sees the value that a name has when it is called, not when it is defined.
pub(crate) const LATE_BINDING: Systems =
    Systems::of(&[PYTHON, JAVASCRIPT, C, GNUPLOT, R, JULIA, MATHEMATICA]);

impl Systems {
    const fn of(sets: &[Self]) -> Self {
        let [first, rest @ ..] = sets else { return Self(0) };
        Self(first.0 | Self::of(rest).0)
    }

    /// The systems that fit every clue. Without a clue against it, text is read as in a book. Clues
    /// that contradict each other mean several snippets, so any system that a clue names may be meant.
    pub fn fitting(clues: impl Iterator<Item = Self>) -> Self {
        let clues: Vec<_> = clues.collect();
        match clues.iter().fold(!0, |all, clue| all & clue.0) {
            0 => clues.into_iter().fold(BOOKS, BitOr::bitor),
            all if all & BOOKS.0 != 0 => BOOKS,
            all => Self(all),
        }
    }

    /// Whether all of these are among `others`.
    pub fn are(self, others: Self) -> bool {
        self.0 & !others.0 == 0
    }

    /// Whether any of these is among `others`.
    pub fn may_be(self, others: Self) -> bool {
        self.0 & others.0 != 0
    }

    /// The name of one of these that is among `others`.
    pub fn name_among(self, others: Self) -> &'static str {
        let names = [
            (PYTHON, "Python"),
            (JAVASCRIPT, "JavaScript"),
            (GNUPLOT, "gnuplot"),
            (C, "C or Java"),
            (MATLAB, "MATLAB"),
            (MATHEMATICA, "Mathematica"),
            (TIKZ, "TikZ"),
            (R, "R"),
            (JULIA, "Julia"),
        ];
        let named = names.into_iter().find(|&(system, _)| Self(self.0 & others.0).may_be(system));
        named.map_or("a book", |(_, name)| name)
    }
}

impl BitOr for Systems {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}
