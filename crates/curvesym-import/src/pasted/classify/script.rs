//! What the statements of a script so far say of its names and its axes.

use std::collections::{HashMap, HashSet};

use crate::pasted::form::Form;
use crate::pasted::token::{Kind, Row, Token, Tokens};
use crate::pasted::vocabulary::{Function, Meaning, lookup};

#[derive(Default)]
pub(super) struct Script<'a> {
    /// The names that the file defines anywhere, and whether each is written without other names.
    defined: HashMap<&'a str, bool>,
    /// The names that change along a curve.
    moving: HashSet<&'a str>,
    /// The names that a loop or a range declares.
    counters: HashSet<&'a str>,
    /// The names of equations.
    pub equations: HashSet<&'a str>,
    pub has_3d_axes: bool,
    pub has_polar_axes: bool,
    /// Where the last `moveTo` or segment left a canvas.
    pub position: Option<[Row<'a>; 2]>,
}

fn is_number(body: &[Token]) -> bool {
    body.iter().all(|token| token.member().is_none())
}

impl<'a> Script<'a> {
    pub fn new(forms: &[Form<'a>]) -> Self {
        let is_number = |form: &Form| matches!(form, Form::Definition { body, .. } if is_number(body));
        let defined = forms.iter().flat_map(|form| form.names().map(move |name| (name, is_number(form))));
        Self { defined: defined.collect(), moving: HashSet::from(["t", "θ", "x", "y"]), ..Self::default() }
    }

    pub fn defines(&self, name: &str) -> bool {
        self.defined.contains_key(name)
    }

    /// Whether a name can be the variable of a range.
    pub fn is_free(&self, name: &str) -> bool {
        !self.defines(name) || self.counters.contains(name)
    }

    /// Whether `tokens` hold only numbers, built-in names and names of numbers.
    pub fn is_constant(&self, tokens: &[Token]) -> bool {
        let is_constant = |name| {
            !self.counters.contains(name) && self.defined.get(name).copied().unwrap_or(lookup(name).is_some())
        };
        tokens.iter().filter_map(|token| token.word()).all(is_constant)
    }

    /// Whether `tokens` change along the curve. An undefined name does as an angle, but not as a `width`.
    pub fn moves(&self, tokens: &[Token]) -> bool {
        let takes_angle = |token: &Token| {
            use Function::{Circular, Hyperbolic, InDegrees};
            matches!(lookup(token.text), Some(Meaning::Function(Circular(_) | InDegrees(_) | Hyperbolic(_))))
        };
        let words = || tokens.iter().filter_map(|token| token.word());
        words().any(|word| self.moving.contains(word))
            || words().any(|word| !self.defines(word) && lookup(word).is_none())
                && tokens.iter().any(takes_angle)
    }

    /// Whether a name is defined, and changes along the curve.
    pub fn is_coordinate(&self, name: &str) -> bool {
        self.defines(name) && self.moving.contains(name)
    }

    pub fn has_moving_z(&self) -> bool {
        self.moving.contains("z")
    }

    /// Follows Matplotlib's `projection='3d'`, `projection='polar'` and `polar=True`.
    pub fn note_axes(&mut self, tokens: &[Token]) {
        for option in tokens.windows(3).filter(|option| matches!(option[1].kind, Kind::Equals | Kind::Colon))
        {
            match [option.text_at(0), option.text_at(2)].map(|text| text.trim_matches(['"', '\''])) {
                ["projection", "3d"] => self.has_3d_axes = true,
                ["projection", "polar"] | ["polar", "True"] => {
                    self.has_polar_axes |= tokens.iter().any(|token| token.kind == Kind::Method)
                }
                _ => {}
            }
        }
    }

    pub fn note_movement(&mut self, form: &Form<'a>) {
        match form {
            Form::Range(range) => {
                self.moving.extend(range.variable.map(|name| name.text));
                self.counters.extend(range.variable.map(|name| name.text));
            }
            Form::Definition { heads, body } => {
                if body.text_at(0) == "Eq" || body.has(Kind::DoubleEquals) {
                    self.equations.extend(form.names());
                }
                let moves = self.moves(body);
                for name in heads.iter().filter(|head| head.parameters.is_empty()).flat_map(|head| head.name)
                {
                    if moves {
                        self.moving.insert(name.text);
                    } else if is_number(body) {
                        self.moving.remove(name.text);
                    }
                }
            }
            _ => {}
        }
    }
}
