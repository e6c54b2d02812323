fn main() {
    permgen::permutations!(N = 3, |_p, _step, _more| {});
}
