//! Writes out the shorthands of one statement, which may stand for several.

use crate::pasted::calls::is_point_call;
use crate::pasted::ranges::SAMPLERS;
use crate::pasted::token::{CLOSE, CURLY, Kind, OPEN, Token, Tokens};
use crate::pasted::vocabulary::{Meaning, POLAR, lookup};

type Statement<'a> = Vec<Token<'a>>;

/// The statements that `tokens` stand for.
pub(super) fn write_out(mut tokens: Statement) -> Vec<Statement> {
    unwrap_locus(&mut tokens);
    if let Some(system) = tokens.inside().filter(|inside| inside.has(Kind::Equals)) {
        return system.pieces(Kind::Comma).into_iter().map(Vec::from).collect();
    }
    let mut conditions = Vec::from_iter(take_set_condition(&mut tokens));
    while let Some(start) = bracketed_inequality(&tokens) {
        conditions.push(tokens.split_off(start));
    }
    expand_compound_assignment(&mut tokens);
    let defaults = take_defaults(&mut tokens);
    let before = [take_samples(&mut tokens), take_receiver(&mut tokens)].into_iter().flatten();
    let mut all: Vec<_> =
        before.chain([tokens]).chain(defaults).chain(conditions.into_iter().rev()).collect();
    all.iter_mut().for_each(expand_absolute_bound);
    all
}

/// The start of a final `(0 ≤ t ≤ 1)` that follows a formula.
fn bracketed_inequality(tokens: &[Token]) -> Option<usize> {
    tokens.last().filter(|last| last.closes() && !tokens[0].is(&["if", "else", "elif", "while"]))?;
    let mut depth = 0;
    let start = tokens.iter().rposition(|token| {
        depth += i32::from(token.closes()) - i32::from(token.opens());
        depth == 0
    })?;
    let kinds = || tokens[start + 1..tokens.len() - 1].outermost().map(|(_, token)| token.kind);
    let is_range = kinds().any(|kind| matches!(kind, Kind::Unequal | Kind::Less | Kind::Greater | Kind::In))
        && !kinds().any(|kind| matches!(kind, Kind::Comma | Kind::Semicolon));
    (start > 0 && is_range && tokens[start - 1].kind != Kind::Equals).then_some(start)
}

/// `C = {(x, y) ∈ ℝ² : x^2 + y^2 = 1}` and `C(x, y) = x^2 + y^2 - 1 = 0` as `C: …`, with their equation.
fn unwrap_locus(tokens: &mut Statement) {
    let is_point =
        |tokens: &[Token]| tokens.iter().take(5).map(|token| token.text).eq(["(", "x", ",", "y", ")"]);
    let start = tokens.place_of(Kind::Equals).map_or(0, |equals| equals + 1);
    let equation = match tokens[start..].inside().filter(|set| tokens[start].kind == CURLY && is_point(set)) {
        Some(set) => set.place_of(Kind::Colon).or(set.place_of(Kind::Bar)).map(|sign| &set[sign + 1..]),
        None => (start == 7 && is_point(&tokens[1..]) && tokens.text_at(tokens.len() - 1) == "0")
            .then(|| &tokens[start..]),
    };
    let Some(equation) =
        equation.filter(|equation| equation.pieces(Kind::Equals).len() == 2 && !equation.has(Kind::Comma))
    else {
        return;
    };
    let label =
        if start > 1 { vec![tokens[0], tokens[start - 1].becomes(Kind::Colon, ":")] } else { Vec::new() };
    *tokens = [&label, equation].concat();
}

/// Takes the condition, and the braces, out of `C = {(t, t^2) : t > 0}`.
fn take_set_condition<'a>(tokens: &mut Statement<'a>) -> Option<Statement<'a>> {
    let open = tokens.place_of(Kind::Equals).map_or(0, |equals| equals + 1);
    let set = tokens[open..].inside().filter(|_| tokens[open].kind == CURLY)?;
    let (point, [sign, condition @ ..]) = set.split_at(set.group_length()?) else { return None };
    let is_condition = [Kind::In, Kind::Less, Kind::Greater].into_iter().any(|kind| condition.has(kind));
    if !matches!(sign.kind, Kind::Colon | Kind::Bar) || !is_condition {
        return None;
    }
    let condition = condition.to_vec();
    *tokens = [&tokens[..open], point].concat();
    Some(condition)
}

/// Splits `t = 2 * linspace(0, 1)` or `t = 2 * (0:9)` into `t = linspace(0, 1)` and `t = 2 * t`; gives the first.
fn take_samples<'a>(tokens: &mut Statement<'a>) -> Option<Statement<'a>> {
    let [name, equals @ Token { kind: Kind::Equals, .. }, ..] = tokens[..] else { return None };
    name.word().filter(|name| !["y", "z", "r"].contains(name))?;
    let is_sampler = |at: usize| tokens[at].member().is_some_and(|word| SAMPLERS.contains(&word));
    let is_stepped = |at: usize| {
        let group = tokens[at..].near();
        group[0].opens() && group[1..group.group_length().map_or(1, |length| length - 1)].has(Kind::Colon)
    };
    let start = (2..tokens.len()).find(|&at| is_sampler(at) || is_stepped(at))?;
    let open = start + usize::from(is_sampler(start));
    let end = open + tokens[open..].group_length()?;
    let is_changed = start > 2 || tokens.get(end).is_some_and(|next| next.is_operator());
    // Not an index, as in `u = t(1:9)`, nor an object like `{ x: 1, y: 2 }`.
    let is_other = open == start && (tokens[start - 1].ends_operand() || tokens[start].kind == CURLY);
    if !is_changed
        || is_other
        || tokens[..start]
            .iter()
            .any(|token| token.kind == Kind::Comma || token.is(&[name.text]) && *token != name)
    {
        return None;
    }
    let place = Token::new(Kind::Word, name.text, tokens[end - 1].end()..tokens[end - 1].end());
    Some([name, equals].into_iter().chain(tokens.splice(start..end, [place])).collect())
}

/// Takes the object from before a method, as in `axs[0].plot(x, y)`. One like `plt.subplot(polar=True)`
/// is given as a statement of its own.
fn take_receiver<'a>(tokens: &mut Statement<'a>) -> Option<Statement<'a>> {
    let start = tokens.place_of(Kind::Equals).map_or(0, |equals| equals + 1);
    let call = &tokens[start..];
    let outside: Vec<_> = call.outermost().collect();
    let &(at, method) = outside.last()?;
    let name = method.member()?;
    call[at + 1..].inside()?;
    let is_link = |link: &[(usize, Token)]| {
        link[0].1.member().is_some()
            && link.get(1).is_none_or(|&(at, dot)| dot.kind == Kind::Dot && dot.touches(call[at + 1]))
    };
    let is_chain = outside[0].0 == 0
        && call[0].kind != Kind::Library
        && outside.len() % 2 == 1
        && outside.chunks(2).all(is_link);
    let (meaning, is_canvas) = (lookup(name), call[0].kind == Kind::Method);
    let draws = matches!(meaning, Some(Meaning::Plot(_) | POLAR)) || is_point_call(name);
    // `a.cos(t)` is a product with a dot, and `plot(…).show()` is a plot.
    let is_action = start == 0 && meaning.is_none() && lookup(call[0].member()?).is_none();
    if !is_chain || !(draws || is_action && !is_canvas) {
        return None;
    }
    let mut receiver = Vec::new();
    if at > 0 {
        tokens[start + at].kind = Kind::Method;
        receiver.extend(tokens.drain(start..start + at));
        receiver.pop();
    }
    // Python's `line, = ax.plot(…)`
    if let [line, Token { kind: Kind::Comma, .. }] = *tokens[..start.saturating_sub(1)].unbracketed() {
        tokens.splice(..start - 1, [line]);
    }
    is_canvas.then_some(receiver)
}

/// `|t| < a` as `-(a) < t < a`.
fn expand_absolute_bound(tokens: &mut Statement) {
    if let [left, name, right, less, ref bound @ ..] = *tokens.unbracketed()
        && [left.kind, right.kind, less.kind] == [Kind::Bar, Kind::Bar, Kind::Less]
        && !bound.is_empty()
    {
        let opening = [Kind::Minus, OPEN].map(|kind| Token::implied(kind, left.start()));
        *tokens =
            [&opening, bound, &[Token::implied(CLOSE, bound.extent().end), less, name, less], bound].concat();
    }
}

/// `x *= a + b` as `x = x * (a + b)`, and `k++` as `k = k + (1)`.
fn expand_compound_assignment(tokens: &mut Statement) {
    match tokens[..] {
        [name, sign, equals, ref value @ ..] if name.kind == Kind::Word && sign.is_operator() => {
            let is_counter =
                value.is_empty() && matches!(sign.kind, Kind::Plus | Kind::Minus) && sign.kind == equals.kind;
            let one = [equals.becomes(Kind::Integer(1), "1")];
            if is_counter || equals.kind == Kind::Equals && !value.is_empty() {
                let head = [name, equals.becomes(Kind::Equals, "="), name, sign];
                *tokens = [&head[..], &if is_counter { &one } else { value }.bracketed()].concat();
            }
        }
        _ => {}
    }
}

/// Takes the parameters with defaults out of `def f(t, k=3)`, to be definitions in its body.
fn take_defaults<'a>(tokens: &mut Statement<'a>) -> Vec<Statement<'a>> {
    let signature = tokens.get(2..).filter(|_| tokens[0].is(&["def", "function"]));
    let Some(length) = signature.and_then(Tokens::group_length) else { return Vec::new() };
    let parameters = tokens[3..length + 1].pieces(Kind::Comma);
    let plain = parameters.iter().take_while(|piece| !piece.has(Kind::Equals));
    let (count, end) = plain.fold((0, 2), |(count, end), piece| (count + 1, end + piece.len() + 1));
    if count == 0 {
        return Vec::new();
    }
    let defaults = parameters[count..].iter().map(|piece| piece.to_vec()).collect();
    tokens.drain(end..length + 1);
    defaults
}
