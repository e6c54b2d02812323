//! This program's own instructions, from callgrind, and the sizes of its functions, from `nm`.

use std::error::Error;
use std::hint::black_box;
use std::path::PathBuf;
use std::process::{Command, Output};
use std::{env, fs};

pub type Result<T> = std::result::Result<T, Box<dyn Error>>;

/// Options of callgrind that leave out the instructions inside the C library's allocator.
pub const WITHOUT_ALLOCATOR: &[&str] = &[
    "--toggle-collect=malloc",
    "--toggle-collect=calloc",
    "--toggle-collect=realloc",
    "--toggle-collect=free",
    "--collect-atstart=yes",
];

/// Runs a job between two calls that callgrind watches for, and returns its answer.
pub fn count(job: &dyn Fn() -> u64) -> u64 {
    start_of_count();
    let answer: u64 = black_box(black_box(job)());
    end_of_count();
    answer
}

#[inline(never)]
fn start_of_count() {
    black_box("start of count");
}

#[inline(never)]
fn end_of_count() {
    black_box("end of count");
}

/// Runs this program again, with one more flag, under callgrind with these options. Gives the
/// instructions in each of its calls of [`count`], of which there must be `expected`.
pub fn instructions(flag: &str, options: &[&str], expected: usize) -> Result<Vec<f64>> {
    if expected == 0 {
        return Ok(Vec::new());
    }
    let file: PathBuf = env::current_exe()?.with_extension("callgrind");
    output(
        Command::new("valgrind")
            .args(["-q", "--tool=callgrind", "--combine-dumps=yes"])
            .args(["--zero-before=*start_of_count*", "--dump-before=*end_of_count*"])
            .args(options)
            .arg(format!("--callgrind-out-file={}", file.display()))
            .args([env::current_exe()?, flag.into()])
            .args(env::args().skip(1)),
    )?;
    let dumps: String = fs::read_to_string(file)?;
    let mut totals: Vec<f64> = Vec::new();
    for total in dumps.lines().filter_map(|line| line.strip_prefix("totals: ")) {
        totals.push(total.parse()?);
    }
    // Callgrind makes one more dump when the program ends.
    totals.pop();
    if totals.len() != expected {
        Err(format!("callgrind gave {} counts, not {expected}", totals.len()))?;
    }
    Ok(totals)
}

/// A function in this program.
pub struct Symbol {
    pub name: String,
    pub bytes: u64,
}

pub fn symbols() -> Result<Vec<Symbol>> {
    let listing: String = output(Command::new("nm").arg("--print-size").arg(env::current_exe()?))?;
    let symbol = |line: &str| match line.split(' ').collect::<Vec<&str>>()[..] {
        [_, size, "t" | "T", name] => {
            Some(Symbol { name: name.into(), bytes: u64::from_str_radix(size, 16).ok()? })
        }
        _ => None,
    };
    Ok(listing.lines().filter_map(symbol).collect())
}

/// What a command prints. If it fails, its own message is passed on.
fn output(command: &mut Command) -> Result<String> {
    let output: Output = command.output().map_err(|error| format!("{command:?}: {error}"))?;
    if !output.status.success() {
        eprint!("{}", String::from_utf8_lossy(&output.stderr));
        Err(format!("{} failed", command.get_program().display()))?;
    }
    Ok(String::from_utf8(output.stdout)?)
}
