//! The command line that the tools share.

use crate::list::{Row, rows};
use std::io::{self, Write};
use std::{env, process};

/// Flags, and patterns that pick rows by part of `section/name`.
pub struct Arguments {
    flags: Vec<String>,
    patterns: Vec<String>,
}

impl Arguments {
    /// Reads the command line. The tool names the flags that it takes, with a last `=` on any that
    /// has a value.
    ///
    /// An unknown flag ends the process. So does `--list`, after printing the rows that are picked.
    pub fn read(known_flags: &[&str]) -> Self {
        let (flags, patterns): (Vec<String>, Vec<String>) =
            env::args().skip(1).partition(|argument| argument.starts_with("--"));
        let known_flags: Vec<&str> = [&["--list"], known_flags].concat();
        for flag in &flags {
            let name: &str = flag.split_inclusive('=').next().unwrap_or(flag);
            if !known_flags.contains(&name) {
                eprintln!("unknown flag `{flag}`; expected one of {}", known_flags.join(", "));
                process::exit(2);
            }
        }

        let arguments: Self = Self { flags, patterns };
        if arguments.has("--list") {
            // A reader such as `head` may close the pipe early.
            _ = arguments.rows().iter().try_for_each(|row| writeln!(io::stdout(), "{row}"));
            process::exit(0);
        }
        arguments
    }

    pub fn has(&self, flag: &str) -> bool {
        self.flags.iter().any(|given| given == flag)
    }

    /// What follows a flag such as `--chart=`.
    pub fn value(&self, flag: &str) -> Option<&str> {
        self.flags.iter().find_map(|given| given.strip_prefix(flag))
    }

    pub fn picks_all(&self) -> bool {
        self.patterns.is_empty()
    }

    /// The rows that the first pattern picks, then those of the next. With no pattern, all rows.
    pub fn rows(&self) -> Vec<Row> {
        let first_match = |row: &Row| -> Option<usize> {
            self.patterns.iter().position(|pattern| row.path().contains(pattern))
        };
        let mut rows: Vec<Row> = rows();
        rows.retain(|row| self.picks_all() || first_match(row).is_some());
        rows.sort_by_key(first_match);
        rows
    }
}
