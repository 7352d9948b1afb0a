//! One self-contained HTML page for reviewers. It has no script, and loads nothing.

use crate::lang::Curve;
use crate::{Finding, Source, describe, in_parallel, run};

use super::diff::{Change, FileChange, Side};
use super::{Audit, Check, Diff};
use curvesym_engine::Analysis;
use curvesym_render::escape::html;
use curvesym_render::picture::{Scene, svg};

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
            (curve.name.as_str(), figure(source, curve, Some(analysis)))
        });
        audit.add(source.locate(run.diagnostics));
        let mut drawn = run.kept.into_iter().peekable();
        let figures = source.document.curves().iter().map(|curve| {
            drawn
                .next_if(|(name, _)| *name == curve.name)
                .map_or_else(|| figure(source, curve, None), |(_, drawn)| drawn)
        });
        Self { figures: figures.collect() }
    }
}

/// The page. There is one chapter for each of the audits, in their order.
pub fn page(check: &Check, chapters: &[Chapter], diff: Option<&Diff>) -> String {
    let tone = if check.errors() == 0 { "good" } else { "bad" };
    let mut body =
        format!("<h1>Symmetry report</h1>\n<p class=\"verdict {tone}\">{}</p>\n", html(&check.summary()));
    if let Some(diff) = diff {
        let tone = if diff.losses() == 0 { "good" } else { "bad" };
        body += &format!("<p class=\"verdict {tone}\">{}</p>\n", diff.summary(code));
    }
    body += &problems(check);
    body += &diff.map(changes).unwrap_or_default();
    body += &contents(check);
    for (file, (audit, chapter)) in check.audits.iter().zip(chapters).enumerate() {
        body += &format!("<h2>{}</h2>\n", code(&audit.source));
        for (index, (verdict, figure)) in audit.verdicts.iter().zip(&chapter.figures).enumerate() {
            let (name, badge) = (html(&verdict.name), badge(verdict.status()));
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

fn problems(check: &Check) -> String {
    let row = |finding: &Finding| {
        let kind =
            format!("{} {}", finding.diagnostic.severity.as_str(), code(finding.diagnostic.code.as_str()));
        let quoted = |(index, piece)| if index % 2 == 1 { code(piece) } else { html(piece) };
        [code(&finding.place()), kind, finding.sentence().split('`').enumerate().map(quoted).collect()]
    };
    table("Findings", ["Place", "Kind", "Message"], check.findings().map(row))
}

fn contents(check: &Check) -> String {
    let rows = check.audits.iter().enumerate().flat_map(|(file, audit)| {
        audit.verdicts.iter().enumerate().map(move |(index, verdict)| {
            let link = format!("<a href=\"#c{file}-{index}\">{}</a>", html(&verdict.name));
            let groups = verdict.groups.as_ref().map(ToString::to_string).unwrap_or_default();
            [code(&audit.source), link, html(&groups), badge(verdict.status())]
        })
    });
    table("Curves", ["File", "Curve", "Certified group", "Certificate"], rows)
}

fn changes(diff: &Diff) -> String {
    let mut text = String::new();
    for (name, FileChange { fate, curves }) in &diff.files {
        let fate = fate.map(|fate| format!(" ({})", fate.words(code))).unwrap_or_default();
        text += &format!("<p class=\"file\">{}{fate}</p>\n", code(name));
        text += &in_parallel(curves, side_by_side).concat();
    }
    if text.is_empty() { text } else { format!("<h2>Changes since {}</h2>\n{text}", code(diff.base)) }
}

fn side_by_side(change: &Change) -> String {
    let half = |(heading, side): (&str, &Option<Side>)| {
        let side = side.as_ref()?;
        Some(format!(
            "<section>\n<h4>{heading}</h4>\n{}</section>\n",
            figure(side.source, side.curve, side.analysis())
        ))
    };
    format!(
        "<article{}>\n<h3>{}: {}</h3>\n<div class=\"sides\">\n{}</div>\n</article>\n",
        if change.is_loss() { " class=\"loss\"" } else { "" },
        html(change.name),
        change.words(code),
        [("Before", &change.before), ("After", &change.after)]
            .into_iter()
            .filter_map(half)
            .collect::<String>(),
    )
}

/// The formula, the picture and the exact data.
fn figure(source: &Source, curve: &Curve, analysis: Option<&Analysis>) -> String {
    const LONGEST: usize = 600;
    let text = &source.document.source()[curve.span.clone()];
    let start: String = text.chars().take(LONGEST).collect();
    let lines: Vec<_> = start.split(['\n', '\r']).filter(|line| !line.is_empty()).collect();
    let formula = lines.iter().map(|line| html(&line.replace('\t', "    "))).collect::<Vec<_>>().join("\n");
    let formula = format!("<pre>{formula}{}</pre>\n", if start.len() < text.len() { "…" } else { "" });
    let Some(analysis) = analysis else {
        return formula + "<p class=\"note\">An error leaves this curve without an answer.</p>\n";
    };
    let (picture, data) = (svg(&[Scene::new(&curve.name, analysis)]), describe(curve, analysis).html());
    format!("{formula}<div class=\"figure\">\n{picture}<div class=\"data\">\n{data}</div>\n</div>\n")
}

fn badge(status: &str) -> String {
    match status {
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
    format!("<h2>{title}</h2>\n<table>\n<tr><th>{}</th></tr>\n{body}</table>\n", headings.join("</th><th>"))
}
