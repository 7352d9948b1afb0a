//! Single characters, and the typography of web pages and PDFs.

use super::scanner::{Scanner, has_no_width, subscript};
use crate::pasted::system::JULIA;
use crate::pasted::token::{Bracket, Kind};
use crate::pasted::vocabulary::greek;

/// The plain form of a letter that can stand in a name.
pub(super) fn letter(c: char) -> Option<char> {
    const LATIN: &[u8] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
    if c.is_ascii() {
        return c.is_ascii_alphabetic().then_some(c);
    }
    Some(match c {
        '𝐀'..='𝚣' => LATIN[(c as usize - '𝐀' as usize) % LATIN.len()].into(),
        // Five styles of Greek, each with capitals, ∇, small letters, ∂ and six variants.
        '𝚨'..='𝟉' => match (c as u32 - '𝚨' as u32) % 58 {
            n @ 0..=24 => char::from_u32('Α' as u32 + n).filter(|c| c.is_alphabetic())?,
            n @ 26..=50 => char::from_u32('α' as u32 + n - 26)?,
            n @ 52.. => ['ε', 'θ', 'κ', 'φ', 'ρ', 'ϖ'][n as usize - 52],
            _ => return None,
        },
        'ϑ' => 'θ',
        'ϕ' => 'φ',
        'ϵ' => 'ε',
        'ϱ' => 'ρ',
        'µ' => 'μ',
        'ℎ' => 'h',
        'ℯ' | 'ⅇ' => 'e',
        'ⅈ' => 'i',
        'º' => return None,
        _ if c.is_alphabetic() && raised(c).is_none() && subscript(c).is_none() && c != 'ˆ' => c,
        _ => return None,
    })
}

fn translate(c: char, from: &str, to: &str) -> Option<char> {
    if c.is_ascii() {
        return None;
    }
    from.chars().zip(to.chars()).find(|&(known, _)| known == c).map(|(_, plain)| plain)
}

fn raised(c: char) -> Option<char> {
    translate(c, "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ᐟⁱⁿᵗᵏˣᶿ", "0123456789+-()/intkxθ")
}

fn vulgar_fraction(c: char) -> Option<(u32, u32)> {
    const FRACTIONS: &str = "½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅐⅛⅜⅝⅞⅑";
    let digit = |digits| translate(c, FRACTIONS, digits)?.to_digit(10);
    digit("11213123415113571").zip(digit("23344555566788889"))
}

fn sign(c: char) -> Kind {
    match c {
        '+' | '＋' => Kind::Plus,
        '-' | '−' | '–' | '—' | '‐' | '‑' | '‒' | '－' | '⎼' | '─' | '﹣' | '˗' => {
            Kind::Minus
        }
        '*' | '·' | '⋅' | '×' | '∗' | '∙' | '•' => Kind::Times,
        '/' | '÷' | '⁄' | '∕' => Kind::Divide,
        '^' | 'ˆ' => Kind::Power,
        '√' => Kind::Root(2),
        '∛' => Kind::Root(3),
        '∜' => Kind::Root(4),
        '°' | 'º' | '∘' => Kind::Degrees,
        '(' | '（' => Kind::Open(Bracket::Round),
        ')' | '）' => Kind::Close(Bracket::Round),
        '[' => Kind::Open(Bracket::Square),
        ']' => Kind::Close(Bracket::Square),
        '⟨' | '\u{2329}' | '\u{3008}' => Kind::Open(Bracket::Angle),
        '⟩' | '\u{232a}' | '\u{3009}' => Kind::Close(Bracket::Angle),
        '|' => Kind::Bar,
        ',' | '，' => Kind::Comma,
        ';' | '；' => Kind::Semicolon,
        ':' => Kind::Colon,
        '.' => Kind::Dot,
        '=' | '≔' | '＝' => Kind::Equals,
        '~' | '∼' => Kind::Tilde,
        '≠' => Kind::Unequal,
        '≅' => Kind::DoubleEquals,
        '<' | '≤' | '⩽' | '≦' => Kind::Less,
        '>' | '≥' | '⩾' | '≧' => Kind::Greater,
        '∈' | '∊' => Kind::In,
        '→' | '↦' => Kind::Arrow,
        '@' => Kind::At,
        '′' | '’' => Kind::Prime,
        _ => Kind::Unknown,
    }
}

fn is_invisible(c: char) -> bool {
    c.is_whitespace() || has_no_width(c) || matches!(c, '\u{2061}' | '\u{2062}' | '\u{20d7}')
}

impl Scanner<'_, '_> {
    /// Adds the tokens for `c`, which is written from `start` to here.
    pub(super) fn character(&mut self, c: char, start: usize) {
        if let Some((above, below)) = vulgar_fraction(c) {
            for kind in [Kind::Fraction, Kind::Integer(above), Kind::Integer(below)] {
                self.push(kind, start);
            }
        } else if c == '∞' || letter(c).is_some() {
            self.push_as(Kind::Word, self.snippet.arena.alloc_str(c.encode_utf8(&mut [0; 4])), start);
        } else if c == '÷' && self.snippet.systems.may_be(JULIA) {
            self.push(if self.snippet.systems.are(JULIA) { Kind::Quotient } else { Kind::Unknown }, start);
        } else if !is_invisible(c) {
            self.push(sign(c), start);
        }
    }

    /// `t⁻¹` is `t^{-1}`, and `³√2` a cube root.
    pub(super) fn superscript(&mut self) -> bool {
        let start = self.at;
        if self.peek().and_then(raised).is_none() {
            return false;
        }
        let has_base = self.tokens.last().is_some_and(|last| last.ends_operand() && last.end() == start);
        if let Some((index, _)) = (3..).zip(["³√", "⁴√", "⁵√"]).find(|(_, sign)| !has_base && self.eat(sign))
        {
            self.push(Kind::Root(index), start);
            return true;
        }
        self.push(Kind::Power, start);
        self.push(Kind::Open(Bracket::Curly), start);
        while let Some((written, plain)) = self.peek().and_then(|c| Some((c, raised(c)?))) {
            let start = self.at;
            if plain.is_ascii_digit() {
                let digits = self.eat_while(|c| raised(c).is_some_and(|c| c.is_ascii_digit()));
                let number = digits.chars().filter_map(raised).collect::<String>().parse();
                self.push(number.map_or(Kind::Unknown, Kind::Integer), start);
            } else {
                self.at += written.len_utf8();
                self.character(plain, start);
            }
        }
        self.push(Kind::Close(Bracket::Curly), self.at);
        true
    }

    /// Text captured from a terminal may keep its colours.
    pub(super) fn terminal_colour(&mut self) -> bool {
        let codes = self.rest().strip_prefix("\u{1b}[");
        let rest = codes.and_then(|codes| {
            codes.trim_start_matches(|c: char| c.is_ascii_digit() || c == ';').strip_prefix('m')
        });
        rest.map(|rest| self.skip_to(rest)).is_some()
    }

    pub(super) fn html_tag(&mut self) -> bool {
        let (start, rest) = (self.at, self.rest());
        let Some(end) = rest.bytes().take(9).position(|byte| byte == b'>') else { return false };
        let kinds: &[Kind] = match rest[1..end].trim_end_matches([' ', '/']) {
            "sup" => &[Kind::Power, Kind::Open(Bracket::Curly)],
            "/sup" => &[Kind::Close(Bracket::Curly)],
            "br" | "p" | "/p" | "/math" => &[Kind::LineEnd],
            "i" | "/i" | "b" | "/b" | "em" | "/em" | "var" | "/var" | "math" | "code" | "/code" => &[],
            _ => return false,
        };
        self.at += end + 1;
        kinds.iter().for_each(|&kind| self.push(kind, start));
        true
    }

    pub(super) fn html_entity(&mut self) -> bool {
        let (start, rest) = (self.at, self.rest());
        let Some(end) = rest.bytes().take(10).position(|byte| byte == b';') else { return false };
        let numbered = |name: &str| match name.strip_prefix("#x") {
            Some(hexadecimal) => char::from_u32(u32::from_str_radix(hexadecimal, 16).ok()?),
            None => char::from_u32(name.strip_prefix('#')?.parse().ok()?),
        };
        let c = match &rest[1..end] {
            "nbsp" | "thinsp" | "ensp" | "emsp" | "amp" => ' ',
            "minus" | "ndash" => '-',
            "middot" | "sdot" | "times" => '*',
            "divide" | "frasl" => '/',
            "radic" => '√',
            "deg" => '°',
            "le" | "lt" => '<',
            "ge" | "gt" => '>',
            "isin" => '∈',
            "infin" => '∞',
            "frac12" => '½',
            "frac14" => '¼',
            "frac34" => '¾',
            "sup2" => '²',
            "sup3" => '³',
            name => match greek(name).or_else(|| numbered(name)) {
                Some(c) => c,
                None => return false,
            },
        };
        self.at += end + 1;
        match raised(c).and_then(|c| c.to_digit(10)) {
            Some(digit) => {
                [Kind::Power, Kind::Integer(digit)].into_iter().for_each(|kind| self.push(kind, start))
            }
            None => self.character(c, start),
        }
        true
    }
}
