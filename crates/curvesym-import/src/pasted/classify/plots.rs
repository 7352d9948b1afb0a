//! Plotting commands: their formulas and their interval, without the options.

use super::script::Script;
use crate::pasted::form::{Form, Plot, WrittenRange, lambda};
use crate::pasted::ranges::{pair, span_of_values, written_range};
use crate::pasted::snippet::Snippet;
use crate::pasted::system::{MATLAB, R};
use crate::pasted::systems::matlab::row_gaps;
use crate::pasted::token::{Kind, OPEN, Row, SQUARE, Token, Tokens};
use crate::pasted::vocabulary::{Meaning, POLAR, PlotKind, lookup};

/// Options that change a curve, or cut it, in ways that are not followed.
const UNREAD: &[&str] =
    &["coords", "transformation", "transform", "RegionFunction", "ScalingFunctions", "region", "zs", "log"];

/// The plot that a definition's formula is, if it is one.
pub(super) fn form<'a>(snippet: &Snippet<'a>, form: &Form<'a>, script: &Script) -> Option<Form<'a>> {
    let Form::Definition { heads, body: [command, call @ ..] } = form else { return None };
    let ([head], is_method) = (&heads[..], command.kind == Kind::Method) else { return None };
    let kind = match lookup(command.member()?)? {
        _ if command.kind == Kind::Word
            && script.defines(command.text)
            && form.names().all(|name| name != command.text) =>
        {
            return None;
        }
        Meaning::Plot(kind) => kind,
        POLAR if is_method || starts_with_angle(call) => PlotKind::Polar,
        _ => return None,
    };
    // Sage's `plot(…).show()`
    let call = match call.split_at(call.group_length()?) {
        (call, [dot, show, ..]) if dot.kind == Kind::Dot && show.is(&["show"]) => call,
        _ => call,
    };
    let mut reader = Arguments { snippet, script, plot: Plot::new(kind, Vec::new()), is_parametric: false };
    match call.inside()? {
        // Python's `plot(*c(t))`. On polar axes the tuple would not be x and y.
        [star, rest @ ..]
            if star.kind == Kind::Times && kind == PlotKind::General && !script.has_polar_axes =>
        {
            reader.plot.kind = PlotKind::Parametric;
            reader.read(rest);
        }
        arguments => reader.read(arguments),
    }
    let plot = reader.finish(*command, call);
    // An equation with a name is a curve already.
    let is_known = matches!(plot.formulas[..], [[name]] if kind == PlotKind::Implicit && script.equations.contains(name.text));
    Some(if is_known && plot.unread.is_none() {
        Form::Skipped
    } else {
        Form::Plot(head.clone(), Box::new(plot))
    })
}

/// MATLAB's `polar(t, r)`, unlike the plain `polar(radius, angle)`.
fn starts_with_angle(call: Row) -> bool {
    let [_, angle, comma, radius @ ..] = call else { return false };
    comma.kind == Kind::Comma
        && (angle.is(&["θ"]) || angle.is(&["t", "φ", "th"]) && radius.mentions(&[angle.text, "r", "ρ"]))
}

fn starts_number(tokens: Row) -> bool {
    matches!(tokens.kind_at(0), Some(Kind::Number | Kind::Minus))
}

struct Arguments<'s, 'a> {
    snippet: &'s Snippet<'a>,
    script: &'s Script<'s>,
    plot: Plot<'a>,
    /// Whether an option or Maple's `[x, y, t = a..b]` says that the formulas are coordinates.
    is_parametric: bool,
}

impl<'a> Arguments<'_, 'a> {
    fn read(&mut self, tokens: Row<'a>) {
        let mut arguments = tokens.pieces(Kind::Comma);
        let list = arguments[0].inside().map(|list| list.pieces(Kind::Comma)).unwrap_or_default();
        match &list[..] {
            // Maxima's `[parametric, x, y, [t, a, b]]`
            [word, list @ ..] if !list.is_empty() && word.is_only(&["parametric"]) => {
                (arguments, self.is_parametric) = (list.into(), true)
            }
            [.., last] if last.has(Kind::Through) => {
                self.is_parametric = true;
                arguments.splice(..1, list.clone());
            }
            // Sage's older `(x, y), a, b`
            [_, _, ..]
                if self.plot.kind == PlotKind::Parametric
                    && arguments.len() > 2
                    && starts_number(arguments[1]) =>
            {
                (0..2).for_each(|side| self.set_end(side, arguments[side + 1]));
                arguments.truncate(1);
            }
            [_, _, ..] => {
                self.plot.is_overlay = arguments[0][0].kind != OPEN
                    && !matches!(self.plot.kind, PlotKind::Parametric | PlotKind::GeoGebra)
            }
            // MATLAB draws a line for each column of a matrix.
            [only] if self.plot.kind == PlotKind::General => self.plot.is_overlay = only.has(Kind::Semicolon),
            _ => {}
        }
        if let [_, .., variable, from, to] = arguments[..]
            && let Some(range) = self.listed_range([variable, from, to], self.plot.kind == PlotKind::GeoGebra)
        {
            self.plot.range = Some((range, variable[0].start()..to.extent().end.max(variable[0].end())));
            arguments.truncate(arguments.len() - 3);
        }
        let is_text = |argument: Row| argument.iter().any(|token| token.kind == Kind::Text);
        let mut after_style = false;
        for (index, &argument) in arguments.iter().enumerate() {
            if let Some(range) = self.range(argument).filter(|_| index > 0 && !after_style) {
                self.plot.other_variables.extend(range.variable.filter(|_| self.plot.range.is_some()));
                self.plot.range.get_or_insert((range, argument.extent()));
            } else if let Some((key, value)) =
                argument.option().filter(|_| index > 0 && lambda_of_plot(argument, &self.plot).is_none())
            {
                self.option(key, value, argument);
            } else if after_style || is_text(argument) {
                // What follows a style string are values, as in `'LineWidth', 2`, or another curve.
                let is_formula = |argument: Row| !is_text(argument) && !argument.has(Kind::Equals);
                self.plot.is_overlay |=
                    after_style && is_formula(argument) && is_formula(arguments[index - 1]);
                after_style = true;
            } else if let Some([Some(radius), Some(angle)]) = self.polar_point(argument) {
                self.plot.kind = PlotKind::Polar;
                self.plot.formulas.extend([radius, angle]);
            } else {
                self.plot.formulas.push(lambda(argument).map_or(argument, |(_, formula)| formula));
            }
        }
    }

    /// Gives the interval an end, unless it has that one.
    fn set_end(&mut self, side: usize, end: Row<'a>) {
        let (range, span) = self.plot.range.get_or_insert((WrittenRange::default(), end.extent()));
        if range.ends[side].is_none() {
            range.ends[side] = Some(end);
            span.end = span.end.max(end.extent().end);
        }
    }

    fn option(&mut self, key: &str, value: Row<'a>, option: Row) {
        let kind = self.plot.kind;
        let is_graph =
            matches!(kind, PlotKind::General | PlotKind::GeoGebra) && self.plot.formulas.len() == 1;
        match (key, value.text_at(0)) {
            ("coords" | "projection" | "type", "polar") | ("polar", "True" | "true") => {
                self.plot.kind = PlotKind::Polar
            }
            ("parametric", "True" | "true") => self.is_parametric = true,
            ("xmin" | "from", _) if is_graph => self.set_end(0, value),
            ("xmax" | "to", _) if is_graph => self.set_end(1, value),
            ("coords", "cartesian") => {}
            ("scale" | "xscale" | "yscale" | "xaxis" | "yaxis", scale) if scale.contains("log") => {
                self.snippet.warn_of_stretch(option.extent())
            }
            _ if UNREAD.contains(&key) || key == "xlim" && kind == PlotKind::GeoGebra => {
                self.plot.unread = Some(option.extent())
            }
            _ => {}
        }
    }

    /// GeoGebra's `(r; θ)`.
    fn polar_point(&self, tokens: Row<'a>) -> Option<[Option<Row<'a>>; 2]> {
        pair(tokens)
            .filter(|_| self.plot.kind == PlotKind::GeoGebra && tokens.unbracketed().has(Kind::Semicolon))
    }

    /// `t = a..b`, `a..b`, `{t, a, b}`, `(a, b)` or MATLAB's `[a b]`.
    fn range(&self, tokens: Row<'a>) -> Option<WrittenRange<'a>> {
        let Some(inside) = tokens.inside() else {
            let is_unnamed = tokens.has(Kind::Through) && !tokens.has(Kind::Equals);
            let unnamed = || span_of_values(tokens).filter(|_| is_unnamed).map(WrittenRange::between);
            let range = written_range(self.snippet, tokens).or_else(unnamed)?;
            return (!tokens[0].is(&["view"]) && !range.is_assignment).then_some(range);
        };
        let (from, to) = match inside.pieces(Kind::Comma)[..] {
            [variable, from, to] => return self.listed_range([variable, from, to], true),
            [from, to] => (from, to),
            [_] if tokens[0].kind == SQUARE => inside.split_at(row_gaps(inside).next()?),
            _ => return None,
        };
        Some(WrittenRange::between([Some(from), Some(to)]))
    }

    /// The three arguments `t, a, b`. Unless `certain`, they might be coordinates, so `a` must be a number.
    fn listed_range(&self, [variable, from, to]: [Row<'a>; 3], certain: bool) -> Option<WrittenRange<'a>> {
        let [variable] = variable else { return None };
        let is_range = certain || self.script.is_free(variable.text) && starts_number(from);
        is_range.then(|| WrittenRange::between([Some(from), Some(to)]).of(*variable))?
    }

    /// The range that a command takes for its parameter by itself. That of a graph only frames it.
    fn set_default_range(&mut self, command: Token<'a>, name: &str) {
        let (number, minus) =
            (|value| command.becomes(Kind::Integer(value), ""), command.becomes(Kind::Minus, "-"));
        let ends: [&[Token]; 2] = match (name, self.plot.formulas.len()) {
            ("ezpolar" | "fpolarplot", _) | ("ezplot" | "ezplot3", 2..) => {
                [&[number(0)], &[command.becomes(Kind::Library, "TAU")]]
            }
            ("fplot" | "fplot3", 2..) => [&[minus, number(5)], &[number(5)]],
            ("plot_parametric" | "plot3d_parametric_line", _) => [&[minus, number(10)], &[number(10)]],
            _ => return,
        };
        (0..2).for_each(|side| self.set_end(side, self.snippet.keep(ends[side])));
    }

    /// Applies what is peculiar to the command.
    fn finish(mut self, command: Token<'a>, call: Row<'a>) -> Plot<'a> {
        let (name, is_method) = (command.text.to_lowercase(), command.kind == Kind::Method);
        // In `plot(x^2, 0, 1)` and R's `curve(x^2, 0, 1)` the numbers are ends, not coordinates.
        if let [_, .., from, to] = self.plot.formulas[..]
            && self.plot.range.is_none()
            && self.plot.kind != PlotKind::Parametric
            && [from, to].iter().all(|end| self.script.is_constant(end))
        {
            self.plot.formulas.truncate(self.plot.formulas.len() - 2);
            self.set_end(0, from);
            self.set_end(1, to);
        }
        self.set_default_range(command, &name);
        let Self { mut plot, script, snippet, is_parametric } = self;
        let names_variable = plot.range.as_ref().map(|(range, _)| range.variable.is_some());
        if plot.kind == PlotKind::GeoGebra && names_variable == Some(false) {
            plot.kind = PlotKind::General;
        }
        // The last argument of `comet` is the length of its tail.
        plot.formulas.truncate(match name.as_str() {
            "comet" => 2,
            "comet3" => 3,
            _ => usize::MAX,
        });
        let first = plot.formulas.first().copied().unwrap_or_default();
        let is_several =
            plot.formulas.len() > 1 || first.inside().is_some_and(|inside| inside.has(Kind::Comma));
        // SymPy and Sage draw a graph for each formula of `plot`, and `Plot3D` draws surfaces.
        let is_in_x = first.len() > 1 && first.mentions(&["x"]) && !script.defines("x");
        plot.is_overlay |= !is_method
            && !is_parametric
            && match name.as_str() {
                "plot" => is_several && (is_in_x || names_variable == Some(true)),
                "plot3d" => command.text == "Plot3D" || !plot.other_variables.is_empty(),
                _ => false,
            };
        // Only the axes of Matplotlib may be in space.
        let is_flat = snippet.written(command.span()).starts_with("plt.") || snippet.systems.are(MATLAB | R);
        match plot.formulas[..] {
            // `plot(theta, r)` is meant for polar axes. It and `polarplot(theta, r)` give the angle first,
            // unlike Maple's `[r, theta, t = a..b]`.
            [first, second] => {
                let is_polar = match lookup(&name) {
                    Some(Meaning::Plot(PlotKind::Polar) | POLAR) => call.kind_at(1) != Some(SQUARE),
                    Some(Meaning::Plot(PlotKind::General)) => {
                        first.is_only(&["θ", "φ"]) && second.is_only(&["r", "ρ"])
                            || script.has_polar_axes && is_method
                    }
                    _ => false,
                };
                if is_polar && name == "plot" && is_flat && !script.has_polar_axes {
                    snippet.warn_of_reading(
                        command.span(),
                        "a polar plot, but its axes are Cartesian",
                        "write `polar` for it, or rename its variables",
                    );
                }
                if is_polar {
                    (plot.kind, plot.formulas) = (PlotKind::Polar, vec![second, first]);
                }
            }
            [_, _, third]
                if name == "plot"
                    && !script.has_3d_axes
                    && (script.is_constant(third) || is_flat)
                    && !is_parametric =>
            {
                snippet.warn_of_reading(
                    third.extent(),
                    "a third coordinate",
                    "remove it if it is an option or another graph",
                );
            }
            _ => {}
        }
        plot
    }
}

/// The function in `t -> …` or `t => …`, where that is a second coordinate and no option.
fn lambda_of_plot<'a>(argument: Row<'a>, plot: &Plot) -> Option<Row<'a>> {
    let is_coordinate = plot.range.is_none() && argument[0].is(&["t", "θ"]);
    lambda(argument).filter(|_| is_coordinate).map(|(_, formula)| formula)
}
