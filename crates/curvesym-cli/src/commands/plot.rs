use std::path::PathBuf;

use clap::{Args, ValueEnum};
use curvesym_project::{describe, failed_flaw};
use curvesym_render::picture::{self, Scene, Style, Viewpoint, svg};

use crate::options::{Near, Values};
use crate::output::{Ending, expect_format, protect, save, show};
use crate::{input, selection};

/// Draw curves with their mirrors, axes and centres, as SVG
#[derive(Args)]
pub struct Arguments {
    /// A source, or an .svg or .dxf file; `-` is standard input
    #[arg(required_unless_present = "expression")]
    file: Option<PathBuf>,
    /// One of its curves [default: all]
    name: Option<String>,
    /// Draw this text, as in -e 'y = x^3 - 12x'
    #[arg(short, long, value_name = "TEXT", allow_hyphen_values = true, conflicts_with = "file")]
    expression: Option<String>,
    /// The picture; `-` is standard output
    #[arg(short, long, value_name = "OUT")]
    output: PathBuf,
    /// Show this rectangle of the plane
    #[arg(long, value_name = "XMIN,XMAX,YMIN,YMAX", allow_hyphen_values = true, value_parser = window)]
    window: Option<Box<Viewpoint>>,
    /// The colours; `auto` follows the screen that shows the picture
    #[arg(long, value_enum, default_value = "light")]
    theme: Theme,
    /// Leave out the background
    #[arg(long)]
    transparent: bool,
    /// Leave out the formula, and the labels of mirrors and centres
    #[arg(long)]
    no_labels: bool,
    #[command(flatten)]
    values: Values,
    #[command(flatten)]
    near: Near,
}

#[derive(Clone, Copy, ValueEnum)]
enum Theme {
    Light,
    Dark,
    Auto,
}

pub fn run(arguments: Arguments) -> Ending {
    let Arguments { file, name, expression, output, window, theme, transparent, no_labels, values, near } =
        arguments;
    expect_format(&output, "svg")?;
    protect(&output, file.as_deref())?;
    let source = match file {
        Some(file) => input::open(&file)?,
        None => input::expression(&expression.unwrap_or_default()),
    }
    .with_tolerance(&near.tolerance);
    let source = values.set(source)?;
    let (scenes, findings) = selection::solve(&source, name.as_deref(), |curve, analysis| {
        let usual = Viewpoint::for_reading(curve.reading);
        let viewpoint = window.as_deref().filter(|_| analysis.dimension() == 2).unwrap_or(&usual);
        let flaw = failed_flaw(&source.document, curve, analysis);
        let mut scene = Scene::with_flaw(&curve.name, analysis, viewpoint, flaw.as_ref());
        if !no_labels {
            scene.annotate(&source.document.source()[curve.span.clone()], &describe(curve, analysis));
        }
        scene
    })?;
    let status = show(&findings);
    let theme = match theme {
        Theme::Light => picture::Theme::Light,
        Theme::Dark => picture::Theme::Dark,
        Theme::Auto => picture::Theme::Auto,
    };
    if !scenes.is_empty() {
        save(&output, &svg(&scenes, Style { theme, is_transparent: transparent }))?;
    }
    Ok(status)
}

fn window(text: &str) -> Result<Box<Viewpoint>, &'static str> {
    let ends: Result<Vec<f64>, _> = text.split(',').map(|end| end.trim().parse()).collect();
    let Ok(&[left, right, bottom, top]) = ends.as_deref() else {
        return Err("give four numbers, like -5,5,-20,20");
    };
    Viewpoint::window([left, right], [bottom, top])
        .map(Box::new)
        .ok_or("each first end must be less than the second, and finite")
}
