fn main() {
    permgen::permutations!(N = 3, K = 2nd, |_| ());
}
