//! Designs a dartboard of twelve sectors, with the macro: the size is known at compile time.
//!
//! A board should punish a near miss, so no three neighbouring sectors should be worth much
//! together. This finds the board whose sums of three have the least sum of squares.

use permgen::*;

const N: usize = 12;

fn main() -> Result<(), Error> {
    let mut board: [u32; N] = std::array::from_fn(|i| i as u32 + 1);

    // Turning a board changes nothing, and Heap's first (N - 1)! ranks leave the last position alone.
    let (mut least, mut best) = (u32::MAX, 0);
    permutations!(items = board, ranks = ..Heap.count(&board[1..])?, |p, step| {
        let score = (0..N).map(|i| (p[i] + p[(i + 1) % N] + p[(i + 2) % N]).pow(2)).sum();
        // Keeping the rank costs less than keeping the board.
        if score < least {
            (least, best) = (score, step.rank());
        }
    });

    Heap.unrank(best, &mut board)?;
    println!("score {least}\nboard {board:?}");
    Ok(())
}
