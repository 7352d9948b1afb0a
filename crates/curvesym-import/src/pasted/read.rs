//! Statements of known form, to a program.

use curvesym_model::{Code, Diagnostic, Span};

use super::form::{Form, Plot, Sampling, Statement, WrittenRange};
use super::formula::{self, Context, Findings};
use super::program::{Formula, ItemId, Node, Op, Owner, Program, Range};
use super::ranges::starts_loop;
use super::scope::{Binding, Scopes};
use super::snippet::{Read, Snippet};
use super::token::{Kind, Row, Token, Tokens};
use super::vocabulary::{Constant, Meaning, PlotKind, lookup};

struct Reader<'s, 'a> {
    snippet: &'s Snippet<'a>,
    scopes: Scopes<'a>,
    program: Program<'a>,
    has_usual_parameter: bool,
    /// The first item of the statement that is being read.
    item: ItemId,
}

pub(crate) fn program<'a>(
    snippet: &Snippet<'a>,
    statements: &[Statement<'a>],
    forms: &[Form<'a>],
) -> Program<'a> {
    let mut program = Program::default();
    let scopes = Scopes::declare(snippet, statements, forms, &mut program);
    let defines_x = forms.iter().flat_map(Form::names).any(|name| name == "x");
    let is_usual = |token: &Token| token.is(&["t", "θ"]) || token.is(&["x"]) && !defines_x;
    let has_usual_parameter = statements.iter().any(|statement| statement.tokens.iter().any(is_usual));
    let mut reader = Reader { snippet, scopes, program, has_usual_parameter, item: 0 };
    // Inside a function, the first error of its body: any line of it may change its result.
    let mut in_body: Option<Option<Diagnostic>> = None;
    for (index, (statement, form)) in statements.iter().zip(forms).enumerate() {
        let first = reader.scopes.firsts[index];
        let end = reader.scopes.firsts.get(index + 1).copied().unwrap_or(reader.program.items.len());
        reader.item = first;
        let repeated = reader.program.items[first..end].iter().find_map(|item| item.fault.clone());
        let outcome = reader.statement(statement.tokens, form);
        let inherited = match form {
            Form::Function(_) => in_body.replace(None).and(None),
            Form::Return(_) => in_body.take().flatten(),
            _ => None,
        };
        let outcome = outcome.and(inherited.map_or(Ok(()), |error| Err(error.into())));
        let is_broken = matches!(form, Form::Broken { .. });
        if let Some(error) = repeated.filter(|_| !is_broken).or(outcome.err().map(|error| *error)) {
            reader.note_unread(statement.tokens, first..end);
            reader.program.items[first..end].iter_mut().for_each(|item| item.fault = Some(error.clone()));
            if let Some(first @ None) = &mut in_body {
                *first = Some(error.clone());
            }
            snippet.report(error);
        }
        if first < end {
            let is_one =
                reader.program.items[first + 1..end].is_empty() || reader.program.items[first].name.is_none();
            reader.program.items[first].has_commas =
                is_one && statement.tokens.iter().any(|token| token.kind == Kind::Comma);
        }
    }
    reader.program
}

/// Whether `tokens` are an infinity, and if so whether it is negative.
fn infinity(tokens: Row) -> Option<bool> {
    let (last, signs) = tokens.split_last().filter(|(_, signs)| signs.len() <= 1)?;
    let is_infinite = lookup(last.text) == Some(Meaning::Constant(Constant::Infinity));
    match signs.kind_at(0) {
        None | Some(Kind::Plus) => is_infinite.then_some(false),
        Some(sign) => (is_infinite && sign == Kind::Minus).then_some(true),
    }
}

impl<'a> Reader<'_, 'a> {
    fn context(&self) -> Context<'_, 'a> {
        let Self { snippet, ref scopes, item, has_usual_parameter, .. } = *self;
        Context { snippet, scopes, items: &self.program.items, item, has_usual_parameter }
    }

    fn node(&self, op: Op<'a>, operands: &[Formula<'a>], span: &Span) -> Formula<'a> {
        Node::new(self.snippet.arena, op, operands, span.clone())
    }

    fn formula(&mut self, tokens: Row<'a>, place: &Span) -> Read<Formula<'a>> {
        let mut findings = Findings::default();
        let formula = formula::read(self.context(), tokens, place, &mut findings);
        self.program.references.extend(findings.references);
        self.program.products.extend(findings.products);
        if let Some(item) =
            self.program.items.get_mut(self.item).filter(|item| item.span.start <= place.start)
        {
            item.is_pasted |= findings.is_pasted;
        }
        formula
    }

    fn statement(&mut self, tokens: Row<'a>, form: &Form<'a>) -> Read<()> {
        let span = tokens.extent();
        if !matches!(form, Form::Skipped | Form::Function(_)) {
            self.program.statements.push(span.clone());
        }
        let after = self.item.checked_sub(1).map_or(Owner::Below, Owner::After);
        let (range, owner) = match form {
            Form::Range(written) => {
                (self.range(written, span), if written.is_assignment { Owner::Below } else { after })
            }
            Form::Domain { map, range } => (self.range(range, span), Owner::Named(map)),
            Form::BrokenRange { variable, error } => {
                let owner = if starts_loop(self.snippet, tokens) { Owner::Below } else { after };
                (Range { variable: *variable, span, fault: Some(error.clone()), ..Range::default() }, owner)
            }
            Form::Broken { error, .. } => return Err(error.clone().into()),
            Form::Return([]) => {
                return Err(Diagnostic::syntax(span, "this result depends on a condition").into());
            }
            Form::Return(body) => return self.definition(1, body, tokens),
            Form::Definition { heads, body } => return self.definition(heads.len(), body, tokens),
            Form::Plot(_, plot) => return self.plot(plot, span),
            Form::Expectation => {
                self.program.expectations.push(tokens);
                return Ok(());
            }
            Form::Function(_) | Form::Skipped => {
                self.note_skipped(tokens);
                return Ok(());
            }
        };
        if matches!(form, Form::Range(WrittenRange { is_assignment: true, .. })) {
            self.program.counters.extend(range.variable.map(|name| name.text));
        }
        let fault = range.fault.clone();
        self.program.ranges.push((range, owner));
        fault.map_or(Ok(()), |fault| Err(fault.into()))
    }

    /// A helper stays one while the curve that uses it cannot be read. And no name of a statement whose
    /// very head is unclear may pass for a free constant.
    fn note_unread(&mut self, tokens: Row<'a>, own: std::ops::Range<ItemId>) {
        let items = &self.program.items[own];
        let is_unclear = items.first().is_none_or(|item| item.name.is_none()) && !tokens[0].opens();
        let names: Vec<_> = items.iter().map(|item| item.name()).collect();
        for word in tokens.iter().filter(|token| token.kind == Kind::Word && !names.contains(&token.text)) {
            match self.context().binding(word.text) {
                Some(Binding::Item(id)) => self.program.references.push((word.span(), id)),
                _ if is_unclear => drop(self.program.unread_names.insert(word.text, word.span())),
                _ => {}
            }
        }
    }

    /// Nor may a name that a skipped line assigns or imports, unless it is made a symbol there.
    fn note_skipped(&mut self, tokens: Row<'a>) {
        let is_symbolic = tokens.iter().any(|token| {
            ["var", "symbols", "Symbol", "sym", "syms", "abc", "function"].contains(&token.text)
        });
        let named = match tokens.place_of(Kind::Equals) {
            _ if is_symbolic => &[],
            Some(equals) => &tokens[..equals],
            None if tokens[0].is(&["from", "def"]) => tokens,
            None => &[],
        };
        self.program
            .unread_names
            .extend(named.iter().filter_map(|token| Some((token.word()?, token.span()))));
    }

    /// An equation in X and Y, or in ρ and φ, with the names that the plain language wants.
    fn with_usual_coordinates(&mut self, body: Row<'a>) -> Row<'a> {
        let is_cartesian = body.iter().filter_map(|token| token.word()).any(|word| word.contains(['x', 'y']));
        let mut tokens = body.to_vec();
        for (other, usual, rivals) in [("X", "x", "x"), ("Y", "y", "y"), ("ρ", "r", "r"), ("φ", "θ", "t")]
        {
            let is_polar_name = matches!(usual, "r" | "θ") && body.mentions(&["X", "Y"]);
            if !is_cartesian
                && !is_polar_name
                && !body.mentions(&[usual, rivals])
                && self.context().binding(other).is_none()
            {
                tokens.iter_mut().filter(|token| token.is(&[other])).for_each(|token| token.text = usual);
            }
        }
        self.program.items[self.item].is_pasted |= tokens != body;
        self.snippet.keep(&tokens)
    }

    /// Makes the variables of an equation parameters, whatever else has their names.
    fn bind_coordinates(&mut self, body: Row) {
        let is_cartesian = body
            .iter()
            .filter_map(|token| token.word())
            .any(|word| word.len() <= 4 && word.contains(['x', 'y']) && lookup(word).is_none());
        for name in if is_cartesian { ["x", "y"] } else { ["r", "θ"] } {
            self.scopes.bind(self.item, name);
        }
        self.program.items[self.item].is_equation = true;
    }

    /// Reads the formula of `count` items.
    fn definition(&mut self, count: usize, mut body: Row<'a>, statement: Row) -> Read<()> {
        let (span, item) = (statement.extent(), &self.program.items[self.item]);
        // Maple's `eq := x^2 + y^2 = 1`, unlike the chain `a = 1/2 = 0.5`.
        let is_labelled = statement.iter().any(|sign| matches!(sign.text, ":" | ":="))
            && ['x', 'y']
                .iter()
                .all(|&axis| body.iter().filter_map(|token| token.word()).any(|word| word.contains(axis)));
        let is_call = matches!(lookup(body.text_at(0)), Some(Meaning::Equation | Meaning::Plain("implicit")))
            && self.context().binding(body[0].text).is_none();
        if is_call
            || body.has(Kind::DoubleEquals)
            || body.has(Kind::Equals) && (item.name.is_none() || is_labelled)
        {
            body = self.with_usual_coordinates(body);
            self.bind_coordinates(body);
        }
        let formula = self.formula(body, &span)?;
        for index in 0..count {
            let formula = match formula.op {
                _ if count == 1 => formula,
                Op::Tuple if formula.operands.len() == count => formula.operands[index],
                Op::Tuple => {
                    return Err(Diagnostic::error(
                        Code::NotACurve,
                        span,
                        format!("{count} names are given {} values", formula.operands.len()),
                    )
                    .into());
                }
                _ => self.node(
                    Op::Builtin("coordinate"),
                    &[formula, self.node(Op::Literal(["1", "2", "3", "4"][index]), &[], &span)],
                    &span,
                ),
            };
            let item = &mut self.program.items[self.item + index];
            let declares = |types| statement.iter().take(2).any(|word| word.is(types));
            (item.formula, item.is_float, item.is_int) =
                (Some(formula), declares(&["float", "double"]), declares(&["int"]));
            item.is_pasted |= count > 1;
        }
        Ok(())
    }

    fn plot(&mut self, plot: &Plot<'a>, span: Span) -> Read<()> {
        if let Some(option) = plot.unread.clone() {
            let message =
                format!("{} changes the curve, and is not followed", self.snippet.quote(option.clone()));
            return Err(Diagnostic::syntax(option, message)
                .help("give Cartesian coordinates and an interval")
                .into());
        }
        let item = &mut self.program.items[self.item];
        (item.is_plotted, item.is_pasted) = (true, true);
        if plot.kind == PlotKind::Implicit {
            // Its ranges only frame the picture.
            self.bind_coordinates(&[Token::new(Kind::Word, "x", 0..0)]);
        } else if let Some((written, place)) = &plot.range {
            let variable = written.variable.filter(|_| item.parameters.is_empty());
            item.parameters.extend(variable);
            variable.into_iter().for_each(|name| self.scopes.bind(self.item, name.text));
            self.program.counters.extend(plot.other_variables.iter().map(|name| name.text));
            let range = self.range(written, place.clone());
            range.fault.clone().map_or(Ok(()), Err)?;
            self.program.items[self.item].range = Some(range);
        }
        let mut formulas =
            plot.formulas.iter().map(|formula| self.formula(formula, &span)).collect::<Read<Vec<_>>>()?;
        if plot.in_degrees && plot.kind == PlotKind::Polar {
            formulas.push(self.node(
                Op::Builtin("radians"),
                &[self.node(Op::Variable("t"), &[], &span)],
                &span,
            ));
        }
        let formula = match (plot.kind, if plot.is_overlay { &[] } else { &formulas[..] }) {
            (PlotKind::Polar, [_] | [_, _]) => self.node(Op::Builtin("polar"), &formulas, &span),
            (PlotKind::Implicit, &[level])
                if level.op != Op::Equal
                    && level.item().is_none_or(|id| !self.program.items[id].is_equation) =>
            {
                if self.snippet.written(span.clone()).contains("ContourPlot") {
                    return Err(Diagnostic::error(Code::NotACurve, span, "this draws several levels")
                        .help("choose one, as in `… == 0`")
                        .into());
                }
                self.node(Op::Equal, &[level, self.node(Op::Literal("0"), &[], &span)], &span)
            }
            (_, &[only]) => only,
            (PlotKind::General | PlotKind::Parametric | PlotKind::GeoGebra, [_, _] | [_, _, _]) => {
                self.node(Op::Tuple, &formulas, &span)
            }
            _ => {
                let error =
                    Diagnostic::error(Code::NotACurve, span, "this command does not draw exactly one curve");
                return Err(error.help("write each curve on a line of its own").into());
            }
        };
        self.program.items[self.item].formula = Some(formula);
        Ok(())
    }

    /// Reads the ends. The range is of use, to find its curve, even if they are faulty.
    fn range(&mut self, written: &WrittenRange<'a>, span: Span) -> Range<'a> {
        let mut range = Range { variable: written.variable, span, ..Range::default() };
        for (side, tokens) in written.ends.into_iter().enumerate() {
            let end = match tokens.map(|tokens| (tokens, infinity(tokens))) {
                Some((tokens, None)) => self.formula(tokens, &range.span).map(Some),
                Some((tokens, Some(negative))) if negative != (side == 0) => Err(Diagnostic::syntax(
                    tokens.extent(),
                    "an interval runs from its lower end to its upper",
                )
                .into()),
                _ => Ok(None),
            };
            match end {
                Ok(end) => range.ends[side] = end,
                Err(error) => return Range { fault: Some(*error), ..range },
            }
        }
        // A step that cannot be read is taken to be small.
        let mut read =
            |tokens, kind: fn(_) -> _| self.formula(tokens, &range.span).map_or(Sampling::All, kind);
        range.sampling = match written.sampling {
            Sampling::All => Sampling::All,
            Sampling::Count(count) => read(count, Sampling::Count),
            Sampling::UpTo(step) => read(step, Sampling::UpTo),
            Sampling::Before(step) => read(step, Sampling::Before),
        };
        range
    }
}
