//! Exact decimals and the lists that hold them. The SVG and DXF libraries round numbers to doubles.

use curvesym_algebra::{Integer, Rational};
use curvesym_model::{Code, Diagnostic, Fallible, Span, quote};
use malachite_base::num::arithmetic::traits::Pow;

/// The most digits on either side of the point, once a number is written without an exponent.
const MAX_DIGITS: i64 = 100;

/// A place in some text. Its errors have places in that text.
pub struct Scanner<'a> {
    text: &'a str,
    at: usize,
}

impl<'a> Scanner<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, at: 0 }
    }

    /// Reads all of `text` with `read`.
    pub fn whole<T>(text: &'a str, read: impl FnOnce(&mut Self) -> Fallible<T>) -> Fallible<T> {
        let mut scanner = Self::new(text);
        let value = read(&mut scanner)?;
        if scanner.peek().is_some() { Err(scanner.expected("nothing more")) } else { Ok(value) }
    }

    /// The next character that is not a space.
    pub fn peek(&mut self) -> Option<char> {
        self.take(|byte| byte.is_ascii_whitespace());
        self.text[self.at..].chars().next()
    }

    /// Passes `wanted`, if that is next.
    pub fn eat(&mut self, wanted: char) -> bool {
        let found = self.peek() == Some(wanted);
        self.at += if found { wanted.len_utf8() } else { 0 };
        found
    }

    /// The place of the next character that is not a space.
    pub fn here(&mut self) -> Span {
        let length = self.peek().map_or(0, char::len_utf8);
        self.at..self.at + length
    }

    /// The letters or percent sign that follow at once: a name or a unit.
    pub fn word(&mut self) -> &'a str {
        self.take(|byte| byte.is_ascii_alphabetic() || byte == b'%')
    }

    /// The error for finding something else than `wanted` here.
    pub fn expected(&mut self, wanted: &str) -> Diagnostic {
        let span = self.here();
        let found = if span.is_empty() { "the end".into() } else { quote(&self.text[span.clone()]) };
        Diagnostic::syntax(span, format!("expected {wanted}, found {found}"))
    }

    /// A number, and the comma that may follow it.
    pub fn listed(&mut self) -> Fallible<Rational> {
        let number = self.number()?;
        self.eat(',');
        Ok(number)
    }

    /// A decimal, perhaps with a sign and an exponent.
    pub fn number(&mut self) -> Fallible<Rational> {
        let start = self.here().start;
        let negative = self.sign();
        let whole = self.digits();
        let fraction = if self.skip(b".") { self.digits() } else { "" };
        if whole.is_empty() && fraction.is_empty() {
            self.at = start;
            return Err(self.expected("a number"));
        }
        let (whole, fraction) = (whole.trim_start_matches('0'), fraction.trim_end_matches('0'));
        let exponent = self.exponent();
        let places = fraction.len() as i64 - exponent;
        if places.max(whole.len() as i64 + exponent) > MAX_DIGITS {
            let message = format!("a number has more than {MAX_DIGITS} digits before or after its point");
            return Err(Diagnostic::error(Code::Limit, start..self.at, message));
        }
        let digits = [whole, fraction].concat().parse::<Integer>().unwrap_or_default();
        let digits = if negative { -digits } else { digits };
        let scale = Integer::from(10).pow(places.unsigned_abs());
        Ok(if places > 0 { Rational::from_integers(digits, scale) } else { Rational::from(digits * scale) })
    }

    /// Zero if there is none: the `e` may begin a unit, as in `2em`.
    fn exponent(&mut self) -> i64 {
        let start = self.at;
        if self.skip(b"eE") {
            let (negative, digits) = (self.sign(), self.digits());
            if !digits.is_empty() {
                let size = i64::from(digits.parse().unwrap_or(u32::MAX));
                return if negative { -size } else { size };
            }
        }
        self.at = start;
        0
    }

    /// Passes a sign, and says whether it is a minus.
    fn sign(&mut self) -> bool {
        !self.skip(b"+") && self.skip(b"-")
    }

    fn digits(&mut self) -> &'a str {
        self.take(|byte| byte.is_ascii_digit())
    }

    fn skip(&mut self, any_of: &[u8]) -> bool {
        let found = self.text.as_bytes().get(self.at).is_some_and(|byte| any_of.contains(byte));
        self.at += usize::from(found);
        found
    }

    fn take(&mut self, wanted: impl Fn(u8) -> bool) -> &'a str {
        let start = self.at;
        self.at += self.text[start..].bytes().take_while(|&byte| wanted(byte)).count();
        &self.text[start..self.at]
    }
}
