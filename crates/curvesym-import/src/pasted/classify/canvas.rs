//! Calls that draw point by point, like `ctx.lineTo(2*x, y)`, and skipped calls that may change the picture.

use curvesym_model::quote;

use super::script::Script;
use crate::pasted::calls::{METHODS, SPATIAL, is_point_call};
use crate::pasted::form::{Form, Head, Plot, Statement};
use crate::pasted::snippet::Snippet;
use crate::pasted::token::{Kind, OPEN, Row, SQUARE, Token, Tokens};
use crate::pasted::vocabulary::{Meaning, PlotKind, lookup};

/// Calls that need no object to move or stretch the canvas, as in p5.js.
const TRANSFORMS: &[&str] = &["translate", "rotate", "scale", "shearX", "shearY", "applyMatrix"];
/// Parts of the names of calls that only frame, label or start a curve.
const CAPTIONS: &[&str] =
    &["lim", "axis", "tick", "title", "label", "text", "Text", "annotate", "print", "log", "moveTo"];

/// The form of a call on a canvas, with any warning about what is skipped of it.
pub(super) fn form<'a>(
    snippet: &Snippet<'a>,
    statement: &Statement<'a>,
    form: &Form,
    script: &mut Script<'a>,
) -> Option<Form<'a>> {
    let start = statement.tokens.place_of(Kind::Equals).map_or(0, |equals| equals + 1);
    let [command, call @ ..] = &statement.tokens[start..] else { return None };
    let (name, inside) = (command.member()?, call.inside().filter(|_| statement.fault.is_none())?);
    let (arguments, span) = (positional(inside), statement.tokens[start..].extent());
    // R's `polygon(x, y)` is not the plain one.
    let is_drawing = name == "polygon" && !arguments.first().is_some_and(|first| script.moves(first));
    let is_known =
        is_point_call(name) && !METHODS.contains(&name) && !is_drawing || TRANSFORMS.contains(&name);
    let is_skipped_method =
        command.kind == Kind::Method && (matches!(form, Form::Skipped) || name == "polygon");
    if !(is_skipped_method || is_known && start == 0 && !script.defines(name)) {
        return None;
    }
    if stretches(snippet, name, &arguments) {
        snippet.warn_of_stretch(span);
        return Some(Form::Skipped);
    }
    if let Some(segment) = follow_path(*command, &arguments, script) {
        return Some(Form::unnamed(snippet.keep(&segment)));
    }
    let takes_third = arguments.get(2).is_some_and(|third| {
        script.moves(third)
            && match name {
                // In the plane it is the size of the dots.
                "scatter" => script.has_3d_axes || third.is_only(&["z"]),
                // The last two place a texture.
                "vertex" => arguments.len() != 4,
                _ => SPATIAL.contains(&name) || matches!(name, "push" | "append"),
            }
    });
    let (point, rest) = arguments.split_at(arguments.len().min(2 + usize::from(takes_third)));
    let is_placed = |point: &[Row]| {
        point.iter().zip(["x", "y", "z"]).all(|(tokens, axis)| only_shifts(tokens, axis, script))
    };
    let is_curve = is_point_call(name)
        && point.iter().filter(|tokens| script.moves(tokens)).count() >= 2
        // `lineTo(x, y)` draws the curve that `x` and `y` are anyway.
        && !(is_placed(point) && script.has_moving_z() == takes_third)
        // `rows.append([t, x, y])` is a table.
        && !(takes_third && is_placed(&point[1..]))
        && !point.iter().any(|tokens| has_index(tokens));
    let skipped = if is_curve || point.len() > 1 && is_placed(point) { rest } else { &arguments };
    let moving: Vec<_> = skipped.iter().filter(|tokens| script.moves(tokens)).collect();
    // Like `y.sort()` or `v.mult(2)`.
    let receiver = snippet.text[..command.start()]
        .strip_suffix('.')
        .and_then(|before| before.rsplit(|c: char| !c.is_alphanumeric()).next());
    let may_change = !is_point_call(name)
        && receiver.is_some_and(|receiver| script.is_coordinate(receiver))
        && name != "show";
    let may_draw = may_change
        || TRANSFORMS.contains(&name) && !moving.is_empty()
        || moving.iter().any(|tokens| !is_lookup(tokens))
        || moving.iter().filter(|tokens| tokens.len() == 1).count() > 1
        || inside.windows(2).any(|pair| pair[0].is(&["zs"]) && pair[1].kind == Kind::Equals);
    if may_draw && !CAPTIONS.iter().any(|part| name.contains(part)) {
        let what = if is_curve { "an argument of " } else { "" };
        let message = format!("{what}{} is skipped, though it computes with the curve's names", quote(name));
        snippet.warn(span, message, "if it draws the curve, write `plot(…)` with the coordinates instead");
    }
    let plot = match *point {
        _ if !is_curve => return Some(Form::Skipped),
        [angle, radius] if script.has_polar_axes => Plot::new(PlotKind::Polar, vec![radius, angle]),
        _ => Plot::new(PlotKind::Parametric, point.into()),
    };
    Some(Form::Plot(Head::default(), Box::new(plot)))
}

/// Follows the current point of a path, and gives the Bézier arc that a call adds to it.
fn follow_path<'a>(
    command: Token<'a>,
    arguments: &[Row<'a>],
    script: &mut Script<'a>,
) -> Option<Vec<Token<'a>>> {
    let (count, start) = match command.text {
        "moveTo" | "lineTo" => (2, None),
        "quadraticCurveTo" => (4, script.position),
        "bezierCurveTo" => (6, script.position),
        name => {
            script
                .position
                .take_if(|_| is_point_call(name) || name.ends_with("To") || name.ends_with("Path"));
            return None;
        }
    };
    script.position = arguments.last_chunk().copied().filter(|_| arguments.len() == count);
    // The start is written in another statement, so it takes the place of this one's name.
    let start =
        start?.map(|tokens| tokens.iter().map(|token| command.becomes(token.kind, token.text)).collect());
    let numbers: Vec<Vec<_>> =
        start.into_iter().chain(arguments.iter().map(|tokens| tokens.to_vec())).collect();
    let list = numbers.join(&Token::implied(Kind::Comma, command.end())).bracketed();
    Some([vec![command.becomes(Kind::Library, "bezier")], list].concat())
}

/// The arguments that are no options. A lone `[x, y]`, `{ x: …, y: … }` or `Vector2(x, y)` gives its parts.
fn positional(inside: Row) -> Vec<Row> {
    let is_wrapped = lookup(inside.text_at(0)) == Some(Meaning::Wrapper);
    let pieces = inside[usize::from(is_wrapped)..].inside().unwrap_or(inside).pieces(Kind::Comma);
    let unlabelled = pieces.into_iter().zip(["x", "y", "z"].into_iter().chain(std::iter::repeat(""))).map(
        |(piece, axis)| match piece {
            [label, sign, value @ ..]
                if label.is(&[axis]) && matches!(sign.kind, Kind::Colon | Kind::Equals) =>
            {
                value
            }
            _ => piece,
        },
    );
    unlabelled.filter(|piece| !piece.is_empty() && !piece.has(Kind::Equals)).collect()
}

/// Whether `tokens` only fetch a value, like `x`, `p.x` or `xs[-1]`.
fn is_lookup(tokens: Row) -> bool {
    tokens.kind_at(0) == Some(Kind::Word)
        && tokens.windows(2).all(|pair| pair[0].kind != OPEN || pair[1].closes())
        && tokens.outermost().skip(1).step_by(2).all(|(_, dot)| dot.kind == Kind::Dot)
}

/// Whether `tokens` are like `x`, `cx + x` or `200 - x`, which changes no shape.
fn only_shifts(tokens: Row, axis: &str, script: &Script) -> bool {
    let terms = tokens.pieces(Kind::Plus).into_iter().flat_map(|sum| sum.pieces(Kind::Minus));
    let terms: Vec<_> = terms.filter(|term| !term.is_empty()).collect();
    let mut moving = terms.iter().filter(|term| script.moves(term));
    matches!((moving.next(), moving.next()), (Some(only), None) if only.is_only(&[axis]))
        && terms.iter().all(|term| !term[term.len() - 1].is_operator())
}

/// Whether `tokens` pick from a list or an object, which no formula does.
fn has_index(tokens: Row) -> bool {
    tokens.windows(2).any(|pair| match pair[1].kind {
        SQUARE => pair[0].ends_operand(),
        Kind::Word => pair[0].kind == Kind::Dot && !pair[1].is(&["real", "imag"]),
        _ => false,
    })
}

/// Whether a call may give what is drawn another shape.
fn stretches(snippet: &Snippet, name: &str, arguments: &[Row]) -> bool {
    let sizes: Vec<_> =
        arguments.iter().map(|tokens| snippet.written(tokens.extent()).trim_start_matches('-')).collect();
    match (name, &sizes[..]) {
        ("scale", _) => sizes.windows(2).any(|pair| pair[0] != pair[1]),
        ("transform" | "setTransform" | "applyMatrix", [a, "0", "0", d, _, _]) => a != d,
        ("transform" | "setTransform" | "applyMatrix" | "shearX" | "shearY", _) => true,
        ("loglog" | "semilogx" | "semilogy" | "set_rorigin" | "set_rscale", _) => true,
        ("xscale" | "yscale" | "set_xscale" | "set_yscale" | "set_zscale", [kind, ..]) => {
            !kind.contains("linear")
        }
        _ => false,
    }
}
