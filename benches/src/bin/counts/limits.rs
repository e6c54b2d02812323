//! A file of limits: a heading, and then lines that each hold a name and some numbers.

use std::path::{Path, PathBuf};
use std::{fs, io};

/// How far a figure may stray from the one that was recorded.
pub const MARGIN: f64 = 0.1;

/// A file whose lines each end in `N` numbers. Lines keep their order, so that a change to one
/// limit changes one line.
pub struct Limits<const N: usize> {
    path: PathBuf,
    lines: Vec<String>,
}

impl<const N: usize> Limits<N> {
    /// Reads a file in this package's folder.
    pub fn read(file: &str) -> io::Result<Self> {
        let path: PathBuf = Path::new(env!("CARGO_MANIFEST_DIR")).join(file);
        let lines: Vec<String> = fs::read_to_string(&path)?.lines().map(String::from).collect();
        Ok(Self { path, lines })
    }

    pub fn write(&self) -> io::Result<()> {
        fs::write(&self.path, self.lines.join("\n") + "\n")
    }

    pub fn get(&self, name: &str) -> Option<[f64; N]> {
        Some(Self::parse(&self.lines[self.find(name)?])?.1)
    }

    /// Replaces the line of this name, or adds one at the end.
    pub fn set(&mut self, name: &str, line: String) {
        match self.find(name) {
            Some(index) => self.lines[index] = line,
            None => self.lines.push(line),
        }
    }

    /// Removes the limits of the names that fail the test.
    pub fn retain(&mut self, keeps: impl Fn(&str) -> bool) {
        self.lines.retain(|line| Self::parse(line).is_none_or(|(name, _)| keeps(name)));
    }

    fn find(&self, name: &str) -> Option<usize> {
        self.lines.iter().position(|line| Self::parse(line).is_some_and(|(own, _)| own == name))
    }

    /// A line's name and numbers. The heading has none.
    fn parse(mut line: &str) -> Option<(&str, [f64; N])> {
        let mut numbers: [f64; N] = [0.0; N];
        for number in numbers.iter_mut().rev() {
            let (rest, last): (&str, &str) = line.rsplit_once(' ')?;
            (line, *number) = (rest.trim_end(), last.parse().ok()?);
        }
        Some((line, numbers))
    }
}
