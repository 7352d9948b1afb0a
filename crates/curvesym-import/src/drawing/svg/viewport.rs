//! Lengths, and the viewports that percentages refer to.

use curvesym_algebra::Rational;
use curvesym_model::drawing::Affine;
use curvesym_model::{Code, Diagnostic, Fallible, quote};
use malachite_base::num::arithmetic::traits::CheckedSqrt;
use roxmltree::Node;
use svgtypes::{Align, AspectRatio};

use super::xml;
use crate::drawing::canvas::scale_and_shift;
use crate::drawing::path::Pair;
use crate::drawing::scanner::Scanner;

/// What a percentage is a part of.
#[derive(Clone, Copy)]
pub enum Along {
    Width,
    Height,
    Diagonal,
}

/// The size of the nearest viewport in its own units, if the file gives one.
#[derive(Clone, Default)]
pub struct Viewport(pub Option<Pair>);

/// An upright rectangle.
#[derive(Clone, Default)]
pub struct Frame {
    pub corner: Pair,
    pub size: Pair,
}

impl Viewport {
    /// A length in user units.
    pub fn length(&self, scanner: &mut Scanner, along: Along) -> Fallible<Rational> {
        let place = scanner.here();
        let number = scanner.number()?;
        let unsupported = |message: String| Diagnostic::error(Code::Unsupported, place.clone(), message);
        let (units, per): (u32, u32) = match scanner.word().to_ascii_lowercase().as_str() {
            "" | "px" => (1, 1),
            "in" => (96, 1),
            "cm" => (9600, 254),
            "mm" => (960, 254),
            "q" => (240, 254),
            "pt" => (96, 72),
            "pc" => (96, 6),
            _ if number == 0 => (1, 1),
            "%" => {
                return Ok(
                    number * self.whole(along).map_err(|why| unsupported(why.into()))? / Rational::from(100)
                );
            }
            unit => return Err(unsupported(format!("the unit {} has no fixed length", quote(unit)))),
        };
        Ok(number * Rational::from_unsigneds(units, per))
    }

    pub fn whole(&self, along: Along) -> Result<Rational, &'static str> {
        let [width, height] = self.0.as_ref().ok_or("a percentage needs a `viewBox` on the `svg` element")?;
        match along {
            Along::Width => Ok(width.clone()),
            Along::Height => Ok(height.clone()),
            Along::Diagonal => ((width * width + height * height) >> 1u32)
                .checked_sqrt()
                .ok_or("a percentage of this viewport's diagonal is irrational; give a length"),
        }
    }

    /// The length in an attribute, unless it is missing or `auto`.
    pub fn attribute(&self, node: Node, name: &str, along: Along) -> Fallible<Option<Rational>> {
        let is_size = ["width", "height", "r", "rx", "ry"].contains(&name);
        let length = xml::read(node, name, |text| {
            if ["", "auto"].contains(&text.trim()) {
                return Ok(None);
            }
            let length = Scanner::whole(text, |scanner| self.length(scanner, along))?;
            if is_size && length < 0 {
                return Err(Diagnostic::syntax(0..0, "a size cannot be negative"));
            }
            Ok(Some(length))
        });
        Ok(length?.flatten())
    }

    /// A horizontal and a vertical length.
    pub fn optional_pair(&self, node: Node, [x, y]: [&str; 2]) -> Fallible<[Option<Rational>; 2]> {
        Ok([self.attribute(node, x, Along::Width)?, self.attribute(node, y, Along::Height)?])
    }

    /// The same, with zero for one that is missing.
    pub fn pair(&self, node: Node, names: [&str; 2]) -> Fallible<Pair> {
        Ok(self.optional_pair(node, names)?.map(Option::unwrap_or_default))
    }
}

impl Frame {
    /// An element's `viewBox`.
    pub fn view_box(node: Node) -> Fallible<Option<Self>> {
        let parse = |s: &mut Scanner| {
            Ok(Self { corner: [s.listed()?, s.listed()?], size: [s.listed()?, s.listed()?] })
        };
        xml::read(node, "viewBox", |text| match Scanner::whole(text, parse)? {
            frame if frame.size.iter().all(|length| *length > 0) => Ok(frame),
            _ => Err(Diagnostic::syntax(0..0, "the width and height must be positive")),
        })
    }

    /// The map that fits this `viewBox` into `port`, as the element's `preserveAspectRatio` asks.
    pub fn fitted(&self, port: &Self, node: Node) -> Affine {
        let ratio = xml::attribute(node, "preserveAspectRatio").and_then(|text| text.parse().ok());
        let AspectRatio { align, slice, .. } = ratio.unwrap_or_default();
        let mut scale = [0, 1].map(|i| &port.size[i] / &self.size[i]);
        if align != Align::None {
            scale.sort();
            scale = [0, 1].map(|_| scale[usize::from(slice)].clone());
        }
        let halves_of_slack = match align {
            Align::None | Align::XMinYMin => [0, 0],
            Align::XMidYMin => [1, 0],
            Align::XMaxYMin => [2, 0],
            Align::XMinYMid => [0, 1],
            Align::XMidYMid => [1, 1],
            Align::XMaxYMid => [2, 1],
            Align::XMinYMax => [0, 2],
            Align::XMidYMax => [1, 2],
            Align::XMaxYMax => [2, 2],
        };
        let shift = [0, 1].map(|i| {
            let slack = &port.size[i] - &self.size[i] * &scale[i];
            &port.corner[i] - &self.corner[i] * &scale[i]
                + slack * Rational::from_signeds(halves_of_slack[i], 2)
        });
        scale_and_shift(scale, shift)
    }

    /// Its corners in order.
    pub fn corners(&self) -> [Pair; 4] {
        let far = [0, 1].map(|i| &self.corner[i] + &self.size[i]);
        let ([left, top], [right, bottom]) = (&self.corner, &far);
        [[left, top], [right, top], [right, bottom], [left, bottom]].map(|corner| corner.map(Rational::clone))
    }
}
