//! An accepted family, in lines for a reviewer.

use super::{CONSTANTS, Family, Figure, Instance, Outcome};
use crate::format::Field;
use crate::text::quoted;

pub fn lines(family: &Family) -> Vec<String> {
    let mut lines: Vec<_> = match &family.figure {
        Figure::Curve(curve) => {
            let coordinate = |(name, x)| format!("{name} = ({x}) / ({})", curve.denominator);
            let arc = curve
                .arc
                .iter()
                .map(|[[a, b], [c, d]]| format!("t runs upwards from ({a}) / ({b}) to ({c}) / ({d})"));
            ["x", "y", "z"].iter().zip(&curve.numerators).map(coordinate).chain(arc).collect()
        }
        Figure::Equation(equation) => {
            vec![
                format!("{equation} = 0"),
                "these are the symmetries of the equation; its picture may have more".into(),
            ]
        }
    };
    lines.extend(family.field.as_ref().map(Field::statement));
    let names =
        CONSTANTS.iter().zip(&family.constants).map(|(own, name)| format!("{own} for {}", quoted(name)));
    lines.push(format!("the constants are {}", names.collect::<Vec<_>>().join(", ")));
    if let Some([x, y, d]) = &family.proof.centre {
        lines.push(format!("every symmetry fixes (({x}) / ({d}), ({y}) / ({d}))"));
    }
    lines.extend(family.special.iter().map(special));
    lines.push(match family.complete {
        true => "at every other real value it has the general group".into(),
        false => "it is not proved at which values the group differs".into(),
    });
    lines
}

fn special(instance: &Instance) -> String {
    let value = |(name, value)| format!("{name} = ({value}) / {}", instance.denominator);
    let values: Vec<_> = CONSTANTS.iter().zip(&instance.values).map(value).collect();
    let field =
        instance.field.as_ref().map_or(String::new(), |field| format!(", where {},", field.statement()));
    let result = match &instance.result {
        Outcome::Curve(certificate) => format!("the group is {}", certificate.group),
        Outcome::Equation(claim) => format!("the group is {}", claim.stated_group().name),
        Outcome::None {} => "there is no curve".into(),
    };
    format!("at {}{field} {result}", values.join(", "))
}
