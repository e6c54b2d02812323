//! What the examples share: a reader for files of whole numbers, and a way to fail.

#![allow(dead_code, reason = "each example uses a part")]

use std::{error::Error, fs, path::Path, process::ExitCode};

/// Prints the error, if any, and turns it into an exit code.
pub fn exit(result: Result<(), Box<dyn Error>>) -> ExitCode {
    result
        .inspect_err(|error| eprintln!("error: {error}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

/// A file that holds a size `n`, and then rows of `n` numbers.
pub struct Format {
    /// How many rows there are, given the size.
    pub rows: fn(usize) -> usize,
    pub max_size: usize,
    /// The largest magnitude for which the program's sums cannot overflow.
    pub max_value: i64,
    /// What to read when there is no file.
    pub sample: &'static str,
}

/// A distance matrix, which may be one-way.
pub const DISTANCES: Format = Format {
    rows: |n| n,
    max_size: 20,
    max_value: 10i64.pow(16),
    sample: "11
         0  6 49  8 58 21 62 55  7 69 52
         6  0 53  9 63 27 67 61 11 74 58
        49 53  0 55 11 36 13 48 43 22 46
         8  9 55  0 64 23 68 55 15 74 52
        58 63 11 64  0 43  5 46 52 11 44
        21 27 36 23 43  0 47 35 20 52 32
        62 67 13 68  5 47  0 50 56 10 49
        55 61 48 55 46 35 50  0 55 48  3
         7 11 43 15 52 20 56 55  0 64 52
        69 74 22 74 11 52 10 48 64  0 48
        52 58 46 52 44 32 49  3 52 48  0",
};

impl Format {
    /// The rows of the file, or of the sample.
    pub fn read(&self, file: Option<&Path>) -> Result<Vec<Vec<i64>>, String> {
        let Some(file) = file else { return self.parse(self.sample) };
        let bytes = fs::read(file).map_err(|error| error.to_string());
        let rows = bytes.and_then(|bytes| self.parse(&decode(&bytes)));
        rows.map_err(|error| format!("{}: {error}", file.display()))
    }

    fn parse(&self, text: &str) -> Result<Vec<Vec<i64>>, String> {
        let Self { max_size, max_value, .. } = *self;
        let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n");
        let mut words = text.split(['\n', '\r']).zip(1..).flat_map(|(line, number)| {
            let words = line.split(|c: char| c.is_whitespace() || c == ',' || c == ';');
            words.filter(|word| !word.is_empty()).map(move |word| (word.trim_matches('"'), number))
        });

        let (size, line) = words.next().ok_or("the file is empty; it must start with the size")?;
        let n = size.parse().ok().filter(|n| (1..=max_size).contains(n));
        let n = n.ok_or(format!(
            "line {line}: the size is `{size}`, but must be a number from 1 to {max_size}"
        ))?;

        let number = |(word, line): (&str, usize)| {
            let value = word.parse().ok().filter(|value| (-max_value..=max_value).contains(value));
            value.ok_or_else(|| {
                format!(
                    "line {line}: `{word}` is not a whole number from -{max_value} to {max_value}"
                )
            })
        };
        let numbers = words.map(number).collect::<Result<Vec<i64>, _>>()?;
        let (found, needed) = (numbers.len(), (self.rows)(n) * n);
        if found != needed {
            let fault = if found < needed { "a number is missing" } else { "too many numbers" };
            return Err(format!(
                "{fault}: size {n} needs {needed} numbers after it, but there are {found}"
            ));
        }
        Ok(numbers.chunks(n).map(<[i64]>::to_vec).collect())
    }
}

/// UTF-16 if the text is marked as such, as Windows tools write it, and otherwise UTF-8.
fn decode(bytes: &[u8]) -> String {
    let unit = match bytes {
        [0xFF, 0xFE, ..] => u16::from_le_bytes,
        [0xFE, 0xFF, ..] => u16::from_be_bytes,
        _ => return String::from_utf8_lossy(bytes).into_owned(),
    };
    String::from_utf16_lossy(&bytes.as_chunks().0.iter().copied().map(unit).collect::<Vec<_>>())
}

/// Reads `I/K` as a shard's index and the number of shards. K/K means 0/K.
pub fn parse_shard(text: &str) -> Result<(usize, usize), &'static str> {
    match text.split_once('/').map(|(i, k)| (i.parse::<usize>(), k.parse::<usize>())) {
        Some((Ok(i), Ok(k))) if k > 0 && i <= k => Ok((i % k, k)),
        _ => Err("expected I/K, such as 3/8, with K at least 1 and I at most K"),
    }
}
