//! The cascade: which value each property has on an element.

use std::rc::Rc;

use curvesym_model::{Fallible, quote};
use roxmltree::Node;

use super::css::{self, Sheet};
use super::xml;
use crate::drawing::canvas::Canvas;

/// The properties that children inherit, with their initial values.
const INHERITED: [(&str, &str); 14] = [
    ("color", "currentcolor"),
    ("fill", "black"),
    ("fill-opacity", "1"),
    ("marker", "none"),
    ("marker-end", "none"),
    ("marker-mid", "none"),
    ("marker-start", "none"),
    ("stroke", "none"),
    ("stroke-dasharray", "none"),
    ("stroke-linecap", "butt"),
    ("stroke-linejoin", "miter"),
    ("stroke-opacity", "1"),
    ("stroke-width", "1"),
    ("visibility", "visible"),
];

/// The properties that each element has anew.
const OWN: [(&str, &str); 10] = [
    ("clip-path", "none"),
    ("display", "inline"),
    ("filter", "none"),
    ("mask", "none"),
    ("opacity", "1"),
    ("overflow", "hidden"),
    ("transform", "none"),
    ("transform-box", "view-box"),
    ("transform-origin", "0 0"),
    ("vector-effect", "none"),
];

/// Properties that move an outline in some viewers only, when they are set in CSS.
const UNREAD: [&str; 15] = [
    "animation",
    "cx",
    "cy",
    "d",
    "height",
    "offset-path",
    "r",
    "rotate",
    "rx",
    "ry",
    "scale",
    "translate",
    "width",
    "x",
    "y",
];

const COUNT: usize = INHERITED.len() + OWN.len();

/// A property that matters here.
#[derive(Clone, Copy)]
pub enum Property {
    /// Its place among `INHERITED` and `OWN`.
    Read(usize),
    Unread(&'static str),
}

impl Property {
    pub fn named(name: &str) -> Option<Self> {
        index(name)
            .map(Self::Read)
            .or_else(|| UNREAD.into_iter().find(|known| *known == name).map(Self::Unread))
    }
}

/// The value of each property, unless it is the initial one.
#[derive(Clone, Default)]
pub struct Style([Option<Rc<str>>; COUNT]);

impl Style {
    /// The style of a child: attributes yield to style sheets, and those to its `style`.
    pub fn of_child(&self, node: Node, sheet: &Sheet, canvas: &mut Canvas) -> Fallible<Self> {
        let mut style = self.clone();
        style.0[INHERITED.len()..].fill(None);
        let mut set = |index: usize, value: Rc<str>| {
            let is = |word: &str| value.eq_ignore_ascii_case(word);
            style.0[index] = match index < INHERITED.len() {
                inherited if is("inherit") || inherited && is("unset") => self.0[index].clone(),
                _ if is("initial") || is("unset") => None,
                _ if value.is_empty() => return,
                _ => Some(value),
            };
        };
        for attribute in node.attributes().filter(|attribute| attribute.namespace().is_none()) {
            if let Some(index) = index(attribute.name()) {
                set(index, attribute.value().trim().into());
            }
        }
        let mut declared = sheet.matching(node, canvas)?;
        declared.extend(xml::attribute(node, "style").into_iter().flat_map(css::declarations));
        declared.sort_by_key(|declaration| declaration.important);
        for declaration in declared {
            match declaration.property {
                Property::Read(index) => set(index, declaration.value),
                // The size of the whole picture moves nothing in it.
                Property::Unread("width" | "height") if node.parent_element().is_none() => {}
                Property::Unread(name) => {
                    canvas
                        .warn(&xml::place(node), format!("the CSS property {} is not applied", quote(name)));
                }
            }
        }
        canvas
            .spend(style.0.iter().flatten().map(|value| value.len()).sum::<usize>() / 4, &xml::place(node))?;
        Ok(style)
    }

    /// The value of one of the properties above.
    pub fn get(&self, name: &str) -> &str {
        let mut all = INHERITED.iter().chain(&OWN).zip(&self.0);
        let ((_, initial), value) = all.find(|((known, _), _)| *known == name).expect("a listed property");
        value.as_deref().unwrap_or(initial)
    }

    /// Whether a property is this keyword.
    pub fn is(&self, name: &str, keyword: &str) -> bool {
        self.get(name).eq_ignore_ascii_case(keyword)
    }

    /// An opacity from 0 to 1.
    pub fn opacity(&self, name: &str) -> f64 {
        let value = self.get(name);
        let (number, whole) = value.strip_suffix('%').map_or((value, 1.0), |percent| (percent, 100.0));
        number.parse().map_or(1.0, |number: f64| (number / whole).clamp(0.0, 1.0))
    }

    /// Parses a property. An error is placed in its attribute, if that is where it came from.
    pub fn read<T>(&self, node: Node, name: &str, mut parse: impl FnMut(&str) -> Fallible<T>) -> Fallible<T> {
        let value = self.get(name);
        if xml::attribute(node, name).is_some_and(|written| written.trim() == value)
            && let Some(parsed) = xml::read(node, name, &mut parse)?
        {
            return Ok(parsed);
        }
        parse(value).map_err(|mut error| {
            error.message = format!("in `{name}`: {}", error.message);
            error.at(xml::place(node))
        })
    }
}

fn index(name: &str) -> Option<usize> {
    INHERITED.iter().chain(&OWN).position(|(known, _)| *known == name)
}
