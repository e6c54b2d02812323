//! Solves a sum in which each letter stands for a different digit.

use clap::Parser;
use permgen::*;
use std::process::ExitCode;

/// Prints every solution of a puzzle. No number of two or more digits starts with 0.
#[derive(Parser)]
struct Args {
    /// Words joined by `+`, on both sides of one `=`
    #[arg(default_value = "SEND+MORE=MONEY")]
    puzzle: Vec<String>,
}

struct Letter {
    name: char,
    /// The coefficient of the letter's digit in the left side minus the right side.
    weight: i128,
    leads: bool,
}

fn main() -> ExitCode {
    if let Err(error) = run(&Args::parse().puzzle.join(" ").to_uppercase()) {
        eprintln!("error: {error}");
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}

fn run(puzzle: &str) -> Result<(), String> {
    let letters = letters(puzzle)?;
    let solutions = (0..10).arrangements(Partial(letters.len())).filter(|digits| {
        let pairs = || letters.iter().zip(digits);
        pairs().map(|(letter, digit)| letter.weight * digit).sum::<i128>() == 0
            && pairs().all(|(letter, &digit)| digit != 0 || !letter.leads)
    });

    let mut solutions = solutions.peekable();
    if solutions.peek().is_none() {
        println!("no solution");
    }
    for digits in solutions {
        let replace = |text: String, (letter, digit): (&Letter, i128)| {
            text.replace(letter.name, &digit.to_string())
        };
        println!("{}", letters.iter().zip(digits).fold(puzzle.to_owned(), replace));
    }
    Ok(())
}

fn letters(puzzle: &str) -> Result<Vec<Letter>, String> {
    let (left, right) =
        puzzle.split_once('=').ok_or("the puzzle has no `=`; try SEND+MORE=MONEY")?;
    let words = [(left, 1), (right, -1)]
        .into_iter()
        .flat_map(|(side, sign)| side.split('+').map(move |word| (word.trim(), sign)));
    let mut letters: Vec<Letter> = Vec::new();
    for (word, sign) in words {
        if !(1..=30).contains(&word.len()) || !word.chars().all(|c| c.is_ascii_alphabetic()) {
            return Err(format!("`{word}` is not a word of 1 to 30 letters from A to Z"));
        }
        for (name, power) in word.chars().rev().zip(0..) {
            let index =
                letters.iter().position(|letter| letter.name == name).unwrap_or_else(|| {
                    letters.push(Letter { name, weight: 0, leads: false });
                    letters.len() - 1
                });
            letters[index].weight += sign * 10i128.pow(power);
            letters[index].leads |= word.len() > 1 && word.starts_with(name);
        }
    }
    if letters.len() > 10 {
        return Err(format!(
            "the puzzle has {} different letters, but there are only 10 digits",
            letters.len()
        ));
    }
    Ok(letters)
}
