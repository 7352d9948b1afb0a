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
    lines.push("general values are all real ones but the zeros of some nonzero polynomial in them".into());
    if let Some([x, y, d]) = &family.proof.centre {
        lines.push(format!("every symmetry fixes (({x}) / ({d}), ({y}) / ({d}))"));
    }
    lines.extend(family.special.iter().map(special));
    lines.push(match family.complete {
        true => "at every other real value it has the general group".into(),
        false => "the values at which the group differs are not proved to be all listed".into(),
    });
    lines
}

fn special(instance: &Instance) -> String {
    let value = |(name, value)| match instance.denominator.to_string().as_str() {
        "1" => format!("{name} = {value}"),
        denominator => format!("{name} = ({value}) / ({denominator})"),
    };
    let values: Vec<_> = CONSTANTS.iter().zip(&instance.values).map(value).collect();
    let field =
        instance.field.as_ref().map_or(String::new(), |field| format!(", where {},", field.statement()));
    let result = match &instance.result {
        Outcome::Curve(certificate) => {
            let part =
                certificate.part().map(|part| format!(", and that of the traced part is {}", part.group));
            format!("the group is {}{}", certificate.group, part.unwrap_or_default())
        }
        Outcome::Equation(claim) => format!("the group is {}", claim.stated_group().name),
        Outcome::None {} => "there is no curve".into(),
    };
    format!("at {}{field} {result}", values.join(", "))
}
