//! The text of a DXF file: pairs of lines, a group code and its value, in records and sections.

use std::collections::HashMap;

use curvesym_algebra::Rational;
use curvesym_model::{Code, Diagnostic, Fallible, Span, quote};

use crate::drawing::scanner::Scanner;

/// A group code and its value.
pub struct Group<'a> {
    pub code: u16,
    value: &'a str,
    /// Where the value starts in the file.
    at: usize,
}

/// A group with code 0, which gives its kind, and those up to the next such group.
pub struct Record<'a> {
    pub kind: &'a str,
    pub place: Span,
    pub groups: Vec<Group<'a>>,
    /// Its length in the file.
    pub bytes: usize,
}

/// The records of each section, by its name.
pub fn sections(text: &str) -> Fallible<HashMap<&str, Vec<Record<'_>>>> {
    for (start, what) in [("AutoCAD Binary DXF", "binary DXF"), ("AC10", "DWG")] {
        if text.starts_with(start) {
            let error = Diagnostic::error(Code::Unsupported, 0..0, format!("the file is {what}"));
            return Err(error.help("save it as ASCII DXF"));
        }
    }
    let mut sections: HashMap<_, Vec<_>> = HashMap::new();
    let mut open = None;
    for record in records(text)? {
        match (record.kind, open) {
            ("SECTION", None) => open = Some(record.text(2)),
            ("ENDSEC", Some(_)) => open = None,
            (kind, Some(name)) if kind != "SECTION" => sections.entry(name).or_default().push(record),
            (kind, _) => {
                let wanted = if open.is_some() { "ENDSEC" } else { "SECTION" };
                return Err(Diagnostic::syntax(
                    record.place,
                    format!("expected `{wanted}`, found {}", quote(kind)),
                ));
            }
        }
    }
    match open {
        Some(name) => Err(Diagnostic::syntax(
            text.len()..text.len(),
            format!("the file ends inside the section {}", quote(name)),
        )),
        None => Ok(sections),
    }
}

fn records(text: &str) -> Fallible<Vec<Record<'_>>> {
    let mut end = 0;
    let mut lines = text.split_inclusive(if text.contains('\n') { '\n' } else { '\r' }).map(|line| {
        end += line.len();
        (line.trim(), end - line.trim_start().len())
    });
    let mut records: Vec<Record> = Vec::new();
    while let Some((code, at)) = lines.by_ref().find(|(line, _)| !line.is_empty()) {
        let code: u16 = code.parse().map_err(|_| {
            Diagnostic::syntax(
                at..at + code.len(),
                format!("expected a DXF group code, found {}", quote(code)),
            )
        })?;
        let Some((value, at)) = lines.next() else { break };
        match (code, records.last_mut()) {
            (0, _) if value == "EOF" => break,
            (0, _) => records.push(Record {
                kind: value,
                place: at..at + value.len(),
                groups: Vec::new(),
                bytes: 0,
            }),
            // Codes from 999 on are comments, and data of other programs.
            (..999, Some(record)) => {
                record.groups.push(Group { code, value, at });
                record.bytes = at + value.len() - record.place.start;
            }
            _ => {}
        }
    }
    Ok(records)
}

impl Group<'_> {
    pub fn number(&self) -> Fallible<Rational> {
        Scanner::whole(self.value, Scanner::number).map_err(|error| {
            let message = format!("in group {}: {}", self.code, error.message);
            Diagnostic { message, span: self.at..self.at + self.value.len(), ..error }
        })
    }
}

impl<'a> Record<'a> {
    fn group(&self, code: u16) -> Option<&Group<'a>> {
        self.groups.iter().find(|group| group.code == code)
    }

    /// The value of a group; empty if it is missing.
    pub fn text(&self, code: u16) -> &'a str {
        self.group(code).map_or("", |group| group.value)
    }

    pub fn number_or(&self, code: u16, default: i32) -> Fallible<Rational> {
        self.group(code).map_or(Ok(default.into()), Group::number)
    }

    /// The value of a group that has no default.
    pub fn number(&self, code: u16) -> Fallible<Rational> {
        self.group(code).ok_or_else(|| self.error(&format!("has no group {code}")))?.number()
    }

    /// A count or a set of flags; zero if it is missing.
    pub fn integer(&self, code: u16) -> Fallible<i64> {
        i64::try_from(&self.number_or(code, 0)?)
            .map_err(|_| self.error(&format!("needs a whole number in group {code}")))
    }

    /// The values of all groups with a code.
    pub fn numbers(&self, code: u16) -> Fallible<Vec<Rational>> {
        self.groups.iter().filter(|group| group.code == code).map(Group::number).collect()
    }

    /// The point whose x has this code.
    pub fn point(&self, code: u16) -> Fallible<[Rational; 3]> {
        Ok([self.number(code)?, self.number(code + 10)?, self.number_or(code + 20, 0)?])
    }

    /// The points in groups 10 and 20, each with the value in group `extra` that follows it, or zero.
    pub fn points_with(&self, extra: u16) -> Fallible<Vec<[Rational; 3]>> {
        let mut points: Vec<[Option<Rational>; 3]> = Vec::new();
        for group in &self.groups {
            match (group.code, points.last_mut()) {
                (10, _) => points.push([Some(group.number()?), None, Some(0.into())]),
                (20, Some(point)) => point[1] = Some(group.number()?),
                (code, Some(point)) if code == extra => point[2] = Some(group.number()?),
                _ => {}
            }
        }
        let whole: Option<_> = points.into_iter().map(|[x, y, extra]| Some([x?, y?, extra?])).collect();
        whole.ok_or_else(|| self.error("has a point with no group 20"))
    }

    /// The error "this KIND …".
    pub fn error(&self, fault: &str) -> Diagnostic {
        Diagnostic::syntax(self.place.clone(), format!("this {} {fault}", quote(self.kind)))
    }
}
