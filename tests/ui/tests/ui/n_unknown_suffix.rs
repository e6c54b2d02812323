fn main() {
    permgen::permutations!(N = 3banana, |_| ());
}
