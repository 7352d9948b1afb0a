//! What is wrong, for scripts.

output! {
    /// An error, a warning or a suggestion.
    pub struct Diagnostic {
        /// How much it matters.
        #[cfg_attr(test, schemars(extend("enum" = ["error", "warning", "suggestion"])))]
        pub severity: &'static str,
        /// Such as `syntax` or `false-expectation`. Later versions may add codes.
        #[cfg_attr(test, schemars(pattern("^[a-z]+(-[a-z]+)*$")))]
        pub code: &'static str,
        /// The cause.
        pub message: String,
        /// The file that it is about.
        pub file: String,
        /// Absent if it is about the whole file.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub region: Option<Region>,
        /// The mend, in words.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub help: Option<String>,
        /// The mend, as edits.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub fix: Option<Fix>,
    }

    /// A change that mends a diagnostic.
    pub struct Fix {
        /// What it does.
        pub title: String,
        /// In order and disjoint.
        pub edits: Vec<Edit>,
    }

    /// A replacement of some text.
    pub struct Edit {
        /// What to replace.
        pub region: Region,
        /// What to put there.
        pub text: String,
    }

    /// A place in a file. Lines and characters count from 1, and the end is exclusive.
    #[derive(Copy, PartialEq, Eq)]
    pub struct Region {
        /// The first line.
        pub line: usize,
        /// The first character.
        pub column: usize,
        /// The last line.
        pub end_line: usize,
        /// The character after the last.
        pub end_column: usize,
    }
}
