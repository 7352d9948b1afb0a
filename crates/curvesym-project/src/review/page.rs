//! One self-contained HTML page for reviewers. It has no script, and loads nothing.

use curvesym_engine::Analysis;
use curvesym_render::escape::html;
use curvesym_render::picture::{Scene, Style, Viewpoint, svg};

use super::diff::{Change, Side};
use super::{Audit, Check, Diff};
use crate::lang::Curve;
use crate::{Finding, Source, describe, failed_flaw, in_parallel, run, with_special_values};

const STYLE: &str = include_str!("page.css");

/// The curves of one source, drawn and described.
pub struct Chapter {
    /// The picture and the exact data of each curve.
    figures: Vec<String>,
}

impl Chapter {
    /// Solves every curve, and adds to the source's audit what only a search can find wrong. It calls
    /// `progress` after each curve.
    pub fn new(source: &Source, audit: &mut Audit, progress: impl Fn() + Sync) -> Self {
        let run = run(&source.document, |curve, analysis| {
            progress();
            let analysis = &with_special_values(analysis);
            let flaw = failed_flaw(&source.document, curve, analysis);
            let scene = Scene::with_flaw(&curve.name, analysis, &Viewpoint::default(), flaw.as_ref());
            (curve.name.as_str(), figure(source, curve, Some((analysis, scene))))
        });
        audit.add(source.locate(run.diagnostics));
        let mut drawn = run.kept.into_iter().peekable();
        let figures = source.document.curves().iter().map(|curve| {
            let own = drawn.next_if(|(name, _)| *name == curve.name);
            own.map_or_else(|| figure(source, curve, None), |(_, figure)| figure)
        });
        Self { figures: figures.collect() }
    }
}

/// The page. There is one chapter for each of the audits, in their order.
pub fn page(check: &Check, chapters: &[Chapter], diff: Option<&Diff>) -> String {
    let mut body = "<h1>Symmetry report</h1>\n".to_string();
    if let Some(diff) = diff {
        body += &verdict(diff.is_harmless(), &diff.summary(code));
        body += &list_of_changes(diff);
    }
    body += &verdict(check.errors() == 0, &html(&check.summary()));
    body += &problems(check, diff);
    body += &diff.map(changes).unwrap_or_default();
    body += &contents(check);
    for (file, (audit, chapter)) in check.audits.iter().zip(chapters).enumerate() {
        body += &format!("<h2>{}</h2>\n", code(&audit.source));
        for (index, (verdict, figure)) in audit.verdicts.iter().zip(&chapter.figures).enumerate() {
            let (name, badge) = (html(&verdict.name), badge(audit, verdict.status()));
            body +=
                &format!("<article id=\"c{file}-{index}\">\n<h3>{name} {badge}</h3>\n{figure}</article>\n");
        }
    }
    format!(
        "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">\n\
         <title>Symmetry report</title>\n<style>\n{STYLE}</style>\n</head>\n<body>\n{body}\
         <footer>Written by curvesym {}. Pictures and groups were proved for this page; \
         the badges are about the stored certificates.</footer>\n</body>\n</html>\n",
        env!("CARGO_PKG_VERSION")
    )
}

fn verdict(is_good: bool, words: &str) -> String {
    format!("<p class=\"verdict {}\">{words}</p>\n", if is_good { "good" } else { "bad" })
}

/// A line for each change, the worst first, with a link to its pictures.
fn list_of_changes(diff: &Diff) -> String {
    let item = |is_bad: bool, words: String| {
        format!("<li{}>{words}</li>\n", if is_bad { " class=\"bad\"" } else { "" })
    };
    let curves = diff.worst_first().into_iter().enumerate().map(|(index, change)| {
        let link = format!("<a href=\"#d{index}\">{}</a>", html(change.name));
        (change.is_alarming(), format!("{link} in {}: {}", code(change.file), change.words(code)))
    });
    let expectations =
        diff.expectations().map(|(file, change)| (true, format!("{}: {}", code(file), change.words(code))));
    let files = diff
        .files
        .iter()
        .filter_map(|(name, file)| Some((false, format!("{}: {}", code(name), file.fate?.words(code)))));
    let mut items: Vec<_> = curves.chain(expectations).chain(files).collect();
    items.sort_by_key(|(is_bad, _)| !is_bad);
    let items: String = items.into_iter().map(|(is_bad, words)| item(is_bad, words)).collect();
    if items.is_empty() { items } else { format!("<ul class=\"changes\">\n{items}</ul>\n") }
}

fn problems(check: &Check, diff: Option<&Diff>) -> String {
    let row = |finding: &Finding| {
        let kind =
            format!("{} {}", finding.diagnostic.severity.as_str(), code(finding.diagnostic.code.as_str()));
        let quoted = |(index, piece)| if index % 2 == 1 { code(piece) } else { html(piece) };
        [code(&finding.place()), kind, finding.sentence().split('`').enumerate().map(quoted).collect()]
    };
    let known: std::collections::HashSet<_> = check.findings().map(|finding| &finding.diagnostic).collect();
    let of_diff = diff
        .into_iter()
        .flat_map(|diff| &diff.findings)
        .filter(|finding| !known.contains(&finding.diagnostic));
    table("Findings", ["Place", "Kind", "Message"], check.findings().chain(of_diff).map(row))
}

fn contents(check: &Check) -> String {
    let rows = check.audits.iter().enumerate().flat_map(|(file, audit)| {
        audit.verdicts.iter().enumerate().map(move |(index, verdict)| {
            let link = format!("<a href=\"#c{file}-{index}\">{}</a>", html(&verdict.name));
            let groups = verdict.groups.as_ref().map(ToString::to_string).unwrap_or_default();
            [link, badge(audit, verdict.status()), html(&groups), code(&audit.source)]
        })
    });
    table("Curves", ["Curve", "Certificate", "Certified group", "File"], rows)
}

fn changes(diff: &Diff) -> String {
    let changes: Vec<_> = diff.worst_first().into_iter().enumerate().collect();
    let text = in_parallel(&changes, |(index, change)| side_by_side(*index, change)).concat();
    if text.is_empty() { text } else { format!("<h2>Before and after</h2>\n{text}") }
}

fn side_by_side(index: usize, change: &Change) -> String {
    let sides = [&change.before, &change.after].map(Option::as_ref);
    let mut scenes = match sides.map(|side| Some((side?.curve.name.as_str(), side?.analysis()?))) {
        [Some(before), Some(after)] => Scene::pair([before, after]).map(Some),
        named => named.map(|named| named.map(|(name, analysis)| Scene::new(name, analysis))),
    };
    if let (Some(flaw), Some(after)) = (change.flaw(), change.after.as_ref().and_then(Side::analysis)) {
        scenes[1] = Some(Scene::with_flaw(change.name, after, &Viewpoint::default(), Some(flaw)));
    }
    let half = |((heading, side), scene): ((&str, Option<&Side>), Option<Scene>)| {
        let figure = figure(side?.source, side?.curve, side?.analysis().zip(scene));
        Some(format!("<section>\n<h4>{heading}</h4>\n{figure}</section>\n"))
    };
    format!(
        "<article id=\"d{index}\"{}>\n<h3>{}: {}</h3>\n<p class=\"note\">{}</p>\n<div class=\"sides\">\n{}</div>\n</article>\n",
        if change.is_alarming() { " class=\"loss\"" } else { "" },
        html(change.name),
        change.words(code),
        code(change.file),
        ["Before", "After"].into_iter().zip(sides).zip(scenes).filter_map(half).collect::<String>(),
    )
}

/// The formula, the picture and the exact data.
fn figure(source: &Source, curve: &Curve, answer: Option<(&Analysis, Scene)>) -> String {
    const LONGEST: usize = 600;
    let text = &source.document.source()[curve.span.clone()];
    let start: String = text.chars().take(LONGEST).collect();
    let lines: Vec<_> = start.split(['\n', '\r']).filter(|line| !line.is_empty()).collect();
    let formula = lines.iter().map(|line| html(&line.replace('\t', "    "))).collect::<Vec<_>>().join("\n");
    let more = if start.len() < text.len() { "…" } else { "" };
    let formula = if text.is_empty() { formula } else { format!("<pre>{formula}{more}</pre>\n") };
    let Some((analysis, scene)) = answer else {
        return formula + "<p class=\"note\">An error leaves this curve without an answer.</p>\n";
    };
    let (picture, data) = (svg(&[scene], Style::FOR_SCREEN), describe(curve, analysis).html());
    format!("{formula}<div class=\"figure\">\n{picture}<div class=\"data\">\n{data}</div>\n</div>\n")
}

fn badge(audit: &Audit, status: &str) -> String {
    match status {
        _ if audit.certificate.is_empty() => "<span class=\"badge\">none needed</span>".into(),
        "fresh" => "<span class=\"badge good\">verified</span>".into(),
        _ => format!("<span class=\"badge bad\">{status}</span>"),
    }
}

fn code(text: &str) -> String {
    format!("<code>{}</code>", html(text))
}

/// A heading over a table of cells that are HTML already; nothing without rows.
fn table<const N: usize>(
    title: &str,
    headings: [&str; N],
    rows: impl Iterator<Item = [String; N]>,
) -> String {
    let body: String = rows.map(|row| format!("<tr><td>{}</td></tr>\n", row.join("</td><td>"))).collect();
    if body.is_empty() {
        return body;
    }
    let headings = headings.join("</th><th>");
    format!("<h2>{title}</h2>\n<table class=\"summary\">\n<tr><th>{headings}</th></tr>\n{body}</table>\n")
}
