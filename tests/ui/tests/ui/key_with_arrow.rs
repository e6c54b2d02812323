fn main() {
    permgen::permutations!(N => 3, |_| ());
}
