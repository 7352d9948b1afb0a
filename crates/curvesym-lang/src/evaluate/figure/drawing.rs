//! The functions that give drawings.

use curvesym_model::{Code, Figure};

use crate::Inputs;
use crate::builtins::Draw;
use crate::evaluate::context::{Context, Outcome};
use crate::evaluate::operand::Operand;

pub(in crate::evaluate) fn draw(
    cx: &mut Context,
    _draw: Draw,
    arguments: Vec<Operand>,
    _inputs: &Inputs,
) -> Outcome<Operand> {
    let data = arguments
        .iter()
        .find_map(|argument| if let Operand::Text(text) = argument { Some(&**text) } else { None });
    Err(cx
        .error(
            Code::Unsupported,
            format!("drawings are not supported{}", data.map_or("", |_| ", nor is path data")),
        )
        .into())
}

pub(super) fn figure(cx: &mut Context, _value: Operand) -> Outcome<Figure> {
    Err(cx.misfit("this is not a drawing"))
}
