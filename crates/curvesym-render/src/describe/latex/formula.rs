//! Plain text set as mathematics, sign by sign. Its braces balance, whatever the text is.

use std::iter::Peekable;
use std::str::Chars;

use super::text::{escape, symbol_for};

const OPERATORS: [&str; 13] =
    ["sin", "cos", "tan", "cot", "sec", "csc", "sinh", "cosh", "tanh", "coth", "exp", "ln", "log"];
const RAISED: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";
/// Deeper exponents and roots are written on the line.
const DEPTH: usize = 12;

/// A statement or a formula, for mathematics mode.
pub fn math(text: &str) -> String {
    let (mut reader, mut set) = (Reader(text.chars().peekable()), String::new());
    while let Some(piece) = reader.piece(0) {
        set += &piece;
    }
    set
}

struct Reader<'a>(Peekable<Chars<'a>>);

impl Reader<'_> {
    fn piece(&mut self, depth: usize) -> Option<String> {
        let first = self.0.next()?;
        Some(match first {
            '^' if depth < DEPTH => format!("{{}}^{{{}}}", self.operand(depth)),
            '√' if depth < DEPTH => format!(r"\sqrt{{{}}}", self.operand(depth)),
            '"' => {
                let text = self.run(String::new(), |c| c != '"');
                self.0.next();
                format!(r"\mbox{{\texttt{{{}}}}}", escape(&text))
            }
            '#' => self.0.by_ref().last().map(|_| String::new())?,
            '*' | '·' => r" \cdot ".into(),
            '−' => "-".into(),
            '…' => r"\ldots ".into(),
            ',' => r",\allowbreak ".into(),
            '\'' => "{}'".into(),
            '(' | ')' | '[' | ']' | '+' | '-' | '/' | '=' | ' ' => first.into(),
            '0'..='9' | '.' => self.number(first),
            _ if RAISED.contains(first) => {
                let digits = self.run(first.into(), |c| RAISED.contains(c));
                let value = |c| RAISED.chars().position(|digit| digit == c).unwrap_or(0).to_string();
                format!("{{}}^{{{}}}", digits.chars().map(value).collect::<String>())
            }
            _ if first.is_alphabetic() => self.word(first, depth),
            _ => format!(r"\mbox{{{}}}", escape(&first.to_string())),
        })
    }

    fn number(&mut self, first: char) -> String {
        let digits = self.run(first.into(), |c| c.is_ascii_digit() || c == '.');
        let mut ahead = self.0.clone();
        let has_exponent = matches!(ahead.next(), Some('e' | 'E')) && {
            ahead.next_if(|c| "+-".contains(*c));
            ahead.next().is_some_and(|c| c.is_ascii_digit())
        };
        if !has_exponent {
            return digits;
        }
        let sign = self.0.nth(1).into_iter().collect();
        format!(r"({digits} \times 10^{{{}}})", self.run(sign, |c| c.is_ascii_digit()))
    }

    fn word(&mut self, first: char, depth: usize) -> String {
        let letters = self.run(first.into(), char::is_alphabetic);
        let index = self.run(String::new(), |c| c.is_alphanumeric() && !RAISED.contains(c) || c == '_');
        let name = match letters.as_str() {
            "sqrt" if index.is_empty() && depth < DEPTH => {
                return format!(r"\sqrt{{{}}}", self.operand(depth));
            }
            "in" => r"\in".into(),
            "inf" => r"\infty".into(),
            "pi" | "theta" => format!("\\{letters}"),
            name if OPERATORS.contains(&name) && index.is_empty() && depth < DEPTH => {
                let power = self.0.next_if_eq(&'^').map(|_| format!("^{{{}}}", self.operand(depth)));
                format!("\\{name}{}", power.unwrap_or_default())
            }
            name if index.len() > 3 => return format!(r"\mbox{{{}}}", escape(&format!("{name}{index}"))),
            name if name.len() > 3 => format!(r"\mathop{{\mbox{{{}}}}}\nolimits", escape(name)),
            name => name.chars().map(|letter| symbol_for(&letter.to_string()) + " ").collect(),
        };
        match index.trim_start_matches('_') {
            "" => name + " ",
            index => format!(r"{name}_{{\mbox{{\scriptsize {}}}}}", escape(index)),
        }
    }

    /// An exponent or a radicand, without its brackets.
    fn operand(&mut self, depth: usize) -> String {
        let mut set = self.run(String::new(), |c| "+- ".contains(c));
        if self.0.next_if_eq(&'(').is_none() {
            set += &self.piece(depth + 1).unwrap_or_default();
            if self.0.peek() == Some(&'^') {
                set += &self.piece(depth + 1).unwrap_or_default();
            }
            return set;
        }
        let mut open = 1;
        while let Some(piece) = self.piece(depth + 1) {
            open += i32::from(piece == "(") - i32::from(piece == ")");
            if open == 0 {
                break;
            }
            set += &piece;
        }
        set
    }

    fn run(&mut self, mut text: String, belongs: impl Fn(char) -> bool) -> String {
        text.extend(std::iter::from_fn(|| self.0.next_if(|c| belongs(*c))));
        text
    }
}

#[cfg(test)]
mod tests {
    use super::math;

    fn set(text: &str) -> String {
        math(text).replace(' ', "")
    }

    #[test]
    fn powers_and_roots_take_their_whole_operand() {
        assert_eq!(set("x^(2/(3)) + sqrt(1 - t^-12)"), r"x{}^{2/(3)}+\sqrt{1-t{}^{-12}}");
        assert_eq!(set("2^t^2 − √3 s² + 1e-3"), r"2{}^{t{}^{2}}-\sqrt{3}s{}^{2}+(1\times10^{-3})");
    }

    #[test]
    fn no_text_becomes_a_command() {
        for text in [r#"svg("\input{x}$%")"#, r"\input{x} $ % & ^", "sqrt(((", &"^(".repeat(1000)] {
            let set = math(text).replace(r"\{", "").replace(r"\}", "").replace(r"\$", "").replace(r"\%", "");
            assert!(!set.contains(r"\input") && !set.contains(['$', '%']), "{set}");
            assert_eq!(set.matches('{').count(), set.matches('}').count(), "{set}");
        }
    }
}
