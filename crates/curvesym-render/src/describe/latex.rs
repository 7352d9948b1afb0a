//! A table of curves for a paper.

use curvesym_algebra::readable::Notation;
use curvesym_model::Group;

use super::Description;
use super::account::Row;
use super::generators::generators;
use super::writer::Writer;

/// A table of curves for a paper, with generators of each group. It needs no package.
pub fn latex_table(curves: &[Description]) -> String {
    let writer = Writer::new(Notation::Latex);
    let mut lines = vec![
        r"\begin{tabular}{lrlrp{0.4\linewidth}}".to_string(),
        r"\hline".into(),
        r"Curve & Degree & Group & Order & Symmetries and generators \\".into(),
        r"\hline".into(),
    ];
    for Description { label, analysis, account, .. } in curves {
        let degree = analysis.degree().map(|degree| degree.to_string()).unwrap_or_default();
        let groups = analysis.groups();
        let whole = (groups.map(|groups| groups.whole), account.words(), account.whole());
        lines.extend(rows([escape(label.name), degree], whole, &writer));
        if let Some((words, part)) = account.part() {
            let lead = [r"\quad traced part".into(), String::new()];
            lines.extend(rows(lead, (groups.and_then(|groups| groups.part), words, part), &writer));
        }
    }
    lines.extend([r"\hline".into(), r"\end{tabular}".into()]);
    lines.join("\n") + "\n"
}

/// A row with the group in words, and one for each generator.
fn rows(
    [name, degree]: [String; 2],
    (group, words, members): (Option<Group>, String, &[Row]),
    writer: &Writer,
) -> Vec<String> {
    let (symbol, order) = match group.map(|group| (group.to_string(), group.order())) {
        None => Default::default(),
        Some((name, None)) => (name, r"$\infty$".into()),
        Some((name, Some(order))) => (format!("${}_{{{}}}$", &name[..1], &name[1..]), order.to_string()),
    };
    let words = escape(&words);
    let first =
        format!(r"{name} & {degree} & {symbol} & {order} & \raggedright \emph{{{words}}} \tabularnewline");
    let row = |row: &Row| {
        let step = row.step.as_ref().map(|(t, step)| (t, writer.step(step, &symbol_for(t))));
        let moebius = || row.moebius.as_ref().map(|(t, phi)| (t, writer.moebius(phi, &symbol_for(t))));
        let map = step
            .or_else(moebius)
            .map(|(t, image)| format!(r": \mbox{{${}$}}", writer.maps_to(&symbol_for(t), &image)));
        format!(
            r" & & & & \raggedright {}{} \tabularnewline",
            writer.phrase(&row.isometry),
            map.unwrap_or_default()
        )
    };
    [first]
        .into_iter()
        .chain(
            group.into_iter().flat_map(|group| generators(group, members, |row| row.isometry.kind)).map(row),
        )
        .collect()
}

/// The command for a Greek letter that plain LaTeX has.
fn greek(letter: char) -> Option<String> {
    const LETTERS: &str = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";
    const NAMES: &str = "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma \
        tau upsilon varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega";
    LETTERS
        .chars()
        .zip(NAMES.split(' '))
        .find(|(known, _)| *known == letter)
        .map(|(_, name)| format!("\\{name}"))
}

/// A parameter's name in mathematics mode.
fn symbol_for(name: &str) -> String {
    match name.parse::<char>() {
        Ok(letter) if letter.is_ascii_alphabetic() => name.into(),
        single => {
            single.ok().and_then(greek).unwrap_or_else(|| format!(r"\mbox{{\textit{{{}}}}}", escape(name)))
        }
    }
}

/// Text that any LaTeX engine prints as it is, but for rare characters, which are shown by number.
fn escape(text: &str) -> String {
    let character = |c: char| match c {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{c}"),
        '\\' => r"\textbackslash{}".into(),
        '~' => r"\textasciitilde{}".into(),
        '^' => r"\textasciicircum{}".into(),
        '<' | '>' | '|' => format!("${c}$"),
        // After the end of a row, these would be read as its options.
        '[' | '*' => format!("{{{c}}}"),
        ' '..='~' => c.into(),
        'À'..='ÿ' if !"ÐðÞþ".contains(c) => c.into(),
        _ => {
            greek(c).map_or_else(|| format!(r"\texttt{{U+{:04X}}}", u32::from(c)), |name| format!("${name}$"))
        }
    };
    text.chars().map(character).collect()
}
