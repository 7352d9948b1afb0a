//! A table of curves for a paper.

mod formula;
mod text;

use curvesym_algebra::readable::Notation;
use curvesym_model::Group;
use formula::math;
use text::{escape, symbol_for};

use super::Description;
use super::account::Row;
use super::generators::generators;
use super::writer::Writer;

/// The columns have fixed widths, so that the parts of the table line up.
const BEGIN: &str = r"\noindent\begin{tabular}{@{}p{0.18\linewidth}p{0.09\linewidth}p{0.09\linewidth}p{0.08\linewidth}p{\dimexpr0.56\linewidth-8\tabcolsep\relax}@{}}";
const END: &str = "\\hline\n\\end{tabular}\\par\\nointerlineskip";
/// The most statements of a formula, and the most characters of each.
const STATEMENTS: usize = 12;
const STATEMENT: usize = 400;

/// A table of curves, each with its plain text, and generators of its group. It needs no package: each curve is
/// a `tabular` of its own, so that a page can end between two.
pub fn latex_table(curves: &[(Description, String)]) -> String {
    let writer = Writer::new(Notation::Latex);
    let head = r"Curve & Degree & Group & Order & Symmetries and generators \\";
    let mut lines: Vec<String> =
        vec![r"\par".into(), BEGIN.into(), r"\hline".into(), head.into(), format!(r"{END}\nobreak")];
    for (Description { label, analysis, account, .. }, plain) in curves {
        lines.push(BEGIN.into());
        let degree = analysis.degree().map(|degree| degree.to_string()).unwrap_or_default();
        let groups = analysis.groups();
        let whole = (groups.map(|groups| groups.whole), account.words(), account.whole());
        let mut listed =
            rows(&mut lines, [escape(label.name).replace(r"\_", r"\_\allowbreak{}"), degree], whole, &writer);
        if let Some((words, part)) = account.part() {
            let lead = [r"\quad traced part".into(), String::new()];
            listed.extend(rows(
                &mut lines,
                lead,
                (groups.and_then(|groups| groups.part), words, part),
                &writer,
            ));
        }
        let has_new_letter = listed.iter().any(|row| row.step.is_none() && row.moebius.is_some());
        let letters = if has_new_letter { account.substitutions() } else { Vec::new() };
        lines.push(formulas(plain.lines().chain(letters.iter().map(String::as_str))));
        lines.push(END.into());
    }
    lines.join("\n") + "\n"
}

/// One row across the table.
fn formulas<'a>(statements: impl Iterator<Item = &'a str>) -> String {
    let statements: Vec<_> = statements.collect();
    let set = |statement: &&str| match statement.char_indices().nth(STATEMENT) {
        Some((end, _)) => format!(r"${} \ldots$", math(&statement[..end])),
        None => format!("${}$", math(statement)),
    };
    let skipped = statements.len().saturating_sub(STATEMENTS);
    let shown =
        (skipped > 0).then(|| r"$\ldots$".into()).into_iter().chain(statements[skipped..].iter().map(set));
    let text = shown.collect::<Vec<String>>().join(r";\quad ");
    format!(
        r"\multicolumn{{5}}{{@{{}}p{{\linewidth}}@{{}}}}{{\raggedright\leftskip1em {text}}} \tabularnewline"
    )
}

/// Adds a row with the group in words, and one for each generator. It returns the generators.
fn rows<'a>(
    lines: &mut Vec<String>,
    [name, degree]: [String; 2],
    (group, words, members): (Option<Group>, String, &'a [Row]),
    writer: &Writer,
) -> Vec<&'a Row> {
    let (symbol, order) = match group.map(|group| (group.to_string(), group.order())) {
        None => Default::default(),
        Some((name, None)) => (name, r"$\infty$".into()),
        Some((name, Some(order))) => (format!("${}_{{{}}}$", &name[..1], &name[1..]), order.to_string()),
    };
    let words = escape(&words);
    lines.push(format!(
        r"\raggedright {name} & {degree} & {symbol} & {order} & \raggedright \emph{{{words}}} \tabularnewline"
    ));
    let listed = group.map(|group| generators(group, members, |row| row.isometry.kind)).unwrap_or_default();
    for row in &listed {
        let step = row.step.as_ref().map(|(t, step)| (t, writer.step(step, &symbol_for(t))));
        let moebius = || row.moebius.as_ref().map(|(t, phi)| (t, writer.moebius(phi, &symbol_for(t))));
        let map = step
            .or_else(moebius)
            .map(|(t, image)| format!(r": \mbox{{${}$}}", writer.maps_to(&symbol_for(t), &image)));
        let (phrase, map) = (text::with_greek(&writer.phrase(&row.isometry)), map.unwrap_or_default());
        lines.push(format!(r" & & & & \raggedright {phrase}{map} \tabularnewline"));
    }
    listed
}
