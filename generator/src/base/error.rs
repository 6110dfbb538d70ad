//! What went wrong in a run: every problem, each with its place.

use std::fmt;

/// Every problem that one stage found. Its text has one problem after another.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Error {
    problems: Vec<(String, String)>,
}

/// The result of a stage.
pub type Result<T> = std::result::Result<T, Error>;

impl Error {
    /// One problem at `place`: a file, a line of one, or a VUID.
    pub(crate) fn at(place: impl fmt::Display, cause: impl fmt::Display) -> Self {
        Self { problems: vec![(place.to_string(), cause.to_string())] }
    }

    /// All the values, or else all the problems.
    pub(crate) fn gather<T>(results: impl IntoIterator<Item = Result<T>>) -> Result<Vec<T>> {
        let mut values = Vec::new();
        let mut problems = Vec::new();
        for result in results {
            match result {
                Ok(value) => values.push(value),
                Err(error) => problems.extend(error.problems),
            }
        }
        if problems.is_empty() { Ok(values) } else { Err(Self { problems }) }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.problems.len() > 1 {
            writeln!(f, "{} problems", self.problems.len())?;
        }
        let lines: Vec<_> =
            self.problems.iter().map(|(place, cause)| format!("{place}: {cause}")).collect();
        f.write_str(&lines.join("\n"))
    }
}

impl std::error::Error for Error {}
