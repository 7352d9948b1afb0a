//! Lines of scripts that prepare or decorate a plot. They are skipped, unless they hold a curve.

use crate::pasted::token::{Bracket, Kind, Row, Tokens};
use crate::pasted::vocabulary::{BEZIER, Meaning, POLAR, lookup};

/// Words that start such a line.
const COMMANDS: &str = "import replot display syms var clear clc clf close hold restart with end Clear ClearAll \
    print show using pause beginShape endShape angleMode library view grid axis";
/// Such functions, whose result may be kept.
const DECORATIONS: &str = "figure subplot title xlabel ylabel zlabel xlim ylim zlim legend";
/// Functions whose result is a symbol.
const SYMBOLS: &[&str] = &["var", "symbols", "Symbol", "sym"];

fn lists(list: &str, word: &str) -> bool {
    list.split(' ').any(|known| known == word)
}

/// Whether a statement that defines nothing is skipped.
pub(super) fn is_skipped(tokens: Row) -> bool {
    let first = tokens[0];
    let is_import = first.is(&["from"]) && tokens.mentions(&["import"]);
    // Sage's `R.<t> = QQ[]`
    let is_ring =
        tokens.kind_at(1) == Some(Kind::Dot) && tokens.kind_at(2) == Some(Kind::Open(Bracket::Angle));
    let is_main = first.is(&["if"])
        && tokens.iter().any(|token| token.text == "name")
        && tokens.last().is_some_and(|last| last.text.contains("__main__"));
    is_import
        || is_ring
        || is_main
        || lists(COMMANDS, first.text)
        || lists(DECORATIONS, first.text)
        || first.kind == Kind::Method && is_decoration(tokens)
}

/// Whether a value is one like `plt.figure()` or `xlabel('east')`, but not `plt.plot(x, y)`.
pub(super) fn is_decoration(value: Row) -> bool {
    match value {
        [first, ..] if first.kind == Kind::Method => {
            !matches!(lookup(first.text), Some(Meaning::Plot(_) | POLAR))
        }
        [first, open, ..] => open.opens() && first.word().is_some_and(|word| lists(DECORATIONS, word)),
        _ => false,
    }
}

/// Whether a value is one like `symbols("t")`.
pub(super) fn makes_symbols(value: Row) -> bool {
    let is_named = value.get(2).is_some_and(|name| {
        name.kind == Kind::Text && name.text[1..].starts_with(|c: char| c.is_alphabetic() || c == '\\')
    });
    value.first().and_then(|first| first.member()).is_some_and(|name| SYMBOLS.contains(&name)) && is_named
}

/// The plot in `show(plot(…))`, or the arc in `Graphics[BezierCurve[…]]`.
pub(super) fn wrapped_curve(tokens: Row) -> Option<Row> {
    let inside = tokens[1..].inside()?;
    let pieces = inside.pieces(Kind::Comma);
    let has_only_options = pieces[1..].iter().all(|piece| piece.option().is_some());
    let draws = |tokens: Row| {
        tokens.iter().any(|token| matches!(token.word().and_then(lookup), Some(Meaning::Plot(_))))
    };
    match tokens[0].text {
        "Graphics" | "Graphics3D" => {
            let shape = pieces[0].unbracketed();
            (lookup(shape.first()?.text) == Some(BEZIER) && shape[1..].inside().is_some() && has_only_options)
                .then_some(shape)
        }
        "show" | "Show" | "display" if draws(inside) => {
            Some(if has_only_options { pieces[0] } else { inside })
        }
        _ => None,
    }
}
