"""Finds mutants of Rust source, and writes them all into it behind a switch that is read at run time."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import tree_sitter_rust
from tree_sitter import Language, Node, Parser

PARSER = Parser(Language(tree_sitter_rust.language()))
SWITCH = """
fn mutant(number: usize) -> bool {
    static CHOSEN: std::sync::LazyLock<Option<usize>> =
        std::sync::LazyLock::new(|| std::env::var("CURVESYM_MUTANT").ok()?.parse().ok());
    *CHOSEN == Some(number)
}
"""
OPERATORS = {"==": "!=", "!=": "==", "<": "<=", "<=": "<", ">": ">=", ">=": ">", "+": "-", "-": "+", "*": "+"}
# These only put a verdict into words.
WORDS = "statement", "subject", "fmt"


@dataclass(frozen=True)
class Mutant:
    """The bytes from `start` to `end` are put between `before` and `after`, in which @ is the switch."""

    file: Path
    line: int
    start: int
    end: int
    change: str
    before: str
    after: str

    def __str__(self) -> str:
        return f"{self.file.parent.name}/{self.file.name}:{self.line}: {self.change}"


def text(node: Node | None) -> str:
    return node.text.decode() if node and node.text else ""


def is_other_check(node: Node) -> bool:
    """Whether it passes on the rejection of a call, other than one of `require`."""
    return node.type == "try_expression" and "require" not in text(node).partition("(")[0]


def mutants_of(file: Path) -> Iterator[Mutant]:
    def mutant(node: Node, change: str, before: str, after: str) -> Mutant:
        change = f"`{' '.join(text(node).split()):.90}` {change}"
        return Mutant(file, node.start_point.row + 1, node.start_byte, node.end_byte, change, before, after)

    def conditions(node: Node, operator: str) -> list[Node]:
        if node.type == "binary_expression" and text(node.children[1]) == operator:
            return conditions(node.children[0], operator) + conditions(node.children[-1], operator)
        return [node]

    def walk(node: Node, is_in_function: bool) -> Iterator[Mutant]:
        if node.type == "const_item" or text(node.child_by_field_name("name")) in WORDS:
            return
        children = node.children
        if is_in_function and node.type == "binary_expression":
            left, operator, right = map(text, (children[0], children[1], children[-1]))
            if operator in OPERATORS:
                other = OPERATORS[operator]
                yield mutant(node, f"has {other}", f"(if @ {{ ({left}) {other} ({right}) }} else {{ ", " })")
            elif operator in ("&&", "||"):
                children = conditions(node, operator)
                change, before = ("is true", "(@ || ") if operator == "&&" else ("is false", "(!@ && ")
                yield from (mutant(child, change, before, ")") for child in children)
        elif node.type == "call_expression" and text(children[0]).split(".")[-1].startswith("require"):
            yield mutant(children[1].named_children[0], "is not required", "(@ || ", ")")
        elif node.type == "expression_statement" and is_other_check(children[0]):
            yield mutant(node, "is left out", "if !@ { ", " }")
        for child in children:
            yield from walk(child, is_in_function or node.type == "function_item")

    return walk(PARSER.parse(file.read_bytes()).root_node, False)


def planted(source: bytes, mutants: dict[int, Mutant]) -> tuple[bytes, dict[int, range]]:
    """The source with these mutants of it, by their numbers, and the bytes that each then takes up."""
    # At one place, what ends comes before what starts, and what is outer encloses what is inner.
    starts = [(m.start, 1, -m.end, number, m.before) for number, m in mutants.items()]
    ends = [(m.end, 0, -m.start, -number, m.after) for number, m in mutants.items()]
    result, done, first, spans = bytearray(), 0, {}, {}
    for place, is_start, _, number, insertion in sorted(starts + ends):
        result += source[done:place]
        if is_start:
            first[number] = len(result)
        result += insertion.replace("@", f"crate::mutant({number})", 1).encode()
        if not is_start:
            spans[-number] = range(first[-number], len(result))
        done = place
    return bytes(result + source[done:]), spans
