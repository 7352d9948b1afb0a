//! SVG documents: the outlines of what is painted, in the coordinates of the root's `viewBox`.

mod clip;
mod css;
mod paint;
mod shapes;
mod style;
mod transform;
mod viewport;
mod xml;

use std::collections::HashMap;

use curvesym_algebra::Rational;
use curvesym_model::drawing::Affine;
use curvesym_model::{Code, Diagnostic, Fallible, quote};
use roxmltree::Node;

use super::canvas::{Canvas, VISIT, scale_and_shift};
use css::Sheet;
use style::Style;
use viewport::{Frame, Viewport};

/// Elements that hold others.
const CONTAINERS: [&str; 5] = ["g", "a", "switch", "svg", "use"];
/// Elements that paint, but have no outline to read.
const WITHOUT_OUTLINE: [&str; 4] = ["text", "flowRoot", "image", "foreignObject"];

pub fn draw(text: &str, canvas: &mut Canvas) -> Fallible<()> {
    let document = xml::parse(text)?;
    let mut ids = HashMap::new();
    for node in document.descendants() {
        if let Some(id) = xml::attribute(node, "id") {
            ids.entry(id).or_insert(node);
        }
        if let "script" | "set" | "animate" | "animateMotion" | "animateTransform" = xml::name(node) {
            canvas.warn(&xml::place(node), "animations and scripts are not run");
        }
        if node.pi().is_some_and(|instruction| instruction.target == "xml-stylesheet") {
            canvas.warn(&xml::place(node), "a style sheet in another file is not applied");
        }
    }
    let texts = css::texts(&document);
    let sheet = Sheet::new(&texts, canvas);
    Reader { canvas, sheet, ids, open: Vec::new(), looks: HashMap::new() }.root(document.root_element())
}

struct Reader<'a, 'input> {
    canvas: &'a mut Canvas,
    sheet: Sheet<'a>,
    ids: HashMap<&'a str, Node<'a, 'input>>,
    /// The elements that are being drawn, outermost first.
    open: Vec<Node<'a, 'input>>,
    looks: paint::Looks,
}

/// What an element hands down.
#[derive(Clone)]
struct Context {
    style: Style,
    /// From its coordinates to the drawing's.
    map: Affine,
    viewport: Viewport,
    /// The product of its own and its ancestors' `opacity`.
    opacity: f64,
}

/// The width and height that a `use` gives to what it copies.
type Size = [Option<Rational>; 2];

impl<'a, 'input> Reader<'a, 'input> {
    fn root(&mut self, node: Node<'a, 'input>) -> Fallible<()> {
        let place = xml::place(node);
        let style = Style::default().of_child(node, &self.sheet, self.canvas)?;
        // A size like `100%` or `1em` depends on the page around the picture.
        let size = Viewport::default().optional_pair(node, ["width", "height"]).unwrap_or_default();
        let port = both(size).map(|size| Frame { size, ..Frame::default() });
        let view_box = Frame::view_box(node)?;
        let fit = view_box.as_ref().zip(port.as_ref()).map(|(view_box, port)| view_box.fitted(port, node));
        if !style.is("transform", "none") || fit.is_some_and(|fit| fit.rows[0][0] != fit.rows[1][1]) {
            self.canvas.warn(
                &place,
                "the whole picture is stretched or transformed; it is read as it is before that",
            );
        }
        let frame = view_box.or(port);
        let viewport = Viewport(frame.as_ref().map(|frame| frame.size.clone()));
        let context = Context { opacity: style.opacity("opacity"), style, map: Affine::identity(), viewport };
        self.open.push(node);
        self.children(node, &context)?;
        self.check_effects(node, &context, 0)?;
        frame.map_or(Ok(()), |frame| self.check_viewport(&frame, &context.map, 0, &place))
    }

    fn children(&mut self, node: Node<'a, 'input>, context: &Context) -> Fallible<()> {
        for child in node.children() {
            self.canvas.spend(1, &(0..0))?;
            if is_graphic(child) && self.applies(child) {
                self.element(child, context, Size::default())?;
                if xml::name(node) == "switch" {
                    break;
                }
            }
        }
        Ok(())
    }

    /// Whether an element's conditions hold in a viewer with no extensions and no language.
    fn applies(&mut self, node: Node) -> bool {
        let has_language = xml::attribute(node, "systemLanguage").is_some();
        if has_language {
            self.canvas.warn(&xml::place(node), "what is drawn for one language only is left out");
        }
        !has_language && xml::attribute(node, "requiredExtensions").is_none()
    }

    /// An element's context, unless neither it nor its children show.
    fn enter(&mut self, node: Node, outer: &Context) -> Fallible<Option<Context>> {
        let bytes: usize = node.attributes().map(|attribute| 8 + attribute.value().len()).sum();
        self.canvas.spend(VISIT + bytes, &xml::place(node))?;
        let style = outer.style.of_child(node, &self.sheet, self.canvas)?;
        let opacity = outer.opacity * style.opacity("opacity");
        if opacity == 0.0 || style.is("display", "none") && xml::name(node) != "symbol" {
            return Ok(None);
        }
        let map = transform::apply(node, &style, &outer.map, &outer.viewport, self.canvas)?;
        Ok((!map.determinant().is_zero()).then(|| Context {
            style,
            map,
            viewport: outer.viewport.clone(),
            opacity,
        }))
    }

    fn element(&mut self, node: Node<'a, 'input>, outer: &Context, size: Size) -> Fallible<()> {
        let Some(mut context) = self.enter(node, outer)? else { return Ok(()) };
        let (place, first) = (xml::place(node), self.canvas.pieces().len());
        Canvas::require_depth(self.open.len(), &place)?;
        self.open.push(node);
        match xml::name(node) {
            "g" | "a" | "switch" => self.children(node, &context)?,
            "svg" | "symbol" => self.nested(node, &context, size)?,
            "use" => self.copy(node, &mut context)?,
            "text" | "flowRoot" => {
                self.canvas.spend(node.range().len(), &place)?;
                let mut texts = node.descendants().filter(Node::is_text).filter_map(|text| text.text());
                if texts.any(|text| !text.trim().is_empty()) {
                    self.canvas.warn(&place, "text is left out; convert it to paths to have it count");
                }
            }
            "image" => self.canvas.warn(&place, "an image is left out"),
            "foreignObject" => self.canvas.warn(&place, "a `foreignObject` is left out"),
            _ => self.shape(node, &context)?,
        }
        self.open.pop();
        self.check_effects(node, &context, first)
    }

    /// Warns of what changes the look of the pieces from `first` on.
    fn check_effects(&mut self, node: Node, context: &Context, first: usize) -> Fallible<()> {
        if self.canvas.pieces().len() == first {
            return Ok(());
        }
        let place = xml::place(node);
        for effect in ["mask", "filter"].into_iter().filter(|effect| !context.style.is(effect, "none")) {
            self.canvas.warn(
                &place,
                format!("a {effect} is not applied: the outlines under it are taken as they are"),
            );
        }
        if context.style.is("clip-path", "none") { Ok(()) } else { self.check_clip(context, first, &place) }
    }

    /// Draws what a `use` refers to.
    fn copy(&mut self, node: Node<'a, 'input>, context: &mut Context) -> Fallible<()> {
        let (link, place) = (xml::link(node).unwrap_or_default(), xml::place(node));
        let Some(&original) = link.strip_prefix('#').and_then(|id| self.ids.get(id)) else {
            self.canvas
                .warn(&place, format!("a copy of {} is left out: it is not in this file", quote(link)));
            return Ok(());
        };
        if self.open.contains(&original) {
            return Err(Diagnostic::error(
                Code::Cycle,
                place,
                format!("{} contains a copy of itself", quote(link)),
            ));
        }
        let shift = scale_and_shift([1, 1], context.viewport.pair(node, ["x", "y"])?);
        context.map = self.canvas.compose(&context.map, &shift, &place)?;
        if xml::name(original) == "symbol" || is_graphic(original) && self.applies(original) {
            self.element(original, context, context.viewport.optional_pair(node, ["width", "height"])?)?;
        }
        Ok(())
    }

    /// Draws an inner `svg` or a `symbol` in its own viewport.
    fn nested(&mut self, node: Node<'a, 'input>, outer: &Context, given: Size) -> Fallible<()> {
        let (place, first) = (xml::place(node), self.canvas.pieces().len());
        let own = outer.viewport.optional_pair(node, ["width", "height"])?;
        let whole = |i: usize| outer.viewport.0.as_ref().map(|size| size[i].clone());
        let size = both([0, 1].map(|i| given[i].clone().or(own[i].clone()).or_else(|| whole(i))));
        let corner = outer.viewport.pair(node, ["x", "y"])?;
        let port = size.clone().map(|size| Frame { corner: corner.clone(), size });
        let (fit, viewport) = match (Frame::view_box(node)?, &port) {
            (_, Some(port)) if port.size.contains(&Rational::default()) => return Ok(()),
            (Some(view_box), Some(port)) => (view_box.fitted(port, node), Some(view_box.size)),
            (None, _) => (scale_and_shift([1, 1], corner), size),
            (Some(_), None) => {
                let message = "this viewport has no size, and the outer `svg` element has no `viewBox`";
                return Err(Diagnostic::error(Code::Unsupported, place, message));
            }
        };
        let map = self.canvas.compose(&outer.map, &fit, &place)?;
        self.children(node, &Context { map, viewport: Viewport(viewport), ..outer.clone() })?;
        let shows_all = outer.style.is("overflow", "visible") || outer.style.is("overflow", "auto");
        port.filter(|_| !shows_all)
            .map_or(Ok(()), |port| self.check_viewport(&port, &outer.map, first, &place))
    }
}

/// Whether a node is drawn where it stands, unlike a definition or an editor's notes.
fn is_graphic(node: Node) -> bool {
    let name = xml::name(node);
    CONTAINERS.iter().chain(&shapes::NAMES).chain(&WITHOUT_OUTLINE).any(|known| *known == name)
}

fn both([width, height]: Size) -> Option<[Rational; 2]> {
    Some([width?, height?])
}
