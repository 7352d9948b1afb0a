//! Colours that follow how the text is read: in `3at`, the `a` is a constant and the `t` a parameter.

use curvesym_project::lang::Highlight;
use tower_lsp::jsonrpc::Result;
use tower_lsp::lsp_types::*;

use crate::session::Session;
use crate::to_proto;

/// The protocol's standard types, which every theme colours.
const TYPES: [(Highlight, SemanticTokenType); 10] = [
    (Highlight::Comment, SemanticTokenType::COMMENT),
    (Highlight::Keyword, SemanticTokenType::KEYWORD),
    (Highlight::Number, SemanticTokenType::NUMBER),
    (Highlight::Operator, SemanticTokenType::OPERATOR),
    (Highlight::Builtin, SemanticTokenType::MACRO),
    (Highlight::Curve, SemanticTokenType::CLASS),
    (Highlight::Function, SemanticTokenType::FUNCTION),
    (Highlight::Constant, SemanticTokenType::VARIABLE),
    (Highlight::Parameter, SemanticTokenType::PARAMETER),
    (Highlight::Group, SemanticTokenType::ENUM_MEMBER),
];

pub fn options() -> SemanticTokensOptions {
    SemanticTokensOptions {
        legend: SemanticTokensLegend {
            token_types: TYPES.map(|(_, name)| name).into(),
            token_modifiers: Vec::new(),
        },
        full: Some(SemanticTokensFullOptions::Bool(true)),
        ..SemanticTokensOptions::default()
    }
}

pub async fn full(session: &Session, uri: &Url) -> Result<Option<SemanticTokensResult>> {
    let tokens = session.read(uri, |_, revision| {
        let (text, types) = (&revision.text, TYPES.map(|(highlight, _)| highlight));
        let (mut data, mut previous) = (Vec::new(), Position::default());
        for (span, highlight) in revision.document().highlights() {
            let Some(token_type) =
                (0..).zip(types).find(|&(_, known)| known == highlight).map(|found| found.0)
            else {
                continue;
            };
            // Not every editor takes a token of several lines.
            let lines = text.lines(&span).map(|line| text.line(line));
            let pieces = lines.map(|line| line.start.max(span.start)..line.end.min(span.end));
            for piece in pieces.filter(|piece| !piece.is_empty()) {
                let Range { start, end } = to_proto::range(text, &piece);
                let delta_line = start.line - previous.line;
                let delta_start = start.character - if delta_line == 0 { previous.character } else { 0 };
                let length = end.character - start.character;
                data.push(SemanticToken {
                    delta_line,
                    delta_start,
                    length,
                    token_type,
                    token_modifiers_bitset: 0,
                });
                previous = start;
            }
        }
        Some(SemanticTokens { result_id: None, data }.into())
    });
    tokens.await
}
