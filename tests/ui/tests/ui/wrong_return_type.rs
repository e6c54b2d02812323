fn main() {
    permgen::permutations!(N = 3, |p| p[0] == 1);
}
