//! Style sheets and `style` attributes, as far as they bear on outlines.

use std::cell::Cell;
use std::collections::HashMap;
use std::rc::Rc;

use curvesym_model::{Fallible, Span, quote};
use roxmltree::{Document, Node};
use simplecss::{AttributeOperator, PseudoClass, Selector};

use super::style::Property;
use super::xml;
use crate::drawing::canvas::Canvas;

/// The most steps for matching the selectors against one element.
const MAX_MATCHING: usize = 1 << 24;
/// The most bytes in a selector. Matching recurses once for each of its parts.
const MAX_SELECTOR: usize = 500;

#[derive(Clone)]
pub struct Declaration {
    pub property: Property,
    pub value: Rc<str>,
    pub important: bool,
}

/// The declarations in a block whose properties matter here.
pub fn declarations(block: &str) -> Vec<Declaration> {
    let declaration = |text: &str| {
        let (name, value) = text.split_once(':')?;
        let property = Property::named(&name.trim().to_ascii_lowercase())?;
        let important =
            value.rsplit_once('!').filter(|(_, word)| word.trim().eq_ignore_ascii_case("important"));
        let value = important.map_or(value, |(value, _)| value).trim();
        Some(Declaration { property, value: value.into(), important: important.is_some() })
    };
    split(&without_comments(block), b";")
        .into_iter()
        .filter_map(|text| declaration(text.trim_end_matches(';')))
        .collect()
}

/// The text of each `style` element, without comments, and its place.
pub fn texts(document: &Document) -> Vec<(String, Span)> {
    let is_css =
        |node: &Node| xml::attribute(*node, "type").is_none_or(|kind| ["", "text/css"].contains(&kind));
    let elements = document.descendants().filter(|node| xml::name(*node) == "style").filter(is_css);
    let text = |node: Node| {
        let text: String = node.children().filter(Node::is_text).filter_map(|child| child.text()).collect();
        match xml::attribute(node, "media").filter(|media| !["", "all", "screen"].contains(media)) {
            Some(media) => format!("@media {media} {{{text}}}"),
            None => text,
        }
    };
    elements.map(|node| (without_comments(&text(node)), xml::place(node))).collect()
}

/// The rules of a document.
#[derive(Default)]
pub struct Sheet<'a> {
    rules: Vec<(Selector<'a>, Rc<[Declaration]>)>,
    /// The rules for a lone class, of which Illustrator writes thousands.
    by_class: HashMap<&'a str, Vec<usize>>,
    others: Vec<usize>,
}

impl<'a> Sheet<'a> {
    pub fn new(texts: &'a [(String, Span)], canvas: &mut Canvas) -> Self {
        let mut sheet = Self::default();
        for (text, place) in texts {
            for rule in split(text, b";}") {
                let (selectors, block) = rule.split_once('{').unwrap_or((rule, ""));
                let mut unread = |what: &str| {
                    canvas.warn(place, format!("the style rule {} is not applied", quote(what.trim())));
                };
                if selectors.trim_start().starts_with('@') || block.contains('{') {
                    let matters = block.split(['{', '}']).any(|inner| !declarations(inner).is_empty());
                    if matters || selectors.contains("@import") {
                        unread(selectors);
                    }
                    continue;
                }
                let block: Rc<[Declaration]> = declarations(block.trim_end_matches('}')).into();
                for selector in selectors.split(',').filter(|_| !block.is_empty()) {
                    if sheet.add(selector.trim(), &block).is_none() {
                        unread(selector);
                    }
                }
            }
        }
        sheet
    }

    fn add(&mut self, text: &'a str, block: &Rc<[Declaration]>) -> Option<()> {
        let selector = Selector::parse(Some(text).filter(|text| text.len() <= MAX_SELECTOR)?)?;
        let is_name = |name: &&str| name.chars().all(|c| c.is_alphanumeric() || c == '-' || c == '_');
        match text.strip_prefix('.').filter(is_name) {
            Some(class) => self.by_class.entry(class).or_default().push(self.rules.len()),
            None => self.others.push(self.rules.len()),
        }
        self.rules.push((selector, block.clone()));
        Some(())
    }

    /// The declarations that apply to an element, the strongest last.
    pub fn matching(&self, node: Node, canvas: &mut Canvas) -> Fallible<Vec<Declaration>> {
        let (place, steps) = (xml::place(node), Cell::new(0));
        let element = Element { node, steps: &steps };
        let mut found = self.others.clone();
        found.retain(|&rule| self.rules[rule].0.matches(&element));
        canvas.spend(
            if steps.get() > MAX_MATCHING { usize::MAX } else { steps.get() + self.others.len() },
            &place,
        )?;
        let classes = xml::attribute(node, "class").unwrap_or_default().split_whitespace();
        for rules in classes.filter_map(|class| self.by_class.get(class)) {
            canvas.spend(rules.len(), &place)?;
            found.extend(rules);
        }
        canvas.spend(found.iter().map(|&rule| 4 * self.rules[rule].1.len()).sum(), &place)?;
        found.sort_by_cached_key(|&rule| (self.rules[rule].0.specificity(), rule));
        Ok(found.into_iter().flat_map(|rule| self.rules[rule].1.iter().cloned()).collect())
    }
}

/// An element as selectors see it. Once the steps are spent it has no relatives, so that matching ends.
#[derive(Clone, Copy)]
struct Element<'a, 'input> {
    node: Node<'a, 'input>,
    steps: &'a Cell<usize>,
}

impl Element<'_, '_> {
    fn step(&self, steps: usize) -> bool {
        self.steps.set(self.steps.get() + steps);
        self.steps.get() <= MAX_MATCHING
    }
}

impl simplecss::Element for Element<'_, '_> {
    fn parent_element(&self) -> Option<Self> {
        self.node.parent_element().filter(|_| self.step(1)).map(|node| Self { node, ..*self })
    }

    fn prev_sibling_element(&self) -> Option<Self> {
        let mut before = self.node.prev_siblings().skip(1).take_while(|_| self.step(1));
        before.find(Node::is_element).map(|node| Self { node, ..*self })
    }

    fn has_local_name(&self, name: &str) -> bool {
        self.node.tag_name().name() == name
    }

    fn attribute_matches(&self, name: &str, operator: AttributeOperator<'_>) -> bool {
        self.step(self.node.attributes().len() / 8)
            && xml::attribute(self.node, name)
                .is_some_and(|value| self.step(value.len() / 8) && operator.matches(value))
    }

    fn pseudo_class_matches(&self, class: PseudoClass<'_>) -> bool {
        class == PseudoClass::FirstChild && self.prev_sibling_element().is_none()
    }
}

/// Cuts after each of `ends` that is outside strings and brackets.
fn split<'a>(text: &'a str, ends: &[u8]) -> Vec<&'a str> {
    let (mut parts, mut start, mut depth, mut string) = (Vec::new(), 0, 0usize, None);
    for (at, byte) in text.bytes().enumerate() {
        match (string, byte) {
            (Some(quote), _) if byte == quote => string = None,
            (None, b'"' | b'\'') => string = Some(byte),
            (None, b'(' | b'{') => depth += 1,
            (None, b')' | b'}') => depth = depth.saturating_sub(1),
            _ => {}
        }
        if string.is_none() && depth == 0 && ends.contains(&byte) {
            parts.push(&text[start..=at]);
            start = at + 1;
        }
    }
    parts.push(&text[start..]);
    parts
}

fn without_comments(mut text: &str) -> String {
    let mut kept = String::new();
    while let Some((before, comment)) = text.split_once("/*") {
        kept += before;
        text = comment.split_once("*/").map_or("", |(_, after)| after);
    }
    kept + text
}
