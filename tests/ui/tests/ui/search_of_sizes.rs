use permgen::*;

fn main() {
    (0..3).arrangements(Subsets::of_sizes(..)).search((), |_, ()| Some(()));
}
