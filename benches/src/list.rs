//! The one list of programs, and the macros that add to it.
//!
//! Each definition submits an [`Entry`] through `inventory`, so no table names the rows. Every row
//! is always type-checked, but only those whose feature is on are compiled to machine code.

use crate::call_site::CallSite;
use crate::case::Case;
use crate::race::Race;
use std::collections::HashSet;
use std::fmt;

pub(crate) use macro_rules_attribute::apply;

/// A program, and the section that it is filed in.
pub struct Row {
    pub section: &'static str,
    pub program: Program,
}

/// What a row measures.
pub enum Program {
    Race(Race),
    Case(Case),
    CallSite(CallSite),
}

/// The rows whose features are on, by file and then by line.
pub fn rows() -> Vec<Row> {
    let mut entries: Vec<&Entry> = inventory::iter::<Entry>.into_iter().collect();
    entries.sort_by_key(|entry| (entry.file, entry.line, entry.name));
    let rows: Vec<Row> = entries.into_iter().flat_map(Entry::rows).collect();

    let mut paths: HashSet<String> = HashSet::new();
    for row in &rows {
        assert!(paths.insert(row.path()), "two rows are named {}", row.path());
    }
    rows
}

impl Row {
    /// `section/name`, which no other row has.
    pub fn path(&self) -> String {
        let name: &str = match &self.program {
            Program::Race(race) => &race.name,
            Program::Case(case) => &case.name,
            Program::CallSite(site) => site.name,
        };
        format!("{}/{name}", self.section)
    }
}

/// One line, with tabs between its fields.
impl fmt::Display for Row {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}\t", self.path())?;
        match &self.program {
            Program::Race(race) => write!(f, "{race}"),
            Program::Case(_) => f.write_str("counted"),
            Program::CallSite(site) => write!(f, "built\t{}", site.source),
        }
    }
}

/// A subject, whose name is also that of the feature that builds its rows.
pub struct Section {
    pub name: &'static str,
    pub is_built: bool,
}

/// One definition, which may make several rows.
pub struct Entry {
    pub section: &'static str,
    pub file: &'static str,
    pub line: u32,
    pub name: &'static str,
    pub programs: fn() -> Vec<Program>,
}

inventory::collect!(Entry);

impl Entry {
    fn rows(&self) -> impl Iterator<Item = Row> {
        (self.programs)().into_iter().map(|program| Row { section: self.section, program })
    }
}

/// What a listed function may return: one program, or arrays and `Vec`s of them.
pub trait IntoPrograms {
    fn into_programs(self) -> Vec<Program>;
}

impl IntoPrograms for Race {
    fn into_programs(self) -> Vec<Program> {
        vec![Program::Race(self)]
    }
}

impl IntoPrograms for Case {
    fn into_programs(self) -> Vec<Program> {
        vec![Program::Case(self)]
    }
}

impl IntoPrograms for CallSite {
    fn into_programs(self) -> Vec<Program> {
        vec![Program::CallSite(self)]
    }
}

impl<P: IntoPrograms> IntoPrograms for Vec<P> {
    fn into_programs(self) -> Vec<Program> {
        self.into_iter().flat_map(P::into_programs).collect()
    }
}

impl<P: IntoPrograms, const N: usize> IntoPrograms for [P; N] {
    fn into_programs(self) -> Vec<Program> {
        Vec::from(self).into_programs()
    }
}

/// Names the section of the rows in this file. Cargo.toml must have a feature of that name.
macro_rules! section {
    ($name:literal) => {
        const SECTION: $crate::list::Section =
            $crate::list::Section { name: $name, is_built: cfg!(feature = $name) };
    };
}

/// Adds what a function returns to the list. Write `#[apply(listed)]` above the function.
macro_rules! listed {
    ($(#[$attribute:meta])* $vis:vis fn $name:ident() -> $Programs:ty $block:block) => {
        $(#[$attribute])*
        $vis fn $name() -> $Programs $block

        $crate::list::submit!($name, if SECTION.is_built, $name());
    };
}

/// Adds a race against one rival, which is both timed and counted. The crate's top comment has an
/// example.
///
/// Both sides start with the statements of `setup`, and give a number. They go in a module named
/// after the race, which is how `counts` finds the machine code of ours.
macro_rules! counted {
    (
        $(#[$attribute:meta])*
        name: $name:ident,
        results: $results:expr,
        $(target: $target:expr,)?
        setup: { $($setup:tt)* },
        ours: $ours:expr,
        $rival:literal: $theirs:expr $(,)?
    ) => {
        $(#[$attribute])*
        #[allow(unused, clippy::unnecessary_cast, reason = "one macro serves every program")]
        mod $name {
            use super::*;

            #[inline(never)]
            pub fn ours() -> u64 {
                $($setup)*
                ($ours) as u64
            }

            #[inline(never)]
            pub fn theirs() -> u64 {
                $($setup)*
                ($theirs) as u64
            }
        }

        $crate::list::submit!($name, if SECTION.is_built || cfg!(feature = "counted"), {
            let race = $crate::race::Race::new(stringify!($name), $results)
                .ours("permgen", $name::ours, None::<f64>$(.or(Some($target)))?)
                .rival($rival, $name::theirs);
            $crate::race::Race { is_counted: true, ..race }
        });
    };
}

/// Submits an [`Entry`]. The condition is a constant, so if it is false nothing refers to the
/// programs, and the compiler generates no code for them.
macro_rules! submit {
    ($name:ident, if $is_built:expr, $programs:expr) => {
        inventory::submit!($crate::list::Entry {
            section: SECTION.name,
            file: file!(),
            line: line!(),
            name: stringify!($name),
            programs: if $is_built {
                || $crate::list::IntoPrograms::into_programs($programs)
            } else {
                Vec::new
            },
        });
    };
}

pub(crate) use {counted, listed, section, submit};
