"""Each module has `measure(bench)`, which prints its tables of docs/performance.md."""
