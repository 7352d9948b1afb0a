//! gnuplot, whose `plot` has no brackets and depends on the `set` lines above it.

use curvesym_model::{Code, Diagnostic, Span};

use super::place::Place;
use crate::pasted::form::{Form, Head, Plot, Sampling, WrittenRange};
use crate::pasted::ranges::span_of_values;
use crate::pasted::snippet::Snippet;
use crate::pasted::system::{GNUPLOT, Systems};
use crate::pasted::token::{Kind, Row, SQUARE, Token, Tokens};
use crate::pasted::vocabulary::PlotKind;

/// Words that end the formulas of a `plot`.
const OPTIONS: &str = "with w title notitle lw lt lc ls linewidth linetype linecolor linestyle";
/// The settings that matter, each with the length of its shortest abbreviation.
const SETTINGS: &[(&str, usize)] = &[
    ("polar", 3),
    ("parametric", 2),
    ("angles", 2),
    ("trange", 2),
    ("urange", 2),
    ("xrange", 2),
    ("rrange", 2),
    ("samples", 2),
    ("dummy", 2),
    ("logscale", 3),
    ("nonlinear", 6),
];

/// The full name of the setting that `tokens` start to change.
fn setting(tokens: &[Token]) -> Option<&'static str> {
    let word = tokens.get(1).filter(|_| tokens[0].is(&["set", "unset"]))?.word()?;
    SETTINGS
        .iter()
        .find(|(name, shortest)| word.len() >= *shortest && name.starts_with(word))
        .map(|(name, _)| *name)
}

pub(super) fn clue(place: &Place) -> Option<Systems> {
    let rest = place.rest;
    let is_gnuplot = match place.written {
        "set" | "unset" => setting(rest).is_some() && rest.kind_at(2) != Some(Kind::Equals),
        "gnuplot" => rest.kind_at(1) == Some(Kind::Greater),
        "plot" | "splot" if place.starts_statement => {
            let line = rest.near().split(|token| token.kind == Kind::LineEnd).next()?;
            // Not so `plot x^2`, which is typed into a search box, or TikZ's `plot[domain=0:1]`.
            line.kind_at(1) == Some(SQUARE)
                && !line.mentions(&["domain", "variable"])
                && line[1..].inside().is_none()
                || line.len() > 1 && !line[1].opens() && line.iter().any(|token| token.text == "**")
        }
        _ => false,
    };
    is_gnuplot.then_some(GNUPLOT)
}

/// Whether angles are in degrees from here on, if `tokens` start to say so.
pub(super) fn angles_in_degrees(tokens: &[Token]) -> Option<bool> {
    (setting(tokens)? == "angles").then(|| tokens.text_at(2).starts_with('d'))
}

/// What the `set` lines so far have said.
#[derive(Default)]
pub(crate) struct Settings<'a> {
    mode: Option<PlotKind>,
    in_degrees: bool,
    samples: Option<Row<'a>>,
    /// The bracket after each `set trange`, `set urange` or `set xrange`, by the name of its variable.
    ranges: Vec<(&'static str, Row<'a>)>,
    /// The lines that change a curve in a way that is not followed.
    unread: Vec<(&'static str, Span)>,
}

/// `[a:b]` or `[t=a:b]`. An end that is left out or `*` is taken from `fallback`.
fn range<'a>(group: Row<'a>, fallback: &WrittenRange<'a>) -> Option<WrittenRange<'a>> {
    let inside = group.inside()?;
    let (variable, inside) = inside.option().map_or((None, inside), |(_, value)| (Some(inside[0]), value));
    let mut ends = if inside.is_empty() { [None; 2] } else { span_of_values(inside)? };
    for (end, fallback) in ends.iter_mut().zip(fallback.ends) {
        *end = end.filter(|end| end.iter().any(|token| token.kind != Kind::Times)).or(fallback);
    }
    Some(WrittenRange { variable, ..WrittenRange::between(ends) })
}

impl<'a> Settings<'a> {
    /// The form of a statement, if it is a setting or a plot without brackets.
    pub fn form(&mut self, snippet: &Snippet<'a>, tokens: Row<'a>) -> Option<Form<'a>> {
        let (command, rest) = tokens.split_first()?;
        match command.word()? {
            "set" | "unset" if rest.kind_at(0) != Some(Kind::Equals) => {
                self.set(snippet, tokens);
                Some(Form::Skipped)
            }
            "reset" => {
                *self = Self::default();
                Some(Form::Skipped)
            }
            "plot" | "splot" if rest.first()?.kind != Kind::Equals => {
                let is_call = rest.inside().is_some()
                    || command.touches(rest[0]) && rest.text_at(rest.len().saturating_sub(3)) == "show";
                (!is_call || self.mode.is_some() && !rest.unbracketed().has(Kind::Comma))
                    .then(|| self.plot(snippet, tokens))
            }
            _ => None,
        }
    }

    fn set(&mut self, snippet: &Snippet<'a>, tokens: Row<'a>) {
        let Some(name) = setting(tokens) else {
            // MATLAB's `set(gca, 'YScale', 'log')`
            if tokens.iter().any(|token| token.text == "'log'") {
                snippet.warn_of_stretch(tokens.extent());
            }
            return;
        };
        let (is_on, value) = (tokens[0].text == "set", &tokens[2..]);
        self.unread.retain(|(known, _)| *known != name);
        match name {
            "polar" => self.mode = Some(if is_on { PlotKind::Polar } else { PlotKind::General }),
            "parametric" if is_on && self.mode == Some(PlotKind::Polar) => {
                self.unread.push((name, tokens.extent()))
            }
            "parametric" => self.mode = Some(if is_on { PlotKind::Parametric } else { PlotKind::General }),
            "angles" => self.in_degrees = angles_in_degrees(tokens) == Some(true),
            "samples" => self.samples = value.pieces(Kind::Comma).first().copied().filter(|_| is_on),
            "trange" | "urange" | "xrange" => {
                self.ranges.retain(|(variable, _)| *variable != &name[..1]);
                self.ranges.extend(value.group_length().map(|length| (&name[..1], &value[..length])));
            }
            // Only a radius that starts at 0 keeps the shape.
            "rrange" if value.text_at(1) == "0" => {}
            "dummy" if is_on => self.unread.push((name, tokens.extent())),
            _ if is_on => snippet.warn_of_stretch(tokens.extent()),
            _ => {}
        }
    }

    /// `plot [a:b] x(t), y(t) with lines`
    fn plot(&self, snippet: &Snippet<'a>, tokens: Row<'a>) -> Form<'a> {
        let (mut rest, mut brackets) = (&tokens[1..], Vec::new());
        while let Some(length) = rest.group_length().filter(|_| rest[0].kind == SQUARE) {
            brackets.push(&rest[..length]);
            rest = &rest[length..];
        }
        let formulas = rest.pieces(Kind::Comma).into_iter().map(|piece| {
            let is_option = |&(at, word): &(usize, Token)| {
                at > 0 && piece[at - 1].ends_operand() && OPTIONS.split(' ').any(|known| word.is(&[known]))
            };
            &piece[..piece.outermost().find(is_option).map_or(piece.len(), |(at, _)| at)]
        });
        let mut plot = Plot::new(self.mode.unwrap_or(PlotKind::General), formulas.collect());
        let (is_spatial, is_several) = (tokens[0].text == "splot", plot.formulas.len() > 1);
        // Without its `set parametric`, a plot in t runs only if its range names t.
        let names_variable = brackets.first().is_some_and(|group| group[1..].option().is_some());
        if self.mode.is_none() && is_several && !rest.mentions(&["x"]) && (is_spatial || !names_variable) {
            plot.kind = PlotKind::Parametric;
        }
        plot.is_overlay = is_several && plot.kind != PlotKind::Parametric
            || plot.formulas.len() > 2 + usize::from(is_spatial);
        if is_spatial && (plot.kind != PlotKind::Parametric || rest.mentions(&["u"]) && rest.mentions(&["v"]))
        {
            let error =
                Diagnostic::error(Code::NotACurve, tokens.extent(), "this draws a surface, not a curve");
            return Form::refused(error);
        }
        let variable = if is_spatial {
            "u"
        } else if plot.kind == PlotKind::General {
            "x"
        } else {
            "t"
        };
        let set = self.ranges.iter().find(|(name, _)| *name == variable).map(|(_, group)| *group);
        let (mut written, mut span) = (self.default_range(snippet, plot.kind, tokens[0]), tokens[0].span());
        for group in set.into_iter().chain(brackets.first().copied()) {
            match range(group, &written) {
                Some(range) => (written, span) = (range, group.extent()),
                None => plot.unread = Some(group.extent()),
            }
        }
        written.sampling = self.samples.map_or(Sampling::All, Sampling::Count);
        plot.range = (written.ends != [None; 2]).then_some((written, span));
        plot.unread = plot.unread.or(self.unread.first().map(|(_, line)| line.clone()));
        plot.in_degrees = self.in_degrees;
        Form::Plot(Head::default(), Box::new(plot))
    }

    /// The range of the parameter when no line gives one. That of a graph only frames it, so it is left out.
    fn default_range(&self, snippet: &Snippet<'a>, kind: PlotKind, command: Token<'a>) -> WrittenRange<'a> {
        let number = |value| command.becomes(Kind::Integer(value), "");
        let ends: [&[Token]; 2] = match self.mode.map(|_| kind) {
            Some(PlotKind::Polar) if self.in_degrees => [&[number(0)], &[number(360)]],
            Some(PlotKind::Polar) => [&[number(0)], &[command.becomes(Kind::Library, "TAU")]],
            Some(PlotKind::Parametric) => [&[command.becomes(Kind::Minus, "-"), number(5)], &[number(5)]],
            _ => return WrittenRange::default(),
        };
        WrittenRange::between(ends.map(|end| Some(snippet.keep(end))))
    }
}
