//! Users' names and text, as LaTeX prints them.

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

/// A formula whose free constants may be Greek letters.
pub fn with_greek(formula: &str) -> String {
    let letter =
        |c: char| if c.is_ascii() { c.into() } else { format!("{{{}}}", symbol_for(&c.to_string())) };
    formula.chars().map(letter).collect()
}

/// A parameter's name in mathematics mode.
pub fn symbol_for(name: &str) -> String {
    match name.parse::<char>() {
        Ok(letter) if letter.is_ascii_alphabetic() => name.into(),
        single => {
            single.ok().and_then(greek).unwrap_or_else(|| format!(r"\mbox{{\textit{{{}}}}}", escape(name)))
        }
    }
}

/// Text that any LaTeX engine prints as it is, but for rare characters, which are shown by number.
pub fn escape(text: &str) -> String {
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
