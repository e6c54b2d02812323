fn main() {
    let run = std::panic::catch_unwind(|| permgen::permutations!(N = 3, |_| todo!()));
    assert!(run.is_err());
}
